package napor.telemetry.pages;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LeftOut;
import napor.calc.logs.LogPeriod;
import napor.telemetry.Exclusions.Exclusion;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** Months and years of a log, from its daily summaries: a point for each day, or for each week of a long history. */
final class DayCharts {
    private static final int MOST_DAYS = 800;

    private final LogWindow window;
    private final String path;
    private final int stepDays;
    private final Map<LocalDate, LogPeriod> steps = new TreeMap<>();
    private final List<Layer> excluded;

    DayCharts(List<DaySummary> days, List<Exclusion> exclusions, LogWindow window, String path) {
        this.window = window;
        this.path = path;
        stepDays = days.size() > MOST_DAYS ? 7 : 1;
        days.stream()
                .collect(Collectors.groupingBy(
                        day -> day.day().minusDays(ChronoUnit.DAYS.between(window.firstDay(), day.day()) % stepDays)))
                .forEach((first, ofStep) -> steps.put(first, LogPeriod.ofSummaries(ofStep)));
        excluded = exclusions.stream()
                .filter(each -> each.from().toLocalDateTime().isBefore(window.until())
                        && each.until().toLocalDateTime().isAfter(window.from()))
                .<Layer>map(each -> Layer.Zone.hatched(
                                Message.naming(LeftOut.EXCLUDED),
                                Point.x(each.from().toLocalDateTime()),
                                Point.x(each.until().toLocalDateTime()))
                        .in(Pen.Colour.RED))
                .toList();
    }

    List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        for (Channel chart : ChannelAxes.CHARTED) {
            List<Series> lines = new ArrayList<>();
            ChannelAxes.drawnOn(chart).forEach(channel -> lines.add(mean(channel)));
            if (chart == Channel.LEVEL) {
                lines.add(Series.cloud(
                                Message.of("log.chart.static"),
                                points(LogPeriod::staticLevelM).stream()
                                        .filter(point -> point.y() != null)
                                        .toList())
                        .with(Pen.of(Pen.Colour.TEAL, Pen.Dash.SOLID)));
            }
            add(charts, Message.naming(chart), ChannelAxes.of(chart), lines);
        }
        add(
                charts,
                Message.of("log.chart.use"),
                Axis.of(Message.of("log.chart.perDay"), Message.naming(Unit.HOURS), 1)
                        .between(0.0, 25.0),
                List.of(
                        line(Message.of("log.chart.covered"), period -> perDay(period, period.coveredHours()))
                                .with(Pen.of(Pen.Colour.GREY, Pen.Dash.SHORT).thin()),
                        line(Message.of("log.runningHours"), period -> perDay(period, period.runningHours()))
                                .with(ChannelAxes.pen(Channel.FLOW))));
        return charts;
    }

    private void add(List<Chart> charts, Message title, Axis values, List<Series> lines) {
        List<Series> drawn = lines.stream().filter(DayCharts::hasData).toList();
        if (!drawn.isEmpty()) {
            charts.add(ChannelAxes.frame(title, Axis.DATE, values, window, path)
                    .with(drawn)
                    .with(excluded));
        }
    }

    /** Over steady running. A log with no flow has none, and shows the mean of all its readings. */
    private Series mean(Channel channel) {
        Series steady = line(Message.of("log.chart.steady", channel, stepDays), period -> period.mean(channel));
        return (hasData(steady)
                        ? steady
                        : line(Message.of("log.chart.all", channel, stepDays), period -> meanOfAll(period, channel)))
                .with(ChannelAxes.pen(channel));
    }

    private Series line(Message label, Function<LogPeriod, @Nullable Double> figure) {
        List<Point> points = points(figure);
        List<Point> lone = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).y() != null
                    && (i == 0 || points.get(i - 1).y() == null)
                    && (i + 1 == points.size() || points.get(i + 1).y() == null)) {
                lone.add(points.get(i));
            }
        }
        return Series.line(label, points).withReadings(lone);
    }

    private List<Point> points(Function<LogPeriod, @Nullable Double> figure) {
        List<Point> points = new ArrayList<>();
        steps.forEach((first, period) -> {
            points.add(Point.at(first, figure.apply(period)));
            if (!steps.containsKey(first.plusDays(stepDays))) {
                points.add(Point.at(first.plusDays(stepDays), null));
            }
        });
        return points;
    }

    private static boolean hasData(Series series) {
        return !series.readings().isEmpty() || series.line().stream().anyMatch(point -> point.y() != null);
    }

    private static @Nullable Double perDay(LogPeriod period, @Nullable Double hours) {
        return hours == null ? null : hours / period.days().size();
    }

    private static @Nullable Double meanOfAll(LogPeriod period, Channel channel) {
        var mean = period.days().stream()
                .map(day -> day.means().get(channel))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }
}
