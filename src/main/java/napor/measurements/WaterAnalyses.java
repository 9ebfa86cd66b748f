package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class WaterAnalyses extends RecordKind<WaterAnalysis> {
    WaterAnalyses() {
        super("water-analyses", WaterAnalysis.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 60);
    }

    @Override
    protected void check(WaterAnalysis analysis, List<Problem> problems) {
        if (Stream.of(analysis.sandMgL, analysis.chlorideMgL, analysis.temperatureC, analysis.ph, analysis.ironMgL)
                .allMatch(Objects::isNull)) {
            problems.add(Problem.in("sand_mg_l", Message.of("reading.nothingRead")));
        }
    }
}
