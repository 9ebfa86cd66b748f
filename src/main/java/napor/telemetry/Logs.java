package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.calc.logs.Channel;
import napor.calc.logs.DayByDay;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.MonthTotals;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.calc.logs.SteadyPoint;
import napor.database.Session;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * What the logs say, for other features. Only {@link #steady} reads raw samples; the rest is one query of the daily
 * summaries for any number of wells. Days are the intake's, both ends included; a well with no log is not in a map.
 */
@Singleton
@Transactional
public class Logs {
    /** Twenty years of hourly samples, and some 40 MB as steady points. */
    private static final int MOST_SAMPLES = 200_000;

    private static final LocalDate EVER = LocalDate.EPOCH;
    private static final String IN_PERIOD = " from telemetry_day d where well_id = any (?) and day between ? and ?";

    private final Sql sql;
    private final Samples samples;

    /** The first and the last day of a log. */
    public record Span(LocalDate first, LocalDate last) {}

    /** What a day's log shows to have been drawn, over so many of its hours. */
    public record DayVolume(LocalDate day, double m3, double coveredHours) {}

    Logs(Sql sql, Samples samples) {
        this.sql = sql;
        this.samples = samples;
    }

    /** A period's steady samples. Where there are too many to hold, the days' means of them stand in. */
    public LogPeriod steady(Well well, LocalDate from, LocalDate to) {
        List<DaySummary> days = days(List.of(well.id), from, to).getOrDefault(well.id, List.of());
        if (days.isEmpty() || days.stream().mapToLong(DaySummary::samples).sum() > MOST_SAMPLES) {
            return LogPeriod.ofSummaries(days);
        }
        List<SteadyPoint> steady = new ArrayList<>();
        samples.screen(
                well.id,
                well.intake.zone(),
                days.get(0).day(),
                days.get(days.size() - 1).day(),
                day -> steady.addAll(day.steady()));
        return LogPeriod.ofSamples(days, steady);
    }

    public Map<Long, List<DaySummary>> days(Collection<Long> wellIds, @Nullable LocalDate from, LocalDate to) {
        return byWell(
                "select " + DayCodec.COLUMNS + IN_PERIOD + " order by 1, 2",
                DayCodec::read,
                Sql.ids(wellIds),
                from == null ? EVER : from,
                to);
    }

    /** As {@link #days}, for whole histories: without the hours of the clock, bands, counts by reason and plain means. */
    public Map<Long, List<DaySummary>> leanDays(Collection<Long> wellIds, @Nullable LocalDate from, LocalDate to) {
        return byWell(
                "select " + DayCodec.LEAN_COLUMNS + IN_PERIOD + " order by 1, 2",
                DayCodec::read,
                Sql.ids(wellIds),
                from == null ? EVER : from,
                to);
    }

    /** So many calendar days, ending on each well's last day of steady running up to {@code asOf}. */
    public Map<Long, List<DaySummary>> lastDays(Collection<Long> wellIds, LocalDate asOf, int count) {
        return byWell("select " + DayCodec.COLUMNS + """
                 from unnest(?) id
                cross join lateral (select day from telemetry_day where well_id = id and day <= ? and points <> ''
                    order by day desc limit 1) last
                join telemetry_day d on d.well_id = id and d.day > last.day - ? and d.day <= last.day
                order by 1, 2""", DayCodec::read, Sql.ids(wellIds), asOf, count);
    }

    public Map<Long, List<MonthTotals>> months(Collection<Long> wellIds, @Nullable LocalDate from, LocalDate to) {
        return byWell(
                """
                select well_id, date_trunc('month', day::timestamp)::date, count(*), sum(covered_hours),
                    sum(running_hours), sum(starts), sum(volume_m3), sum(energy_kwh)""" + IN_PERIOD + " group by 1, 2 order by 1, 2",
                row -> new MonthTotals(
                        YearMonth.from(row.getObject(2, LocalDate.class)),
                        row.getInt(3),
                        row.getDouble(4),
                        Sql.number(row, 5),
                        row.getInt(6),
                        Sql.number(row, 7),
                        Sql.number(row, 8)),
                Sql.ids(wellIds),
                from == null ? EVER : from,
                to);
    }

    /** The rows that are daily or monthly totals, or meter readings so far apart, by the day of each. */
    public Map<Long, NavigableMap<LocalDate, Sample>> totals(Map<Long, ZoneId> wells, LocalDate to) {
        Map<Long, NavigableMap<LocalDate, Sample>> found = new HashMap<>();
        double[] values = new double[Channel.ALL.size()];
        // The window holds the day in any zone.
        sql.stream(
                "select d.well_id, d.day, date_part('epoch', s.time), " + Sql.perChannel("coalesce(s.#, 'NaN')", ", ")
                        + " "
                        + """
from telemetry_day d cross join lateral (
    select * from telemetry_sample where well_id = d.well_id
        and time >= (d.day::timestamp at time zone 'UTC') - interval '14 hours'
        and time < (d.day::timestamp at time zone 'UTC') + interval '36 hours' order by time limit 4) s
 where d.well_id = any (?) and d.day <= ? and d.samples <= 1 and d.running_hours is null""",
                row -> {
                    LocalDate day = row.getObject(2, LocalDate.class);
                    long second = (long) row.getDouble(3);
                    if (DayByDay.dayOf(second, Objects.requireNonNull(wells.get(row.getLong(1))))
                            .equals(day)) {
                        for (int i = 0; i < values.length; i++) {
                            values[i] = row.getDouble(i + 4);
                        }
                        found.computeIfAbsent(row.getLong(1), id -> new TreeMap<>())
                                .putIfAbsent(day, Sample.of(second, values));
                    }
                },
                Sql.ids(wells.keySet()),
                to);
        return found;
    }

    /** Without the days that an engineer has declared faulty, wholly or in part. */
    public Map<Long, List<DayVolume>> volumes(Collection<Well> wells, LocalDate from, LocalDate to) {
        Map<Long, ZoneId> zones = wells.stream().collect(Collectors.toMap(well -> well.id, well -> well.intake.zone()));
        Map<Long, List<DayVolume>> days = byWell(
                "select well_id, day, volume_m3, covered_hours" + IN_PERIOD
                        + " and volume_m3 is not null order by 1, 2",
                row -> new DayVolume(row.getObject(2, LocalDate.class), row.getDouble(3), row.getDouble(4)),
                Sql.ids(zones.keySet()),
                from,
                to);
        byWell(
                        "select well_id, date_part('epoch', starts_at), date_part('epoch', ends_at) from telemetry_exclusion where well_id = any (?)",
                        row -> new Period((long) row.getDouble(2), (long) row.getDouble(3)),
                        Sql.ids(days.keySet()))
                .forEach((id, faulty) -> Objects.requireNonNull(days.get(id)).removeIf(day -> {
                    Period whole = Period.ofDays(day.day(), day.day(), Objects.requireNonNull(zones.get(id)));
                    return faulty.stream().anyMatch(period -> period.secondsShared(whole.from(), whole.until()) > 0);
                }));
        return days;
    }

    public Optional<Span> span(long wellId) {
        return sql
                .list(
                        "select min(day), max(day) from telemetry_day where well_id = ? having min(day) is not null",
                        row -> new Span(row.getObject(1, LocalDate.class), row.getObject(2, LocalDate.class)),
                        wellId)
                .stream()
                .findFirst();
    }

    private <T> Map<Long, List<T>> byWell(String query, Session.Reader<T> reader, Object... arguments) {
        Map<Long, List<T>> found = new HashMap<>();
        sql.stream(
                query,
                row -> found.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(reader.read(row)),
                arguments);
        return found;
    }
}
