package napor.web.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A chart's figures, for those who cannot see it or want the numbers: a row for each reading, and for each tick of the
 * x axis where there are curves.
 *
 * @param remarks the limits drawn on the chart, and what the table leaves out
 */
public record ChartTable(List<String> headings, List<List<String>> rows, List<String> remarks) {
    static final int MOST_ROWS = 200;

    /** Either readings by their x, or a line that can be read anywhere. */
    private record Column(
            String heading,
            Axis axis,
            Map<Double, List<Point>> readings,
            @Nullable DoubleFunction<@Nullable Double> line) {
        @Nullable
        Double valueAt(double x, int repeat) {
            List<Point> here = readings.getOrDefault(x, List.of());
            return line != null
                    ? line.apply(x)
                    : repeat < here.size() ? here.get(repeat).y() : null;
        }
    }

    static ChartTable of(Chart chart, Drawing figure, Texts texts) {
        Scales scales = new Scales(texts);
        List<Column> columns = columns(chart, texts);
        Map<Double, Integer> repeats = new TreeMap<>();
        for (Column column : columns) {
            column.readings().forEach((x, points) -> repeats.merge(x, points.size(), Math::max));
            if (column.line() != null && chart.x().kind() != Axis.Kind.CATEGORY) {
                figure.across().ticks().forEach(tick -> repeats.putIfAbsent(tick.value(), 1));
            }
        }
        List<Double> places = List.copyOf(repeats.keySet());
        int stride = Math.max(1, (places.size() + MOST_ROWS - 1) / MOST_ROWS);
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < places.size(); index += stride) {
            double x = places.get(index);
            IntStream.range(0, stride > 1 ? 1 : repeats.getOrDefault(x, 1))
                    .mapToObj(repeat -> cells(columns, x, repeat, scales))
                    .filter(cells -> cells.stream().anyMatch(cell -> !cell.isEmpty()))
                    .forEach(cells -> rows.add(headed(scales.word(chart.x(), x), cells)));
        }
        List<String> remarks = new ArrayList<>();
        for (Layer.Rule rule : chart.all(Layer.Rule.class)) {
            Axis axis = rule.vertical() ? chart.x() : chart.y();
            if (axis.kind() != Axis.Kind.CATEGORY && Double.isFinite(rule.value())) {
                remarks.add(scales.withUnit(texts.of(rule.label()), axis) + ": " + scales.word(axis, rule.value()));
            }
        }
        if (stride > 1) {
            remarks.add(texts.of("chart.thinned", stride, places.size()));
        }
        List<String> headings = columns.stream()
                .map(column -> scales.withUnit(column.heading(), column.axis()))
                .toList();
        return new ChartTable(headed(scales.withUnit(texts.of(chart.x().name()), chart.x()), headings), rows, remarks);
    }

    private static List<Column> columns(Chart chart, Texts texts) {
        boolean onlyClouds = chart.all(Series.class).stream().allMatch(series -> series.shape() == Series.Shape.CLOUD);
        List<Column> columns = new ArrayList<>();
        for (Series series : chart.all(Series.class)) {
            String label = texts.of(series.label());
            Axis axis = chart.axisOf(series);
            if (series.shape() == Series.Shape.CURVE) {
                columns.add(new Column(label, axis, Map.of(), series::lineAt));
                if (!series.readings().isEmpty()) {
                    columns.add(new Column(texts.of("chart.measured", label), axis, byX(series.readings()), null));
                }
            } else if (series.shape() != Series.Shape.CLOUD || onlyClouds) {
                columns.add(new Column(
                        label, axis, byX(series.readings().isEmpty() ? series.line() : series.readings()), null));
            }
        }
        for (Layer.Band band : chart.all(Layer.Band.class)) {
            Series low = Series.curve(band.label(), band.low());
            Series high = Series.curve(band.label(), band.high());
            columns.add(new Column(texts.of("chart.bandLow", band.label()), chart.y(), Map.of(), low::lineAt));
            columns.add(new Column(texts.of("chart.bandHigh", band.label()), chart.y(), Map.of(), high::lineAt));
        }
        return columns;
    }

    private static Map<Double, List<Point>> byX(List<Point> points) {
        return points.stream().filter(point -> point.y() != null).collect(Collectors.groupingBy(Point::x));
    }

    private static List<String> cells(List<Column> columns, double x, int repeat, Scales scales) {
        return columns.stream()
                .map(column -> {
                    Double value = column.valueAt(x, repeat);
                    return value == null ? "" : scales.word(column.axis(), value);
                })
                .toList();
    }

    private static List<String> headed(String first, List<String> rest) {
        List<String> all = new ArrayList<>(List.of(first));
        all.addAll(rest);
        return all;
    }
}
