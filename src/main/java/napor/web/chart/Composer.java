package napor.web.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.web.Texts;
import napor.web.chart.Drawing.Area;
import napor.web.chart.Drawing.Caption;
import napor.web.chart.Drawing.Fill;
import napor.web.chart.Drawing.Hatch;
import napor.web.chart.Drawing.Note;
import napor.web.chart.Drawing.Placing;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Drawing.Stroke;
import napor.web.chart.Drawing.Trace;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Marker;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Chart} into a {@link Drawing}. */
final class Composer {
    private static final int NO_KEY = -1;
    private static final int MOST_CLOUD_POINTS = 1500;
    private static final double MARKER_RADIUS = 3.6;
    private static final double CLOUD_RADIUS = 1.4;
    private static final List<Double> BEYOND_TESTED = List.of(3.0, 4.0);
    private static final double[] BAR_OPACITIES = {0.85, 0.25, 0.5, 0.15, 0.35};

    private final Chart chart;
    private final Texts texts;
    private final Scales scales;
    private final List<Bars.Bar> bars;
    private final Frame frame;
    private final boolean sideways;
    private final List<Area> areas = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Caption> legend = new ArrayList<>();
    private boolean extrapolated;

    private Composer(Chart chart, Texts texts) {
        this.chart = chart;
        this.texts = texts;
        this.scales = new Scales(texts);
        this.bars = Bars.of(chart);
        this.frame = Frame.of(chart, bars, scales);
        this.sideways = chart.x().kind() == Axis.Kind.CATEGORY;
    }

    static Drawing compose(Chart chart, Texts texts) {
        return new Composer(chart, texts).figure();
    }

    private Drawing figure() {
        chart.all(Series.class).forEach(this::series);
        chart.all(Layer.Band.class).forEach(this::band);
        chart.all(Layer.Cross.class).forEach(this::cross);
        chart.all(Layer.Rule.class).forEach(this::rule);
        chart.all(Layer.Zone.class).forEach(this::zone);
        if (extrapolated) {
            legend.add(new Caption(
                    texts.of("chart.beyondTested"), new Stroke(Colour.BLACK.hex, 1, BEYOND_TESTED), null, 0, null));
        }
        traces.sort((a, b) -> Boolean.compare(b.isCloud(), a.isCloud()));
        return new Drawing(
                texts.of(chart.title()),
                texts.language().code(),
                sideways ? frame.y().get(0) : frame.x(),
                sideways ? List.of(frame.x()) : frame.y(),
                areas,
                traces,
                notes,
                legend,
                chart.zoomLink());
    }

    private void series(Series series) {
        Pen pen = Frame.penOf(series, chart);
        int scale = sideways ? 0 : chart.yAxes().indexOf(chart.axisOf(series));
        String label = texts.of(series.label());
        if (series.shape() == Series.Shape.BARS) {
            bars(series, pen, scale, label);
            return;
        }
        int key = legend.size();
        boolean cloud = series.shape() == Series.Shape.CLOUD;
        Marker marker = series.readings().isEmpty() ? null : cloud ? Marker.CIRCLE : pen.marker();
        double radius = cloud ? CLOUD_RADIUS : MARKER_RADIUS;
        Stroke stroke = series.line().isEmpty() ? Stroke.solid(pen.colour().hex, 0) : Stroke.of(pen);
        String tag = series.tag() == null ? null : texts.of(series.tag());
        legend.add(new Caption(
                tag == null || label.contains(tag) ? label : tag + " — " + label, stroke, marker, radius, null));
        line(series, key, label, scale, stroke);
        if (marker != null) {
            List<Point> points = placed(cloud ? thinned(series.readings()) : series.readings());
            traces.add(new Trace(key, label, scale, points, Stroke.solid(stroke.colour(), 0), marker, radius, null));
        }
        Point end = lastInView(series, frame.y().get(scale));
        if (tag != null && end != null) {
            note(key, scale, end.x(), Objects.requireNonNull(end.y()), tag, stroke.colour(), Placing.LINE_END);
        }
    }

    private void line(Series series, int key, String label, int scale, Stroke stroke) {
        Series.Tested tested = series.tested();
        if (tested == null) {
            stretch(key, label, scale, series.line(), stroke);
            return;
        }
        List<Point> cut = new ArrayList<>(series.line());
        Stream.of(tested.from(), tested.to())
                .map(x -> new Point(x, series.lineAt(x)))
                .filter(point -> point.y() != null)
                .forEach(cut::add);
        cut.sort((a, b) -> Double.compare(a.x(), b.x()));
        Stroke beyond = new Stroke(stroke.colour(), 1, BEYOND_TESTED);
        stretch(key, label, scale, where(cut, x -> x >= tested.from() && x <= tested.to()), stroke);
        extrapolated |= stretch(key, label, scale, where(cut, x -> x <= tested.from()), beyond);
        extrapolated |= stretch(key, label, scale, where(cut, x -> x >= tested.to()), beyond);
    }

    private boolean stretch(int key, String label, int scale, List<Point> points, Stroke stroke) {
        boolean visible = points.stream().distinct().count() > 1
                && points.stream().anyMatch(point -> point.x() > frame.x().min())
                && points.stream().anyMatch(point -> point.x() < frame.x().max());
        if (visible) {
            traces.add(new Trace(key, label, scale, placed(points), stroke, null, 0, null));
        }
        return visible;
    }

    private void bars(Series series, Pen pen, int scale, String label) {
        int order = (int) legend.stream().filter(each -> each.fill() != null).count();
        Hatch hatch = List.of(Hatch.values()).get(order % Hatch.values().length);
        Fill fill = new Fill(pen.colour().hex, BAR_OPACITIES[order % BAR_OPACITIES.length], hatch, true);
        int key = legend.size();
        legend.add(new Caption(label, null, null, 0, fill));
        Axis axis = chart.axisOf(series);
        for (Bars.Bar bar : bars) {
            if (bar.series().equals(series)) {
                areas.add(new Area(key, scale, rectangle(bar.left(), bar.right(), bar.base(), bar.top()), fill));
                double middle = (bar.left() + bar.right()) / 2;
                String value = scales.word(axis, bar.value());
                String tip = scales.word(chart.x(), bar.x()) + ": " + value + " "
                        + frame.y().get(scale).unit();
                List<Point> centre = placed(List.of(Point.of(middle, bar.base() + bar.value() / 2)));
                traces.add(new Trace(key, label, scale, centre, Stroke.solid(fill.colour(), 0), null, 0, tip));
                if (sideways && bar.outermost()) {
                    note(key, scale, middle, Math.max(bar.base(), bar.top()), value, Colour.BLACK.hex, Placing.BAR_END);
                }
            }
        }
    }

    private void band(Layer.Band band) {
        Fill fill = new Fill(band.colour().hex, 0.17, Hatch.NONE, true);
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i <= band.low().size(); i++) {
            if (i < band.low().size()
                    && band.low().get(i).y() != null
                    && band.high().get(i).y() != null) {
                outline.add(0, band.high().get(i));
                outline.add(band.low().get(i));
            } else if (!outline.isEmpty()) {
                areas.add(0, new Area(legend.size(), 0, placed(List.copyOf(outline)), fill));
                outline.clear();
            }
        }
        legend.add(new Caption(texts.of(band.label()), null, null, 0, fill));
    }

    private void zone(Layer.Zone zone) {
        Fill fill = new Fill(
                zone.colour().hex, zone.hatched() ? 0.04 : 0.11, zone.hatched() ? Hatch.RISING : Hatch.NONE, false);
        boolean alone = chart.all(Layer.Zone.class).stream()
                        .filter(each -> each.label().equals(zone.label()))
                        .count()
                == 1;
        String label = texts.of(zone.label());
        if (alone && !chart.x().isCalendar() && Double.isFinite(zone.to() - zone.from())) {
            label += ": " + scales.word(chart.x(), zone.from()) + "–" + scales.word(chart.x(), zone.to()) + " "
                    + frame.x().unit();
        }
        Caption key = new Caption(label, null, null, 0, fill);
        double from = Math.max(zone.from(), frame.x().min());
        double to = Math.min(zone.to(), frame.x().max());
        if (from < to) {
            if (!legend.contains(key)) {
                legend.add(key);
            }
            Scale y = frame.y().get(0);
            areas.add(0, new Area(legend.indexOf(key), 0, rectangle(from, to, y.min(), y.max()), fill));
        }
    }

    private void rule(Layer.Rule rule) {
        Scale along = rule.vertical() ? frame.y().get(0) : frame.x();
        Scale own = rule.vertical() ? frame.x() : frame.y().get(0);
        if (!(rule.value() >= own.min() && rule.value() <= own.max())) {
            return;
        }
        List<Point> ends = Stream.of(along.min(), along.max())
                .map(end -> rule.vertical() ? Point.of(rule.value(), end) : Point.of(end, rule.value()))
                .toList();
        traces.add(new Trace(NO_KEY, "", 0, placed(ends), Stroke.of(rule.pen()), null, 0, null));
        String label = texts.of(rule.label());
        String colour = rule.pen().colour().hex;
        if (rule.vertical() == sideways) {
            notes.add(new Note(NO_KEY, 0, along.min(), rule.value(), label, colour, Placing.ABOVE_RIGHT));
            return;
        }
        // Of two neighbouring rules, each has its label on the outer side.
        long before = chart.all(Layer.Rule.class).stream()
                .filter(each -> each.vertical() == rule.vertical() && each.value() < rule.value())
                .count();
        double share = (rule.value() - own.min()) / (own.max() - own.min());
        boolean after = share < 0.05 || (before % 2 == 1 && share < 0.95);
        double foot = along.downwards() ? along.max() : along.min();
        notes.add(new Note(
                NO_KEY, 0, rule.value(), foot, label, colour, after ? Placing.UPRIGHT_AFTER : Placing.UPRIGHT_BEFORE));
    }

    private void cross(Layer.Cross cross) {
        Stroke stroke = Stroke.solid(Colour.RED.hex, 1.8);
        String label = texts.of(cross.label());
        List<Point> arms = List.of(
                Point.of(cross.left(), cross.y()),
                Point.of(cross.right(), cross.y()),
                new Point(cross.x(), null),
                Point.of(cross.x(), cross.low()),
                Point.of(cross.x(), cross.high()));
        traces.add(new Trace(legend.size(), label, 0, arms, stroke, Marker.PLUS, 2.6, null));
        legend.add(new Caption(label, Stroke.solid(stroke.colour(), 0), Marker.PLUS, 5, null));
    }

    private @Nullable Point lastInView(Series series, Scale y) {
        return (series.line().isEmpty() ? series.readings() : series.line())
                .stream()
                        .filter(point -> point.y() != null && point.y() >= y.min() && point.y() <= y.max())
                        .filter(point -> point.x() >= frame.x().min()
                                && point.x() <= frame.x().max())
                        .reduce((first, second) -> second)
                        .orElse(null);
    }

    private void note(int key, int scale, double x, double y, String text, String colour, Placing placing) {
        notes.add(new Note(key, scale, sideways ? y : x, sideways ? x : y, text, colour, placing));
    }

    private List<Point> rectangle(double left, double right, double low, double high) {
        return placed(List.of(Point.of(left, low), Point.of(right, low), Point.of(right, high), Point.of(left, high)));
    }

    private List<Point> placed(List<Point> points) {
        return !sideways
                ? points
                : points.stream()
                        .flatMap(
                                point -> point.y() == null ? Stream.empty() : Stream.of(Point.of(point.y(), point.x())))
                        .toList();
    }

    private static List<Point> where(List<Point> points, DoublePredicate x) {
        return points.stream().filter(point -> x.test(point.x())).toList();
    }

    private static List<Point> thinned(List<Point> points) {
        int count = Math.min(points.size(), MOST_CLOUD_POINTS);
        return IntStream.range(0, count)
                .mapToObj(index -> points.get((int) ((long) index * points.size() / count)))
                .toList();
    }
}
