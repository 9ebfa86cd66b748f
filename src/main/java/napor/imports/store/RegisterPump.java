package napor.imports.store;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.Conflict;
import napor.imports.ImportRun;
import napor.records.pages.ChangeViews;
import napor.registry.Installation;
import napor.registry.WellEvent;
import napor.tabular.rows.Row;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** What one row of a register says of its well's pump, held against the pumps that the well is known to have had. */
final class RegisterPump {
    private static final String MODEL = "model";
    private static final String DATE = "installed_on";

    /** Half of a usual life: long enough for the books and readings of recent years to be this pump's. */
    private static final int USUAL_AGE_YEARS = 4;

    private final Row row;
    private final PumpTimeline timeline;
    private final PlannedPumps pumps;
    private final ImportRun run;

    /** The middle of its year or month, where the register gives no more than that. */
    private final @Nullable LocalDate day;

    private final boolean dayAssumed;

    RegisterPump(Row row, PumpTimeline timeline, PlannedPumps pumps, ImportRun run) {
        this.row = row;
        this.timeline = timeline;
        this.pumps = pumps;
        this.run = run;
        Object written = row.value(DATE);
        LocalDate middle = written instanceof Year year
                ? year.atMonth(7).atDay(1)
                : written instanceof YearMonth month ? month.atDay(15) : null;
        this.day = middle == null ? (LocalDate) written : Collections.min(List.of(middle, Today.date()));
        this.dayAssumed = !(written instanceof LocalDate);
    }

    void place() {
        PlannedPumps.PlannedPump named = pumps.named(row, MODEL, "pump");
        PumpTimeline.Stay stay = named == null ? timeline.present() : place(named);
        if (stay != null) {
            fill(stay);
        }
    }

    private PumpTimeline.@Nullable Stay place(PlannedPumps.PlannedPump named) {
        PumpTimeline.Stay present = timeline.present();
        PumpTimeline.Stay same = day == null ? present : sameChange(day, named);
        if (same != null && same.pump.mayBe(named)) {
            same.pump = pumps.merged(same.pump, named);
            if (day != null
                    && same.wanted.installedOnAssumed
                    && (!dayAssumed || !isWithinWritten(same.wanted.installedOn))) {
                timeline.date(same, day, dayAssumed, row);
            } else if (day != null && !dayAssumed && !day.equals(same.wanted.installedOn)) {
                run.warn(row.problem(DATE, Message.of("register.dateKept", same.wanted.installedOn)));
            }
            return same;
        } else if (same != null && day != null) {
            pumps.conflict(
                    row, MODEL, timeline.well().label(), Message.of("field.pump"), same.pump.label(), named.label());
            same.pump = named;
            return same;
        }
        PumpTimeline.Stay then = day == null ? present : timeline.from(day);
        if (then == null) {
            LocalDate usual =
                    timeline.freeFrom(Today.date().withDayOfYear(1).minusYears(USUAL_AGE_YEARS), LocalDate.MAX);
            return timeline.insert(named, Objects.requireNonNullElse(day, usual), dayAssumed, row);
        }
        // With no date the new pump is today's, so that no reading of the old one lands on it.
        LocalDate changedOn = Objects.requireNonNullElse(day, Today.date());
        if (!then.equals(present) || !changedOn.isAfter(then.wanted.installedOn)) {
            run.warn(row.problem(DATE, Message.of("register.older", named.label())));
            return null;
        }
        return change(then, named, changedOn);
    }

    private PumpTimeline.@Nullable Stay sameChange(LocalDate written, PlannedPumps.PlannedPump named) {
        PumpTimeline.Stay then = timeline.from(written);
        return timeline.begunNear(written)
                .filter(stay -> !stay.wanted.installedOnAssumed || stay.pump.mayBe(named))
                .findFirst()
                .or(() -> timeline.stays().stream()
                        .filter(stay -> isWithinWritten(stay.wanted.installedOn))
                        .reduce((earlier, later) -> later))
                .orElse(
                        then != null
                                        && then.wanted.installedOnAssumed
                                        && (then.pump.mayBe(named) || !written.isAfter(then.wanted.installedOn))
                                ? then
                                : null);
    }

    private boolean isWithinWritten(LocalDate date) {
        Object written = row.value(DATE);
        return Year.from(date).equals(written) || YearMonth.from(date).equals(written);
    }

    /** A journal alone may simply end before the register's date; against an earlier register it is for the user to confirm. */
    private PumpTimeline.Stay change(PumpTimeline.Stay old, PlannedPumps.PlannedPump named, LocalDate changedOn) {
        Message offer = Message.of(
                day == null ? "register.changeUndated" : "register.change",
                timeline.well().label(),
                old.pump.label(),
                named.label(),
                changedOn);
        if (day != null
                && old.wanted.riserLengthAssumed
                && WellEvent.count("well = ?1 and date = ?2", timeline.well(), old.wanted.installedOn) > 0) {
            run.warn(row.problem(MODEL, offer));
        } else {
            run.conflict(new Conflict(
                    row.problem(MODEL, offer),
                    List.of(new ChangeViews.Difference(Message.of("swap.title"), old.pump.label(), named.label()))));
        }
        return timeline.insert(named, changedOn, dayAssumed, row);
    }

    private void fill(PumpTimeline.Stay stay) {
        Installation wanted = stay.wanted;
        Double lengthM = given("riser_length_m", wanted.riserLengthAssumed ? null : wanted.riserLengthM);
        Double boreMm = given("riser_diameter_mm", wanted.riserDiameterAssumed ? null : wanted.riserDiameterMm);
        if (timeline.stays().stream()
                .allMatch(other -> other.wanted.riserLengthAssumed && other.wanted.riserDiameterAssumed)) {
            timeline.assumePipework(stay);
        }
        if (lengthM != null) {
            wanted.riserLengthM = lengthM;
            wanted.riserLengthAssumed = false;
        }
        if (boreMm != null) {
            wanted.riserDiameterMm = boreMm;
            wanted.riserDiameterAssumed = false;
        }
        // The same whether the journal came before the register or after it.
        for (PumpTimeline.Stay other : timeline.stays()) {
            other.wanted.riserLengthM =
                    other.wanted.riserLengthAssumed ? wanted.riserLengthM : other.wanted.riserLengthM;
            other.wanted.riserDiameterMm =
                    other.wanted.riserDiameterAssumed ? wanted.riserDiameterMm : other.wanted.riserDiameterMm;
        }
        Double motorKw = given("motor_power_kw", stay.pump.wanted.motorPowerKw);
        if (motorKw != null) {
            stay.pump.wanted.motorPowerKw = motorKw;
        }
    }

    private @Nullable Double given(String column, @Nullable Double known) {
        Double now = row.number(column);
        if (now != null && known != null && !StoredComparison.same(known, now)) {
            pumps.conflict(
                    row,
                    column,
                    timeline.well().label(),
                    run.schema().column(column).label(),
                    known,
                    now);
        }
        return now;
    }
}
