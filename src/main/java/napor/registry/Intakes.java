package napor.registry;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.access.IntakeNames;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.Zones;
import org.jspecify.annotations.Nullable;

@Singleton
public class Intakes extends RecordKind<Intake> implements IntakeNames {
    Intakes() {
        super("intakes", Intake.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 30);
    }

    @Override
    protected void check(Intake intake, List<Problem> problems) {
        if (intake.timeZone != null && Zones.parse(intake.timeZone).isEmpty()) {
            problems.add(Problem.in("time_zone", Message.of("intake.unknownZone", intake.timeZone)));
        }
    }

    @Override
    public @Nullable Message objectionToLimited(Intake wanted, @Nullable Intake stored) {
        return stored == null ? Message.of("limit.newIntake", wanted.name) : null;
    }

    @Override
    public Map<Long, String> byId() {
        Map<Long, String> names = new LinkedHashMap<>();
        Intake.<Intake>list("order by name").forEach(intake -> names.put(intake.id, intake.name));
        return names;
    }

    @Override
    public String searchKey(String word) {
        return Names.key(word);
    }
}
