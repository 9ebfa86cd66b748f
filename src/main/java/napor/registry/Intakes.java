package napor.registry;

import jakarta.inject.Singleton;
import java.time.DateTimeException;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class Intakes extends RecordKind<Intake> {
    Intakes() {
        super("intakes", Intake.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 30);
    }

    @Override
    protected void check(Intake intake, List<Problem> problems) {
        try {
            intake.zone();
        } catch (DateTimeException unknown) {
            problems.add(Problem.in("time_zone", Message.of("intake.unknownZone", intake.timeZone)));
        }
    }
}
