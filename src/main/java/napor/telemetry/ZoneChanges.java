package napor.telemetry;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.calc.logs.ZoneShift;
import napor.history.ChangeLog;
import napor.records.RecordChanged;
import napor.records.RecordChanging;
import napor.registry.Intake;
import napor.registry.Well;
import napor.settings.ClockQuestion;
import napor.settings.PortalZone;
import napor.web.Zones;

/**
 * Takes stored logs through a change of time zone: the portal's, an intake's, or a well's when it goes to another
 * intake. The user says whether their clock times stay.
 */
@Singleton
public class ZoneChanges {
    /** Any number would do: it names the lock that imports of logs share, and a change of zone takes alone. */
    private static final long LOCK = 0x5A4F4E45L;

    private static final String OF_RECORD = "? in (w.id, w.intake_id)";
    private static final String INHERITING = "i.time_zone is null";

    private final Sql sql;
    private final Summaries summaries;
    private final LogShift shifts;
    private final ClockQuestion question;
    private final ChangeLog changes;

    ZoneChanges(Sql sql, Summaries summaries, LogShift shifts, ClockQuestion question, ChangeLog changes) {
        this.sql = sql;
        this.summaries = summaries;
        this.shifts = shifts;
        this.question = question;
        this.changes = changes;
    }

    /** Until the transaction ends no zone changes, so that rows are stored by the zone that they were read in. */
    static void holdOff(Sql sql) {
        sql.holds("count(*) > 0 from pg_advisory_xact_lock_shared(?)", LOCK);
    }

    /** Whether this zone would show any stored time of the intake's logs differently. */
    public boolean wouldMoveLogs(Intake intake, ZoneId zone) {
        return !moving(new ZoneShift(intake.zone(), zone), logs(OF_RECORD, intake.id))
                .isEmpty();
    }

    void ofPortal(@Observes PortalZone.Changed change) {
        settle(new ZoneShift(change.from(), change.to()), INHERITING);
        summaries.rebuild(wellIds(logs(INHERITING)));
    }

    void beforeRecord(@Observes RecordChanging change) {
        if (change.stored() instanceof Intake intake && change.wanted() instanceof Intake wanted) {
            settle(new ZoneShift(intake.zone(), intake.zoneIf(wanted.timeZone)), OF_RECORD, intake.id);
        } else if (change.stored() instanceof Well well
                && change.wanted() instanceof Well wanted
                && !Objects.equals(well.intake.id, wanted.intake.id)) {
            settle(new ZoneShift(well.intake.zone(), wanted.intake.zone()), OF_RECORD, well.id);
        }
    }

    /** Days begin at the intake's midnight. */
    void afterRecord(@Observes RecordChanged change) {
        String field =
                change.record() instanceof Intake ? "time_zone" : change.record() instanceof Well ? "intake" : null;
        if (field != null
                && change.before() != null
                && change.after() != null
                && !Objects.equals(change.before().get(field), change.after().get(field))) {
            summaries.rebuild(wellIds(logs(OF_RECORD, change.record().id)));
        }
    }

    /** Refuses, if at all, before it has changed anything. */
    private void settle(ZoneShift shift, String wells, Object... arguments) {
        if (shift.from().equals(shift.to())) {
            return;
        }
        sql.holds("count(*) > 0 from pg_advisory_xact_lock(?)", LOCK);
        List<LogShift.WholeLog> moving = moving(shift, logs(wells, arguments));
        if (moving.isEmpty()) {
            return;
        }
        ClockQuestion.ClockTimes answer = question.answerTo(asked(shift, moving));
        if (answer == ClockQuestion.ClockTimes.KEEP) {
            summaries.lock(wellIds(moving));
            moving.forEach(log -> shifts.check(log, shift));
            moving.forEach(log -> shifts.apply(log, shift));
        }
        for (LogShift.WholeLog log : moving) {
            changes.write(
                    new ChangeLog.Subject("wells", log.wellId(), log.label()),
                    Map.of("log_zone", shift.from().getId()),
                    Map.of("log_zone", shift.to().getId(), "clock_kept", answer == ClockQuestion.ClockTimes.KEEP),
                    null);
        }
    }

    private static ClockQuestion.Posed asked(ZoneShift shift, List<LogShift.WholeLog> logs) {
        Instant example = Instant.ofEpochSecond(shift.steps(logs.get(0).period()).stream()
                .filter(step -> step.seconds() != 0)
                .findFirst()
                .orElseThrow()
                .since());
        return new ClockQuestion.Posed(
                Message.of(
                        "clock.about",
                        Zones.named(shift.from()),
                        Zones.named(shift.to()),
                        logs.size(),
                        logs.stream().map(LogShift.WholeLog::intake).distinct().toList()),
                Message.of("verbatim", example.atZone(shift.from()).toOffsetDateTime()),
                Message.of("verbatim", example.atZone(shift.to()).toOffsetDateTime()));
    }

    private static List<LogShift.WholeLog> moving(ZoneShift shift, List<LogShift.WholeLog> logs) {
        return logs.stream()
                .filter(log -> shift.steps(log.period()).stream().anyMatch(step -> step.seconds() != 0))
                .toList();
    }

    private List<LogShift.WholeLog> logs(String wells, Object... arguments) {
        return sql.list(
                """
                select w.id, i.name, w.number, date_part('epoch', span.first), date_part('epoch', span.last)
                from well w join intake i on i.id = w.intake_id, lateral (
                    select min(first) as first, max(last) as last from (
                        select min(time) as first, max(time) as last from telemetry_sample where well_id = w.id
                        union all
                        select starts_at, ends_at from telemetry_exclusion where well_id = w.id) times) span
                where span.first is not null and %s order by i.name, w.number""".formatted(wells),
                row -> new LogShift.WholeLog(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        new Period((long) row.getDouble(4), (long) row.getDouble(5) + 1)),
                arguments);
    }

    private static List<Long> wellIds(List<LogShift.WholeLog> logs) {
        return logs.stream().map(LogShift.WholeLog::wellId).toList();
    }
}
