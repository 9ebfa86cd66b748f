package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class ElectricalReadings extends ReadingKind<ElectricalReading> {
    ElectricalReadings() {
        super("electrical-readings", ElectricalReading.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 65);
    }

    @Override
    protected void check(ElectricalReading reading, List<Problem> problems) {
        if (reading.insulationMohm == null
                && reading.voltagesV().isEmpty()
                && reading.currentsA().isEmpty()) {
            problems.add(Problem.in("insulation_mohm", Message.of("reading.nothingRead")));
        }
    }
}
