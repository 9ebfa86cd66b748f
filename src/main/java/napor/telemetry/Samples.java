package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import napor.calc.logs.Channel;
import napor.calc.logs.DayByDay;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.calc.logs.ScreenedDay;
import org.jspecify.annotations.Nullable;

/** Reads one well's raw samples, in constant memory. */
@Singleton
@Transactional
public class Samples {
    private static final String IN_PERIOD =
            "select date_part('epoch', time), " + Sql.perChannel("coalesce(#, 'NaN')", ", ")
                    + " from telemetry_sample where well_id = ? and time >= ? and time < ? order by time";
    private static final String FAR_ROW = "(select date_part('epoch', time) from telemetry_sample where well_id = ?"
            + " and time >= ? and time < ? order by time %s offset " + (DayByDay.FAR_ROWS + 1) + " limit 1)";
    private static final String FAR_ROWS =
            "select " + FAR_ROW.replace("%s", "desc") + ", " + FAR_ROW.replace("%s", "asc");

    private final Sql sql;

    Samples(Sql sql) {
        this.sql = sql;
    }

    /** In order of time. */
    public void read(long wellId, Period period, Consumer<Sample> each) {
        read(IN_PERIOD, wellId, period, each);
    }

    List<Sample> first(int most, long wellId, Period period) {
        List<Sample> samples = new ArrayList<>();
        read(IN_PERIOD + " limit " + most, wellId, period, samples::add);
        return samples;
    }

    /** Each well's period up to the last sample that is stored in it. A well with none there is left out. */
    Map<Long, Period> upToLastStored(Map<Long, Period> spans) {
        Map<Long, Period> periods = new HashMap<>();
        sql.stream(
                """
                select id, since, date_part('epoch', time) from unnest(?, ?, ?) span(id, since, until), lateral (
                    select time from telemetry_sample
                    where well_id = id and time >= to_timestamp(since) and time < to_timestamp(until)
                    order by time desc limit 1) stored""",
                row -> periods.put(row.getLong(1), new Period(row.getLong(2), (long) row.getDouble(3) + 1)),
                Sql.ids(spans.keySet()),
                spans.values().stream().mapToLong(Period::from).toArray(),
                spans.values().stream().mapToLong(Period::until).toArray());
        return periods;
    }

    private void read(String query, long wellId, Period period, Consumer<Sample> each) {
        double[] values = new double[Channel.ALL.size()];
        sql.stream(
                query,
                row -> {
                    for (int i = 0; i < values.length; i++) {
                        values[i] = row.getDouble(i + 2);
                    }
                    each.accept(Sample.of((long) row.getDouble(1), values));
                },
                wellId,
                Sql.time(period.from()),
                Sql.time(period.until()));
    }

    public boolean hasMeterReadings(Collection<Long> wellIds) {
        return sql.holds(
                "exists (select from telemetry_sample where well_id = any (?)"
                        + " and (water_meter_m3 is not null or energy_meter_kwh is not null))",
                (Object) Sql.ids(wellIds));
    }

    /** Runs the steady-sample filter over these days. Days with nothing logged are skipped. */
    public void screen(long wellId, ZoneId zone, LocalDate first, LocalDate last, Consumer<ScreenedDay> each) {
        walkStored(wellId, zone, first, last, Long.MAX_VALUE, each).finish();
    }

    /** A walk over these days that has been given all the stored samples in and around them, up to a moment. */
    DayByDay walkStored(
            long wellId, ZoneId zone, LocalDate first, LocalDate last, long until, Consumer<ScreenedDay> each) {
        DayByDay walk = walk(wellId, zone, first, last, frozenAtEndOf(wellId, first.minusDays(1)), each);
        Period reach = withReach(wellId, Period.ofDays(first, last, zone));
        read(wellId, new Period(reach.from(), Math.min(reach.until(), until)), walk);
        return walk;
    }

    DayByDay walk(
            long wellId,
            ZoneId zone,
            LocalDate first,
            LocalDate last,
            Set<Channel> frozen,
            Consumer<ScreenedDay> each) {
        List<Period> excluded = sql.list(
                "select date_part('epoch', starts_at), date_part('epoch', ends_at) from telemetry_exclusion where well_id = ?",
                row -> new Period((long) row.getDouble(1), (long) row.getDouble(2)),
                wellId);
        return new DayByDay(first, last, zone, excluded, frozen, each);
    }

    /** The second of the well's last sample. */
    @Nullable
    Long latest(long wellId) {
        List<Long> found = sql.list(
                "select date_part('epoch', time) from telemetry_sample where well_id = ? order by time desc limit 1",
                row -> (long) row.getDouble(1),
                wellId);
        return found.isEmpty() ? null : found.get(0);
    }

    Set<Channel> frozenAtEndOf(long wellId, LocalDate day) {
        List<Integer> bits = sql.list(
                "select frozen from telemetry_day where well_id = ? and day = ?", row -> row.getInt(1), wellId, day);
        return DayCodec.frozen(bits.isEmpty() ? 0 : bits.get(0));
    }

    /** The period with all around it that the filter may look at, or that may look at it. */
    Period withReach(long wellId, Period period) {
        long farFrom = period.from() - DayByDay.FAR_S;
        long farUntil = period.until() + DayByDay.FAR_S;
        return sql.list(
                        FAR_ROWS,
                        row -> {
                            Double before = Sql.number(row, 1);
                            Double after = Sql.number(row, 2);
                            return new Period(
                                    before == null
                                            ? farFrom
                                            : Math.min(before.longValue(), period.from() - DayByDay.NEAR_S),
                                    after == null
                                            ? farUntil
                                            : Math.max(after.longValue(), period.until() + DayByDay.NEAR_S));
                        },
                        wellId,
                        Sql.time(farFrom),
                        Sql.time(period.from()),
                        wellId,
                        Sql.time(period.until()),
                        Sql.time(farUntil))
                .get(0);
    }
}
