package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.registry.Pump;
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
        return inMenu(MenuItem.Section.DATA, 30);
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

    /** A scrapped pump may yet be tested, to learn what ailed it. */
    @Override
    protected void checkAmongStored(List<? extends Submission<BenchTest>> submissions) {
        for (Submission<BenchTest> each : submissions) {
            Pump pump = each.record().pump;
            if (pump.writtenOffOn != null && each.record().date.isAfter(pump.writtenOffOn)) {
                each.doubt(Problem.in("pump", Message.of("pump.writtenOffBefore", pump.number, pump.writtenOffOn)));
            }
        }
    }

    @Override
    public @Nullable Message objectionToLimited(BenchTest wanted, @Nullable BenchTest stored) {
        Message ofOld = stored == null ? null : Pumps.objectionToChanging(stored.pump);
        return ofOld == null ? Pumps.objectionToChanging(wanted.pump) : ofOld;
    }
}
