package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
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
    private static final String IN_PERIOD = "select date_part('epoch', time), " + Sql.perChannel("#", ", ")
            + "%s from telemetry_sample where well_id = ? and time >= ? and time < ? order by time";
    private static final String FAR_ROW = "(select date_part('epoch', time) from telemetry_sample where well_id = ?"
            + " and time >= ? and time < ? order by time %s offset " + (DayByDay.FAR_ROWS + 1) + " limit 1)";
    private static final String FAR_ROWS =
            "select " + FAR_ROW.replace("%s", "desc") + ", " + FAR_ROW.replace("%s", "asc");

    private final Sql sql;

    /** A sample with the import that last wrote it. */
    record Stored(Sample sample, @Nullable Long importId) {}

    Samples(Sql sql) {
        this.sql = sql;
    }

    /** In order of time. */
    public void read(long wellId, Period period, Consumer<Sample> each) {
        double[] values = new double[Channel.ALL.size()];
        stream(IN_PERIOD.formatted(""), wellId, period, row -> each.accept(sample(row, values)));
    }

    List<Stored> first(int most, long wellId, Period period) {
        List<Stored> page = new ArrayList<>();
        double[] values = new double[Channel.ALL.size()];
        stream(
                IN_PERIOD.formatted(", import_id") + " limit " + most,
                wellId,
                period,
                row -> page.add(new Stored(sample(row, values), row.getObject(values.length + 2, Long.class))));
        return page;
    }

    /** The second of each well's last sample. A well with none is left out. */
    Map<Long, Long> lastStored(Collection<Long> wellIds) {
        Map<Long, Long> seconds = new HashMap<>();
        String query = """
                select id, date_part('epoch', time) from unnest(?) id, lateral (
                    select time from telemetry_sample where well_id = id order by time desc limit 1) stored""";
        sql.stream(query, row -> seconds.put(row.getLong(1), (long) row.getDouble(2)), (Object) Sql.ids(wellIds));
        return seconds;
    }

    private void stream(String query, long wellId, Period period, Sql.Each each) {
        sql.stream(query, each, wellId, Sql.time(period.from()), Sql.time(period.until()));
    }

    private static Sample sample(ResultSet row, double[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            double value = row.getDouble(i + 2);
            values[i] = value == 0 && row.wasNull() ? Double.NaN : value;
        }
        return Sample.of((long) row.getDouble(1), values);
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
