package napor.imports.store;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import napor.calc.Message;
import napor.imports.ImportRun;
import napor.tabular.rows.Row;
import napor.tabular.table.Schema;
import org.jspecify.annotations.Nullable;

/** One well's lines of the journal of changes, worked into its timeline. */
final class JournalLines {
    private static final String INSTALLED = "installed_model";
    private static final String REMOVED = "removed_model";

    /** For the pump that the first line takes out, of whose start the journal says nothing. */
    private static final int USUAL_LIFE_YEARS = 2;

    record Change(
            Row row,
            LocalDate date,
            PlannedPumps.@Nullable PlannedPump installed,
            PlannedPumps.@Nullable PlannedPump removed) {}

    private final PumpTimeline timeline;
    private final PlannedPumps pumps;
    private final ImportRun run;
    private final List<Change> changes;

    /** The days that this journal, or an earlier one, gives to changes of their own. */
    private final Set<LocalDate> journalDays;

    JournalLines(List<Row> rows, PumpTimeline timeline, Set<LocalDate> eventDays, PlannedPumps pumps, ImportRun run) {
        this.timeline = timeline;
        this.pumps = pumps;
        this.run = run;
        this.changes = rows.stream()
                .map(row -> new Change(
                        row,
                        Objects.requireNonNull(row.date(Schema.DATE)),
                        pumps.named(row, INSTALLED, "installed_pump"),
                        pumps.named(row, REMOVED, "removed_pump")))
                .sorted(Comparator.comparing(Change::date))
                .toList();
        this.journalDays = new HashSet<>(eventDays);
        changes.forEach(change -> journalDays.add(change.date));
    }

    /** The newest goes first, so that it is the one to date a pump that the register left undated. */
    void workIn() {
        Map<LocalDate, Row> met = new HashMap<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            Row other = change.installed == null ? null : met.putIfAbsent(change.date, change.row);
            if (other != null) {
                run.error(other.problem(Schema.DATE, Message.of("journal.twice", change.row.line())));
            } else if (change.installed != null) {
                install(change, change.installed);
            }
        }
        changes.forEach(this::remove);
    }

    private void install(Change change, PlannedPumps.PlannedPump named) {
        LocalDate day = change.date;
        PumpTimeline.Stay then = timeline.from(day);
        boolean undated = then != null && then.wanted.installedOnAssumed;
        boolean takesItOut = then != null
                && change.removed != null
                && then.pump.mayBe(change.removed)
                && (!then.pump.mayBe(named)
                        || !(then.pump.wanted.numberAssumed || change.removed.wanted.numberAssumed));
        PumpTimeline.Stay same = timeline.begunNear(day)
                .filter(stay -> !stay.wanted.installedOnAssumed && stay.outlasts(day))
                .filter(stay -> stay.wanted.installedOn.equals(day)
                        || (stay.pump.mayBe(named) && !journalDays.contains(stay.wanted.installedOn)))
                .findFirst()
                .orElse(then != null && undated && !takesItOut && then.pump.mayBe(named) ? then : null);
        if (same != null) {
            if (!same.pump.mayBe(named)) {
                pumps.conflict(
                        change.row,
                        INSTALLED,
                        timeline.well().label(),
                        Message.of("field.pump"),
                        same.pump.label(),
                        named.label());
            }
            same.pump = same.pump.mayBe(named) ? pumps.merged(same.pump, named) : named;
            timeline.date(same, day, false, change.row);
            return;
        } else if (then != null && undated) {
            // Its date was a guess, and now it is known on which side of this change it stood.
            LocalDate guess = then.wanted.installedOn;
            if (takesItOut && !guess.isBefore(day)) {
                timeline.date(then, timeline.freeFrom(day.minusYears(USUAL_LIFE_YEARS), day), true, change.row);
            } else if (!takesItOut && !guess.isAfter(day)) {
                timeline.date(then, day.plusDays(1), true, change.row);
            }
        } else if (then != null
                && then.stored != null
                && then.wanted.removedOn == null
                && then.wanted.installedOn.isBefore(day)) {
            run.warn(change.row.problem(
                    INSTALLED,
                    Message.of("journal.newPump", timeline.well().label(), then.pump.label(), named.label())));
        }
        timeline.insert(named, day, false, change.row);
    }

    private void remove(Change change) {
        LocalDate day = change.date;
        PumpTimeline.Stay old = timeline.until(day);
        PlannedPumps.PlannedPump named = change.removed;
        if (named == null) {
            return;
        } else if (old == null) {
            LocalDate start = timeline.freeFrom(day.minusYears(USUAL_LIFE_YEARS), day);
            if (start.isBefore(day)) {
                timeline.insert(named, start, true, change.row).wanted.removedOn = day;
            }
            return;
        } else if (old.pump.mayBe(named)) {
            old.pump = pumps.merged(old.pump, named);
        } else {
            run.warn(change.row.problem(REMOVED, Message.of("journal.otherPump", named.label(), old.pump.label())));
        }
        if (old.outlasts(day)) {
            if (old.wanted.removedOn == null) {
                run.warn(change.row.problem(
                        INSTALLED, Message.of("journal.noPump", timeline.well().label())));
            }
            old.wanted.removedOn = day;
            old.changedBy(change.row);
        }
    }
}
