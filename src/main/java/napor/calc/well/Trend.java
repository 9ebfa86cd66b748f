package napor.calc.well;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * A straight line through dated readings, carried on from the last of them.
 *
 * @param spanDays from the first reading to the last
 */
public record Trend(double perYear, LocalDate last, long spanDays, int readings) {
    private static final double DAYS_PER_YEAR = 365.25;
    private static final int FEWEST_READINGS = 3;

    /** Null with fewer than three readings, or if they span less than so many days. */
    public static @Nullable Trend of(Map<LocalDate, Double> readings, long leastSpanDays) {
        if (readings.size() < FEWEST_READINGS) {
            return null;
        }
        LocalDate last = Collections.max(readings.keySet());
        long span = ChronoUnit.DAYS.between(Collections.min(readings.keySet()), last);
        SimpleRegression line = new SimpleRegression();
        readings.forEach((date, value) -> line.addData(ChronoUnit.DAYS.between(last, date) / DAYS_PER_YEAR, value));
        return span < leastSpanDays ? null : new Trend(line.getSlope(), last, span, readings.size());
    }

    /** The wanted day, or the furthest that the readings bear: as far ahead as they reach back. */
    public LocalDate reach(LocalDate wanted) {
        LocalDate furthest = last.plusDays(spanDays);
        return wanted.isAfter(furthest) ? furthest : wanted;
    }

    public double changeBy(LocalDate day) {
        return perYear * ChronoUnit.DAYS.between(last, day) / DAYS_PER_YEAR;
    }
}
