package napor.wellfield;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class Interferences extends RecordKind<WellInterference> {
    Interferences() {
        super("interference", WellInterference.class);
    }

    @Override
    public @Nullable MenuItem menuItem() {
        return null;
    }

    @Override
    protected void check(WellInterference pair, List<Problem> problems) {
        if (pair.well.id.equals(pair.neighbour.id) || !pair.well.intake.id.equals(pair.neighbour.intake.id)) {
            problems.add(Problem.in("neighbour", Message.of("mains.interference.notNeighbour")));
        }
    }
}
