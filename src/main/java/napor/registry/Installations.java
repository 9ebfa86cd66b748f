package napor.registry;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.Today;

@Singleton
public class Installations extends RecordKind<Installation> {
    Installations() {
        super("installations", Installation.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 70);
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

    @Override
    protected void checkAmongStored(List<? extends Submission<Installation>> submissions) {
        submissions.forEach(Installations::checkDepth);
        submissions.forEach(Installations::checkWriteOff);
        checkOverlaps(submissions);
    }

    private static void checkDepth(Submission<Installation> submission) {
        Installation wanted = submission.record();
        Well well = wanted.well;
        if (well.depthM != null && wanted.riserLengthM > well.depthM) {
            submission.objectTo(
                    each -> List.of(each.well.id, each.riserLengthM),
                    Problem.in("riser_length_m", Message.of("installation.tooDeep", wanted.riserLengthM, well.depthM)));
        } else if (well.staticLevelM != null && wanted.riserLengthM < well.staticLevelM) {
            submission.doubt(Problem.in(
                    "riser_length_m", Message.of("installation.aboveWater", wanted.riserLengthM, well.staticLevelM)));
        }
    }

    /** A pump that has since been written off may have its past entered, but cannot be at work. */
    private static void checkWriteOff(Submission<Installation> submission) {
        Installation wanted = submission.record();
        LocalDate writtenOff = wanted.pump.writtenOffOn;
        if (writtenOff != null
                && (wanted.installedOn.isAfter(writtenOff)
                        || (wanted.removedOn == null && !writtenOff.isAfter(Today.date())))) {
            submission.objectTo(
                    each -> List.of(each.pump.id, each.installedOn, each.removedOn == null),
                    Problem.in("pump", Message.of("installation.writtenOff", wanted.pump.number, writtenOff)));
        }
    }

    /** PostgreSQL refuses an overlap too; this says with what. A file may close and open installations in any order. */
    private static void checkOverlaps(List<? extends Submission<Installation>> submissions) {
        String all = "from Installation i join fetch i.pump p join fetch i.well w join fetch w.intake";
        Installation first = submissions.get(0).record();
        List<Installation> stored = IntakeLimit.lifted(() -> submissions.size() > 1
                ? Installation.<Installation>list(all)
                : Installation.<Installation>list(all + " where w.id = ?1 or p.id = ?2", first.well.id, first.pump.id));
        Set<Long> replaced = Submission.replacedBy(submissions);
        // The ids of wells and of pumps never meet.
        Map<Long, List<Installation>> byWellOrPump = new HashMap<>();
        stored.stream().filter(each -> !replaced.contains(each.id)).forEach(each -> add(each, byWellOrPump));
        for (Submission<Installation> submission : submissions) {
            Installation wanted = submission.record();
            Stream.of(wanted.well.id, wanted.pump.id)
                    .flatMap(id -> byWellOrPump.getOrDefault(id, List.of()).stream()
                            .filter(wanted::overlaps)
                            .limit(1))
                    .distinct()
                    .forEach(other -> submission.refuse(clash(wanted, other)));
            add(wanted, byWellOrPump);
        }
    }

    private static void add(Installation installation, Map<Long, List<Installation>> byWellOrPump) {
        for (Long id : List.of(installation.well.id, installation.pump.id)) {
            byWellOrPump.computeIfAbsent(id, absent -> new ArrayList<>()).add(installation);
        }
    }

    /** What is wrong with an installation that overlaps another of the same well or the same pump. */
    private static Problem clash(Installation wanted, Installation other) {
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

    @Override
    public boolean fillsIn() {
        return false;
    }

    @Override
    public boolean reviewsTogether() {
        return true;
    }
}
