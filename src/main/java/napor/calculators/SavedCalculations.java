package napor.calculators;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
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
    protected void checkAmongStored(List<? extends Submission<SavedCalculation>> submissions) {
        for (Submission<SavedCalculation> each : submissions) {
            if (each.stored() == null && each.record().inputs == null) {
                each.refuse(Problem.of(Message.of("calculation.madeOnItsPage")));
            }
        }
    }
}
