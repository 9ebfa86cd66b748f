package napor.calculators;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class SavedCalculations extends RecordKind<SavedCalculation> {
    SavedCalculations() {
        super("calculations", SavedCalculation.class);
    }

    @Override
    public @Nullable MenuItem menuItem() {
        return null;
    }

    @Override
    protected void checkAmongStored(
            SavedCalculation wanted, @Nullable SavedCalculation stored, List<Problem> problems) {
        if (stored == null && wanted.inputs == null) {
            problems.add(Problem.of(Message.of("calculation.madeOnItsPage")));
        }
    }
}
