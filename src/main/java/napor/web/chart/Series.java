package napor.web.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the legend: a line, its readings, both, or bars.
 *
 * @param line joined in the order given
 * @param readings drawn as markers, or as bars
 * @param pen null takes the next of {@link Pen#nth}
 * @param tag a symbol such as H or η, written at the line's end
 * @param tested the range of x that the line rests on; beyond it the line is thin and dashed
 */
public record Series(
        Message label,
        Shape shape,
        List<Point> line,
        List<Point> readings,
        @Nullable Axis axis,
        @Nullable Pen pen,
        @Nullable Message tag,
        @Nullable Tested tested)
        implements Layer {

    private static final int CURVE_STEPS = 80;

    public enum Shape {
        /** The line is a function, so the table may read it anywhere. */
        CURVE,
        /** The points themselves are the data. */
        DATA,
        CLOUD,
        BARS
    }

    public record Tested(double from, double to) {}

    public Series {
        line = List.copyOf(line);
        readings = List.copyOf(readings);
    }

    /** A function between two values of x. Where it gives NaN, the line has a gap. */
    public static Series curve(Message label, DoubleUnaryOperator function, double from, double to) {
        return curve(label, sample(function, from, to));
    }

    /** A function already sampled, in rising x. */
    public static Series curve(Message label, List<Point> points) {
        return of(label, Shape.CURVE, points, List.of());
    }

    /** Data joined by a line with no markers, such as a log. */
    public static Series line(Message label, List<Point> points) {
        return of(label, Shape.DATA, points, List.of());
    }

    /** Readings joined by a line. */
    public static Series joined(Message label, List<Point> points) {
        return of(label, Shape.DATA, points, points);
    }

    public static Series points(Message label, List<Point> points) {
        return of(label, Shape.DATA, List.of(), points);
    }

    /** Many samples as small pale dots behind the lines. A few hundred are enough; more are thinned. */
    public static Series cloud(Message label, List<Point> points) {
        return of(label, Shape.CLOUD, List.of(), points);
    }

    public static Series bars(Message label, List<Point> points) {
        return of(label, Shape.BARS, List.of(), points);
    }

    /** One bar for each category of the axis, in their order. */
    public static Series barsOf(Message label, List<Double> values) {
        return bars(
                label,
                IntStream.range(0, values.size())
                        .mapToObj(index -> new Point(index, values.get(index)))
                        .toList());
    }

    public static List<Point> sample(DoubleUnaryOperator function, double from, double to) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> from + (to - from) * step / CURVE_STEPS)
                .mapToObj(x -> Point.of(x, function.applyAsDouble(x)))
                .toList();
    }

    /** The measured points that this line was fitted to. */
    public Series withReadings(List<Point> points) {
        return new Series(label, shape, line, points, axis, pen, tag, tested);
    }

    /** Measured on a second or third y axis. */
    public Series on(Axis other) {
        return new Series(label, shape, line, readings, other, pen, tag, tested);
    }

    public Series with(Pen other) {
        return new Series(label, shape, line, readings, axis, other, tag, tested);
    }

    public Series tagged(String symbol) {
        return tagged(Message.verbatim(symbol));
    }

    public Series tagged(Message symbol) {
        return new Series(label, shape, line, readings, axis, pen, symbol, tested);
    }

    public Series testedBetween(double from, double to) {
        return new Series(label, shape, line, readings, axis, pen, tag, new Tested(from, to));
    }

    /** Breaks the line wherever two points on a time axis lie further apart than this. */
    public Series brokenAfter(Duration longest) {
        List<Point> broken = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            if (i > 0 && line.get(i).x() - line.get(i - 1).x() > longest.toSeconds()) {
                broken.add(new Point((line.get(i).x() + line.get(i - 1).x()) / 2, null));
            }
            broken.add(line.get(i));
        }
        return new Series(label, shape, broken, readings, axis, pen, tag, tested);
    }

    /** The line's value at x, or null off its ends and in its gaps. */
    @Nullable
    Double lineAt(double x) {
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            if (from.y() != null && to.y() != null && from.x() <= x && x <= to.x() && from.x() < to.x()) {
                return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
            }
        }
        return null;
    }

    private static Series of(Message label, Shape shape, List<Point> line, List<Point> readings) {
        return new Series(label, shape, line, readings, null, null, null, null);
    }
}
