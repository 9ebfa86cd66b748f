package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.registry.Pumps;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class BenchTests extends RecordKind<BenchTest> {
    BenchTests() {
        super("bench-tests", BenchTest.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.MEASUREMENTS, 30);
    }

    @Override
    protected void check(BenchTest test, List<Problem> problems) {
        if (test.points.isEmpty()) {
            problems.add(Problem.of(Message.of("benchTest.noPoints")));
        }
        for (int i = 0; i < test.points.size(); i++) {
            BenchPoint point = test.points.get(i);
            if (point.headM == null && point.pressureMpa == null) {
                problems.add(new Problem(i + 1, "head_m", Message.of("benchTest.noHead")));
            }
        }
    }

    @Override
    public @Nullable Message objectionToLimited(BenchTest wanted, @Nullable BenchTest stored) {
        Message ofOld = stored == null ? null : Pumps.objectionToChanging(stored.pump);
        return ofOld == null ? Pumps.objectionToChanging(wanted.pump) : ofOld;
    }
}
