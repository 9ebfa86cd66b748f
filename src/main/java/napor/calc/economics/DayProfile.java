package napor.calc.economics;

import java.util.Collections;
import java.util.List;
import napor.calc.Require;

/** When a pump runs: for each hour of the local day, the share of days on which it runs in that hour. */
public record DayProfile(List<Double> shares) {
    public static final int HOURS = 24;

    public DayProfile {
        shares = List.copyOf(shares);
        Require.between("profile.hours", shares.size(), HOURS, HOURS);
        shares.forEach(share -> Require.between("profile.share", share, 0, 1));
    }

    /** For a pump of which only the daily hours are known. */
    public static DayProfile even(double hoursPerDay) {
        return new DayProfile(Collections.nCopies(HOURS, Math.min(1, hoursPerDay / HOURS)));
    }

    public double hoursPerDay() {
        double hours = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            hours += shares.get(hour);
        }
        return hours;
    }

    /** A shorter day shrinks every hour alike. A longer one has to fill the idle time, whatever it costs. */
    public DayProfile stretchedTo(double hoursPerDay) {
        double now = hoursPerDay();
        double wanted = Math.min(HOURS, Require.notNegative("profile.hoursPerDay", hoursPerDay));
        if (wanted <= now) {
            double kept = now == 0 ? 0 : wanted / now;
            return new DayProfile(shares.stream().map(share -> share * kept).toList());
        }
        double filled = (wanted - now) / (HOURS - now);
        return new DayProfile(shares.stream()
                .map(share -> Math.min(1, share + (1 - share) * filled))
                .toList());
    }
}
