package napor.web.chart;

import java.util.List;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * What one direction of a chart measures. Its ends follow the data unless they are given.
 *
 * @param decimals of values in the table and in tooltips
 */
public record Axis(
        Kind kind, Message name, @Nullable Message unit, int decimals, Extent extent, List<Message> categories) {

    public static final Axis FLOW = preset("flow", "m3h", 1).fromZero();
    public static final Axis HEAD = preset("head", "m", 1).fromZero();
    public static final Axis HEAD_LOSS = preset("headLoss", "m", 2).fromZero();
    public static final Axis EFFICIENCY = preset("efficiency", "pct", 1).fromZero();
    public static final Axis POWER = preset("power", "kw", 1).fromZero();
    public static final Axis PRESSURE = preset("pressure", "mpa", 3);
    public static final Axis LEVEL = preset("level", "m", 1).downwards();
    public static final Axis RUNNING_HOURS = preset("runningHours", "h", 0).fromZero();
    public static final Axis TIME = calendar(Kind.TIME, "time");
    public static final Axis DATE = calendar(Kind.DATE, "date");
    public static final Axis MONTH = calendar(Kind.MONTH, "month");

    public enum Kind {
        NUMBER,
        TIME,
        DATE,
        MONTH,
        CATEGORY
    }

    /** The ends of an axis, where they are not left to the data. */
    public record Extent(@Nullable Double min, @Nullable Double max, boolean withZero, boolean downwards) {
        static final Extent FREE = new Extent(null, null, false, false);
    }

    public Axis {
        categories = List.copyOf(categories);
    }

    public static Axis of(Message name, Message unit, int decimals) {
        return new Axis(Kind.NUMBER, name, unit, decimals, Extent.FREE, List.of());
    }

    /** Named bars, which lie on their side so that long names fit. A point's x is the index of its name. */
    public static Axis categories(Message name, List<Message> categories) {
        return new Axis(Kind.CATEGORY, name, null, 0, Extent.FREE, categories).downwards();
    }

    public Axis named(Message other) {
        return new Axis(kind, other, unit, decimals, extent, categories);
    }

    public Axis fromZero() {
        return with(new Extent(extent.min(), extent.max(), true, extent.downwards()));
    }

    /** Only as wide as the data, zero or not. */
    public Axis tight() {
        return with(new Extent(extent.min(), extent.max(), false, extent.downwards()));
    }

    /** Fixed ends; a null end follows the data. What lies outside is cut off. */
    public Axis between(@Nullable Double min, @Nullable Double max) {
        return with(new Extent(min, max, extent.withZero(), extent.downwards()));
    }

    /** Larger is lower, as for a depth. */
    public Axis downwards() {
        return with(new Extent(extent.min(), extent.max(), extent.withZero(), true));
    }

    boolean isCalendar() {
        return kind != Kind.NUMBER && kind != Kind.CATEGORY;
    }

    private Axis with(Extent other) {
        return new Axis(kind, name, unit, decimals, other, categories);
    }

    private static Axis preset(String name, String unit, int decimals) {
        return of(Message.of("chart.axis." + name), Message.of("chart.unit." + unit), decimals);
    }

    private static Axis calendar(Kind kind, String name) {
        return new Axis(kind, Message.of("chart.axis." + name), null, 0, Extent.FREE, List.of());
    }
}
