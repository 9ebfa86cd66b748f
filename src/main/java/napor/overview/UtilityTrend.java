package napor.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.condition.fleet.SummaryList;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** The utility's kWh/m³ in its last twelve months, against the twelve before. */
final class UtilityTrend {

    /** Of the wells that have reported the fullest month. */
    private static final double LEAST_SHARE = 0.75;

    private record Part(YearMonth month, MonthlyUse use, int wells) {}

    private UtilityTrend() {}

    /** A month that few wells have reported yet would show those wells, and not the utility. Null with no month at all. */
    static @Nullable Chart of(SummaryList wells) {
        Map<YearMonth, MonthlyUse> months = new HashMap<>();
        NavigableMap<YearMonth, Integer> reporting = new TreeMap<>();
        for (Part part : wells.where("u.m3 > 0")
                .selectWith(
                        ", unnest(s.monthly_m3, s.monthly_kwh) with ordinality u(m3, kwh, place)",
                        "s.last_month, u.place, sum(u.m3::float8), sum(u.kwh::float8), count(*)",
                        "group by 1, 2",
                        row -> new Part(
                                YearMonth.from(row.getObject(1, LocalDate.class))
                                        .minusMonths(row.getInt(2) - 1L),
                                new MonthlyUse(row.getDouble(3), row.getDouble(4)),
                                row.getInt(5)))) {
            months.merge(part.month, part.use, MonthlyUse::plus);
            reporting.merge(part.month, part.wells, Integer::sum);
        }
        if (reporting.isEmpty()) {
            return null;
        }
        int most = Collections.max(reporting.values());
        reporting.values().removeIf(count -> count < LEAST_SHARE * most);
        // So would the month in which the logs began or ended.
        double usualM3 = new Median()
                .evaluate(reporting.keySet().stream()
                        .mapToDouble(month ->
                                Objects.requireNonNull(months.get(month)).m3())
                        .toArray());
        reporting
                .keySet()
                .removeIf(month -> Objects.requireNonNull(months.get(month)).m3() < usualM3 / 2);
        YearMonth last = reporting.lastKey();
        IntFunction<List<Point>> yearsAgo = years -> IntStream.range(0, 12)
                .mapToObj(place -> last.minusMonths(11L - place))
                .map(month -> Point.at(
                        month,
                        reporting.containsKey(month.minusYears(years))
                                ? Objects.requireNonNull(months.get(month.minusYears(years)))
                                        .kwhM3()
                                : null))
                .toList();
        Chart chart = Chart.of(
                        Message.of("first.trend"),
                        Axis.MONTH,
                        Axis.of(Message.of("book.chart.axis"), Message.naming(Unit.KWH_M3), 3))
                .sized(Chart.Height.LOW)
                .with(Series.joined(Message.of("first.trend.now"), yearsAgo.apply(0)));
        return yearsAgo.apply(1).stream().allMatch(point -> point.y() == null)
                ? chart
                : chart.with(Series.joined(Message.of("first.trend.before"), yearsAgo.apply(1))
                        .with(Pen.of(Pen.Colour.GREY, Pen.Dash.SHORT)));
    }
}
