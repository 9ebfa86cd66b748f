package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class Levels extends ReadingKind<LevelReading> {
    Levels() {
        super("levels", LevelReading.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 40);
    }

    @Override
    protected void check(LevelReading reading, List<Problem> problems) {
        if (reading.staticLevelM == null
                && reading.dynamicLevelM == null
                && reading.flowM3h == null
                && reading.soundedDepthM == null) {
            problems.add(Problem.in("static_level_m", Message.of("level.nothingRead")));
        }
    }

    @Override
    protected boolean speaksOfPump(LevelReading reading) {
        return reading.dynamicLevelM != null || reading.flowM3h != null;
    }
}
