package napor.calc.wear;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import napor.calc.Require;

/**
 * The share of the time that a well runs, which turns running hours into dates.
 *
 * @param known false if it is taken as running round the clock for want of data
 */
public record Use(double share, boolean known) {
    public static final Use ROUND_THE_CLOCK = new Use(1, false);
    /** A date further off than this is beyond any pump's life. */
    private static final double MAX_DAYS = 30 * 365.25;

    public Use {
        Require.between("share", share, 0, 1);
    }

    public double hoursPerYear() {
        return share * Hours.PER_YEAR;
    }

    public double hoursIn(LocalDate from, int months) {
        return share * 24 * ChronoUnit.DAYS.between(from, from.plusMonths(months));
    }

    /** The day by which the well will have run so many more hours; empty if it stands, or that is decades away. */
    public Optional<LocalDate> dayAfter(LocalDate from, double runningHours) {
        double days = runningHours <= 0 ? 0 : runningHours / (24 * share);
        return days > MAX_DAYS ? Optional.empty() : Optional.of(from.plusDays((long) Math.ceil(days)));
    }
}
