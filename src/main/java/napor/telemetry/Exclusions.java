package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import napor.calc.logs.Period;
import napor.history.ChangeLog;
import napor.registry.Well;
import napor.web.Refusal;
import napor.web.Visitor;

/** Periods of a log that an engineer does not trust. Their samples stay stored, and are never steady. */
@Singleton
@Transactional
public class Exclusions {
    private final Sql sql;
    private final Summaries summaries;
    private final ChangeLog log;
    private final Visitor visitor;

    /** Times are the intake's. */
    public record Exclusion(long id, OffsetDateTime from, OffsetDateTime until, String note, String madeBy) {}

    Exclusions(Sql sql, Summaries summaries, ChangeLog log, Visitor visitor) {
        this.sql = sql;
        this.summaries = summaries;
        this.log = log;
        this.visitor = visitor;
    }

    public List<Exclusion> of(Well well) {
        return sql.list(
                "select id, starts_at, ends_at, note, made_by from telemetry_exclusion where well_id = ? order by starts_at",
                row -> new Exclusion(
                        row.getLong(1),
                        local(well, row.getObject(2, OffsetDateTime.class).toInstant()),
                        local(well, row.getObject(3, OffsetDateTime.class).toInstant()),
                        row.getString(4),
                        row.getString(5)),
                well.id);
    }

    public void add(Well well, Period period, String note) {
        summaries.lock(List.of(well.id));
        sql.update(
                "insert into telemetry_exclusion (well_id, starts_at, ends_at, note, made_by) values (?, ?, ?, ?, ?)",
                well.id,
                Sql.time(period.from()),
                Sql.time(period.until()),
                note,
                visitor.login());
        log.write(subject(well), Map.of(), described(well, period, note), null);
        redo(well, period);
    }

    public void remove(Well well, long id) {
        summaries.lock(List.of(well.id));
        Exclusion found =
                of(well).stream().filter(each -> each.id() == id).findFirst().orElseThrow(Refusal::notFound);
        Period period = new Period(found.from().toEpochSecond(), found.until().toEpochSecond());
        sql.update("delete from telemetry_exclusion where id = ?", id);
        log.write(subject(well), described(well, period, found.note()), Map.of(), null);
        redo(well, period);
    }

    private void redo(Well well, Period period) {
        summaries.redo(Map.of(well.id, period));
        summaries.forgetEmpty(List.of(well.id));
    }

    private static ChangeLog.Subject subject(Well well) {
        return new ChangeLog.Subject("wells", well.id, well.label());
    }

    private static Map<String, Object> described(Well well, Period period, String note) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(well.intake.zone());
        return Map.of(
                "excluded_period",
                format.format(Instant.ofEpochSecond(period.from())) + " – "
                        + format.format(Instant.ofEpochSecond(period.until())) + ": " + note);
    }

    private static OffsetDateTime local(Well well, Instant time) {
        return time.atZone(well.intake.zone()).toOffsetDateTime();
    }
}
