package napor.web.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * A place on a chart. Without a {@code y} it is a gap, which breaks a line.
 *
 * @param x a quantity, a category's index, or a time as given by {@link #x(LocalDateTime)}
 */
public record Point(double x, @Nullable Double y) {
    public Point {
        Require.finite("x", x);
        if (y != null && !Double.isFinite(y)) {
            y = null;
        }
    }

    public static Point of(double x, double y) {
        return new Point(x, y);
    }

    public static Point at(LocalDateTime time, @Nullable Double y) {
        return new Point(x(time), y);
    }

    public static Point at(LocalDate date, @Nullable Double y) {
        return new Point(x(date), y);
    }

    public static Point at(YearMonth month, @Nullable Double y) {
        return new Point(x(month.atDay(1)), y);
    }

    /** Wall-clock time as seconds, so that no browser's time zone can move it. */
    public static double x(LocalDateTime time) {
        return (double) time.toEpochSecond(ZoneOffset.UTC);
    }

    public static double x(LocalDate date) {
        return x(date.atStartOfDay());
    }

    static LocalDateTime timeOf(double x) {
        return LocalDateTime.ofEpochSecond(Math.round(x), 0, ZoneOffset.UTC);
    }
}
