package napor.registry;

import jakarta.inject.Singleton;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

@Singleton
public class Installations extends RecordKind<Installation> {
    Installations() {
        super("installations", Installation.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 50);
    }

    @Override
    protected void check(Installation installation, List<Problem> problems) {
        if (installation.removedOn != null && installation.removedOn.isBefore(installation.installedOn)) {
            problems.add(Problem.in("removed_on", Message.of("installation.removedFirst", installation.installedOn)));
        }
        if (installation.meterLossM != null && installation.meterLossFlowM3h == null) {
            problems.add(Problem.in("meter_loss_flow_m3h", Message.of("installation.meterFlow")));
        }
    }

    /** PostgreSQL refuses an overlap too; this says with what. */
    @Override
    protected void checkAmongStored(Installation wanted, @Nullable Installation stored, List<Problem> problems) {
        List<Installation> others = IntakeLimit.lifted(() -> Installation.list(
                "from Installation i join fetch i.well w where w.id = ?1 or i.pump.id = ?2",
                wanted.well.id,
                wanted.pump.id));
        for (Installation other : others) {
            if ((stored == null || !other.id.equals(stored.id)) && wanted.overlaps(other)) {
                problems.add(clash(wanted, other));
            }
        }
    }

    /** What is wrong with an installation that overlaps another of the same well or the same pump. */
    public static Problem clash(Installation wanted, Installation other) {
        Message period = other.removedOn == null
                ? Message.of("installation.since", other.installedOn)
                : Message.of("installation.between", other.installedOn, other.removedOn);
        if (!IntakeLimit.allows(other.well.intake.id)) {
            return Problem.in("pump", Message.of("limit.pumpTaken", wanted.pump.number, period));
        }
        return other.well.id.equals(wanted.well.id)
                ? Problem.in("installed_on", Message.of("installation.wellTaken", other.pump.number, period))
                : Problem.in(
                        "pump", Message.of("installation.pumpTaken", other.pump.number, other.well.label(), period));
    }
}
