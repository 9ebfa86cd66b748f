package napor.telemetry.pages;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.ChannelReadings;
import napor.calc.logs.LeftOut;
import napor.calc.logs.Period;
import napor.calc.logs.ScreenedDay;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;

/** Up to a few weeks of a log, sample by sample, with what the filter left out. It is fed one day at a time. */
final class SampleCharts implements Consumer<ScreenedDay> {
    /** About one for each pixel. Of a denser log, each such slot shows its lowest and its highest reading. */
    private static final int SLOTS = 900;

    private static final Map<LeftOut, Pen> MARKERS = new EnumMap<>(Map.of(
            LeftOut.START, Pen.of(Pen.Colour.GREEN, Pen.Dash.SOLID).marked(Pen.Marker.TRIANGLE),
            LeftOut.PART_INTERVAL, Pen.of(Pen.Colour.PURPLE, Pen.Dash.SOLID).marked(Pen.Marker.SQUARE),
            LeftOut.NO_FLOW, Pen.of(Pen.Colour.BLACK, Pen.Dash.SOLID).marked(Pen.Marker.RING),
            LeftOut.SPIKE, Pen.of(Pen.Colour.RED, Pen.Dash.SOLID).marked(Pen.Marker.CROSS),
            LeftOut.SWITCHING, Pen.of(Pen.Colour.AMBER, Pen.Dash.SOLID).marked(Pen.Marker.DIAMOND)));

    private final LogWindow window;
    private final ZoneId zone;
    private final Period period;
    private final long slotS;
    private final Map<Channel, Plot> plots = new EnumMap<>(Channel.class);
    private final List<ScreenedDay.Mark> stretches = new ArrayList<>();

    private static final class Plot {
        final List<Point> line = new ArrayList<>();
        /** ChannelReadings with a gap on both sides, which a line would not show. */
        final List<Point> lone = new ArrayList<>();

        final Map<LeftOut, List<Point>> marked = new EnumMap<>(LeftOut.class);
    }

    SampleCharts(LogWindow window, ZoneId zone) {
        this.window = window;
        this.zone = zone;
        this.period = window.in(zone);
        this.slotS = Math.max(1, period.seconds() / SLOTS);
    }

    @Override
    public void accept(ScreenedDay day) {
        long from = Math.max(period.from(), day.period().from());
        long until = Math.min(period.until() + 1, day.period().until());
        for (Channel channel : Channel.OF_POINT) {
            trace(plots.computeIfAbsent(channel, any -> new Plot()), day.series(channel), from, until);
        }
        for (ScreenedDay.Mark mark : day.marks()) {
            if (period.secondsShared(mark.period().from(), mark.period().until()) == 0) {
                continue;
            }
            if (MARKERS.containsKey(mark.reason())) {
                Channel.OF_POINT.forEach(channel -> mark(channel, day, mark));
            } else if (mark.reason() != LeftOut.UNKNOWN_STATE) {
                extendStretch(mark);
            }
        }
    }

    List<Chart> charts(String path) {
        List<Layer> zones = stretches.stream().map(this::zone).toList();
        List<Chart> charts = new ArrayList<>();
        for (Channel chart : ChannelAxes.CHARTED) {
            List<Layer> layers = new ArrayList<>();
            for (Channel channel : ChannelAxes.drawnOn(chart)) {
                Plot plot = plots.get(channel);
                if (plot != null && !plot.line.isEmpty()) {
                    layers.add(Series.line(Message.naming(channel), plot.line)
                            .withReadings(plot.lone)
                            .with(ChannelAxes.pen(channel)));
                    if (channel == chart) {
                        plot.marked.forEach((reason, points) -> layers.add(Series.points(Message.naming(reason), points)
                                .with(MARKERS.getOrDefault(reason, ChannelAxes.pen(channel)))));
                    }
                }
            }
            if (!layers.isEmpty()) {
                charts.add(ChannelAxes.frame(Message.naming(chart), Axis.TIME, ChannelAxes.of(chart), window, path)
                        .with(layers)
                        .with(zones));
            }
        }
        return charts;
    }

    private void trace(Plot plot, ChannelReadings series, long from, long until) {
        int end = series.firstFrom(until);
        for (int first = series.firstFrom(from), next = first; first < end; first = next) {
            int low = first;
            int high = first;
            for (next = first + 1; next < end && series.time(next) < series.time(first) + slotS; next++) {
                low = series.value(next) < series.value(low) ? next : low;
                high = series.value(next) > series.value(high) ? next : high;
            }
            Point earlier = point(series, Math.min(low, high));
            plot.line.add(earlier);
            if (low != high) {
                plot.line.add(point(series, Math.max(low, high)));
            }
            if (series.gapAfter(next - 1)) {
                plot.line.add(new Point(x(series.time(next - 1) + 1), null));
                if (low == high && (first == 0 || series.gapAfter(first - 1))) {
                    plot.lone.add(earlier);
                }
            }
        }
    }

    private void mark(Channel channel, ScreenedDay day, ScreenedDay.Mark mark) {
        ChannelReadings series = day.series(channel);
        int i = series.firstFrom(mark.period().from());
        if (i < series.size() && mark.period().holds(series.time(i)) && period.holds(series.time(i))) {
            List<Point> points = plots.computeIfAbsent(channel, any -> new Plot())
                    .marked
                    .computeIfAbsent(mark.reason(), any -> new ArrayList<>());
            Point point = point(series, i);
            if (points.isEmpty() || point.x() - points.get(points.size() - 1).x() >= 4 * slotS) {
                points.add(point);
            }
        }
    }

    private void extendStretch(ScreenedDay.Mark mark) {
        ScreenedDay.Mark last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null
                && last.reason() == mark.reason()
                && mark.period().from() - last.period().until() < slotS) {
            stretches.set(
                    stretches.size() - 1,
                    new ScreenedDay.Mark(
                            new Period(last.period().from(), mark.period().until()), mark.reason()));
        } else {
            stretches.add(mark);
        }
    }

    private Layer zone(ScreenedDay.Mark stretch) {
        return new Layer.Zone(
                Message.naming(stretch.reason()),
                x(Math.max(period.from(), stretch.period().from())),
                x(Math.min(period.until(), stretch.period().until())),
                switch (stretch.reason()) {
                    case EXCLUDED -> Pen.Colour.RED;
                    case FROZEN -> Pen.Colour.AMBER;
                    default -> Pen.Colour.GREY;
                },
                stretch.reason() == LeftOut.EXCLUDED);
    }

    private Point point(ChannelReadings series, int i) {
        return Point.of(x(series.time(i)), series.value(i));
    }

    private double x(long epochSecond) {
        return Point.x(LocalDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), zone));
    }
}
