package napor.telemetry.pages;

import java.util.List;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.logs.Channel;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.chart.Point;

/** The frames of a log's charts. They stand one over another, on the same stretch of time. */
public final class ChannelAxes {
    /** The pressure after the valve is drawn with the one before it. */
    static final List<Channel> CHARTED =
            List.of(Channel.FLOW, Channel.PRESSURE, Channel.LEVEL, Channel.POWER, Channel.FREQUENCY);

    private ChannelAxes() {}

    static List<Channel> drawnOn(Channel chart) {
        return chart == Channel.PRESSURE ? List.of(Channel.PRESSURE, Channel.OUTLET_PRESSURE) : List.of(chart);
    }

    static Pen pen(Channel channel) {
        return (channel == Channel.OUTLET_PRESSURE
                        ? Pen.of(Pen.Colour.TEAL, Pen.Dash.LONG)
                        : Pen.of(Pen.Colour.BLUE, Pen.Dash.SOLID))
                .thin();
    }

    static Chart frame(Message title, Axis time, Axis values, LogWindow window, String path) {
        return Chart.of(title, time.between(Point.x(window.from()), Point.x(window.until())), values)
                .sized(Chart.Height.LOW)
                .zoomingTo(path + "?from={from}&to={to}");
    }

    public static Axis of(Channel channel) {
        return switch (channel) {
            case FLOW -> Axis.FLOW;
            case LEVEL -> Axis.LEVEL;
            case POWER -> Axis.POWER;
            case FREQUENCY -> Axis.of(Message.naming(channel), Message.naming(Unit.HZ), 1);
            default -> Axis.PRESSURE;
        };
    }
}
