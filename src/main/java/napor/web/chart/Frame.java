package napor.web.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Pen.Colour;

/** The scales that hold everything on a chart. */
record Frame(Scale x, List<Scale> y) {
    /** Room over the data, for the tags at the lines' ends and the figures at the bars' ends. */
    private static final double HEADROOM = 0.04;

    private static final double BAR_HEADROOM = 0.14;

    private static final int INTERVALS = 9;
    private static final int FEW_INTERVALS = 5;

    /** The lines of further axes keep lower, as on a maker's sheet, so that they do not tangle with the first. */
    private static final List<Double> SHARE_OF_HEIGHT = List.of(1.0, 0.65, 0.35);

    /** A tall chart has room to keep them wholly beneath the first, each with ticks only as high as its data. */
    private static final List<Double> SHARE_OF_TALL = List.of(1.0, 0.42, 0.22);

    static Frame of(Chart chart, List<Bars.Bar> bars, Scales scales) {
        List<Scale> y = new ArrayList<>();
        for (Axis axis : chart.yAxes()) {
            int own = chart.height() == Chart.Height.LOW ? FEW_INTERVALS : INTERVALS;
            int intervals = y.isEmpty() ? own : Math.max(2, y.get(0).ticks().size() - 1);
            DoubleSummaryStatistics range = rangeOf(axis, chart, bars);
            double top = range.getMax();
            boolean lowered = axis.extent().withZero() && range.getCount() > 0;
            boolean tall = chart.height() == Chart.Height.TALL;
            if (lowered) {
                range.accept(top / (tall ? SHARE_OF_TALL : SHARE_OF_HEIGHT).get(y.size()));
            }
            Scale scale = scales.of(axis, range, intervals, !y.isEmpty(), colourOf(axis, chart).hex);
            y.add(lowered && tall && !y.isEmpty() ? tickedUpTo(top, scale) : scale);
        }
        return new Frame(scales.of(chart.x(), rangeOfX(chart, bars), INTERVALS, false, Colour.BLACK.hex), y);
    }

    private static Scale tickedUpTo(double top, Scale scale) {
        long below = scale.ticks().stream().filter(tick -> tick.value() < top).count();
        return new Scale(
                scale.name(),
                scale.unit(),
                scale.kind(),
                scale.decimals(),
                scale.min(),
                scale.max(),
                scale.downwards(),
                scale.colour(),
                scale.ticks().stream().limit(Math.max(2, below + 1)).toList());
    }

    /** A series' own pen, or the one that its place among the series gives it. */
    static Pen penOf(Series series, Chart chart) {
        if (series.pen() != null) {
            return series.pen();
        } else if (series.shape() == Series.Shape.CLOUD) {
            return Pen.of(Colour.GREY, Pen.Dash.SOLID);
        }
        return Pen.nth(chart.all(Series.class).stream()
                .filter(each -> each.shape() != Series.Shape.CLOUD)
                .toList()
                .indexOf(series));
    }

    /** A further axis takes the colour of its first line. */
    private static Colour colourOf(Axis axis, Chart chart) {
        return chart.all(Series.class).stream()
                .filter(series -> !axis.equals(chart.y()) && axis.equals(series.axis()))
                .map(series -> penOf(series, chart).colour())
                .findFirst()
                .orElse(Colour.BLACK);
    }

    private static DoubleSummaryStatistics rangeOfX(Chart chart, List<Bars.Bar> bars) {
        List<Double> values = new ArrayList<>();
        for (Layer layer : chart.layers()) {
            pointsOf(layer).forEach(point -> values.add(point.x()));
            if (layer instanceof Layer.Zone zone) {
                values.addAll(List.of(zone.from(), zone.to()));
            } else if (layer instanceof Layer.Rule rule && rule.vertical()) {
                values.add(rule.value());
            }
        }
        bars.forEach(bar -> values.addAll(List.of(bar.left(), bar.right())));
        return range(values);
    }

    private static DoubleSummaryStatistics rangeOf(Axis axis, Chart chart, List<Bars.Bar> bars) {
        List<Double> values = new ArrayList<>();
        for (Layer layer : chart.layers()) {
            if (chart.axisOf(layer).equals(axis)) {
                pointsOf(layer)
                        .filter(point -> point.y() != null && isInView(point, chart.x()))
                        .forEach(point -> values.add(point.y()));
                if (layer instanceof Layer.Rule rule && !rule.vertical()) {
                    values.add(rule.value());
                }
            }
        }
        bars.stream()
                .filter(bar -> chart.axisOf(bar.series()).equals(axis))
                .forEach(bar -> values.addAll(List.of(bar.base(), bar.top())));
        DoubleSummaryStatistics range = range(values);
        if (range.getCount() > 0) {
            boolean sideways = chart.x().kind() == Axis.Kind.CATEGORY;
            double span = range.getMax() - (axis.extent().withZero() ? Math.min(0, range.getMin()) : range.getMin());
            range.accept(range.getMax() + span * (sideways ? BAR_HEADROOM : HEADROOM));
        }
        return range;
    }

    private static boolean isInView(Point point, Axis x) {
        Double min = x.extent().min();
        Double max = x.extent().max();
        return (min == null || point.x() >= min) && (max == null || point.x() <= max);
    }

    private static Stream<Point> pointsOf(Layer layer) {
        if (layer instanceof Series series) {
            return Stream.concat(series.line().stream(), series.readings().stream());
        } else if (layer instanceof Layer.Band band) {
            return Stream.concat(band.low().stream(), band.high().stream());
        } else if (layer instanceof Layer.Cross cross) {
            return Stream.of(Point.of(cross.left(), cross.low()), Point.of(cross.right(), cross.high()));
        }
        return Stream.empty();
    }

    private static DoubleSummaryStatistics range(List<Double> values) {
        return values.stream()
                .mapToDouble(each -> each)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
