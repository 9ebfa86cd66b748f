package napor.telemetry;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.calc.logs.ZoneShift;
import napor.web.Refusal;

/** Moves all that is stored of a well's log by a {@link ZoneShift}, but for its summaries. The well must be locked. */
@Singleton
class LogShift {
    /** Farther from a change of the clocks than this, no time is skipped or shown twice. */
    private static final long NEAR_S = 3 * 3600;

    /** The period holds all the well's samples and exclusions. */
    record WholeLog(long wellId, String intake, String number, Period period) {
        String label() {
            return intake + ", " + number;
        }
    }

    private static final String MOVED_TIME =
            "time + (?::bigint[])[width_bucket(date_part('epoch', time)::bigint, ?::bigint[])] * interval '1 second'";

    private final Sql sql;
    private final Partitions partitions;

    LogShift(Sql sql, Partitions partitions) {
        this.sql = sql;
        this.partitions = partitions;
    }

    /** Refuses a log that no clock of the new zone can have written, rather than lose a row of it. */
    void check(WholeLog log, ZoneShift shift) {
        for (ZoneShift.Displacement step : shift.steps(log.period())) {
            Set<Long> taken = new HashSet<>();
            for (long second : sql.list(
                    "select date_part('epoch', time) from telemetry_sample where well_id = ? and time between ? and ? order by time",
                    row -> (long) row.getDouble(1),
                    log.wellId(),
                    Sql.time(step.since() - NEAR_S),
                    Sql.time(step.since() + NEAR_S))) {
                boolean exists = shift.exists(second);
                if (!exists || !taken.add(shift.moved(second))) {
                    OffsetDateTime time =
                            Instant.ofEpochSecond(second).atZone(shift.from()).toOffsetDateTime();
                    throw Refusal.of(
                            Refusal.CONFLICT,
                            Message.of(
                                    exists ? "clock.twice" : "clock.skipped",
                                    log.label(),
                                    time,
                                    shift.to().getId()));
                }
            }
        }
    }

    void apply(WholeLog log, ZoneShift shift) {
        List<ZoneShift.Displacement> steps = shift.steps(log.period());
        LongSummaryStatistics seconds =
                steps.stream().mapToLong(ZoneShift.Displacement::seconds).summaryStatistics();
        int lastYear = Sql.time(log.period().until() + seconds.getMax()).getYear();
        for (int year = Sql.time(log.period().from() + seconds.getMin()).getYear(); year <= lastYear; year++) {
            partitions.ensure(year);
        }
        moveRows(log, steps);
        sql.update(
                "update telemetry_import set first_time = first_time + ? * interval '1 second',"
                        + " last_time = last_time + ? * interval '1 second' where well_id = ?",
                seconds.getMin(),
                seconds.getMax(),
                log.wellId());
        moveExclusions(log, shift);
    }

    private void moveRows(WholeLog log, List<ZoneShift.Displacement> steps) {
        long[] by = steps.stream().mapToLong(ZoneShift.Displacement::seconds).toArray();
        long[] since = steps.stream().mapToLong(ZoneShift.Displacement::since).toArray();
        // An update would trip over rows that have yet to move. Sorting makes all leave before any comes back.
        String move = """
                with old as (delete from telemetry_sample where well_id = ? returning *)
                insert into telemetry_sample (time, well_id, import_id, %1$s)
                select %2$s, well_id, import_id, %1$s from old order by 1""".formatted(Sql.perChannel("#", ", "), MOVED_TIME);
        sql.update(move, log.wellId(), by, since);
        sql.update("""
                update telemetry_overwritten
                set times = array(select %s from unnest(times) with ordinality old (time, place) order by place)
                where well_id = ?""".formatted(MOVED_TIME), by, since, log.wellId());
    }

    private void moveExclusions(WholeLog log, ZoneShift shift) {
        Map<Long, Period> periods = new HashMap<>();
        sql.stream(
                "select id, date_part('epoch', starts_at), date_part('epoch', ends_at) from telemetry_exclusion where well_id = ?",
                row -> periods.put(row.getLong(1), new Period((long) row.getDouble(2), (long) row.getDouble(3))),
                log.wellId());
        periods.forEach((id, period) -> {
            long from = shift.moved(period.from());
            long until = shift.moved(period.until());
            // Across a change of the clocks, its end may read earlier than its start.
            sql.update(
                    "update telemetry_exclusion set starts_at = ?, ends_at = ? where id = ?",
                    Sql.time(from),
                    Sql.time(until > from ? until : from + period.seconds()),
                    id);
        });
    }
}
