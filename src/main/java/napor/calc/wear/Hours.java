package napor.calc.wear;

/**
 * Running hours, by where they came from.
 *
 * @param calendar those of days with neither a monthly figure nor a log, taken as running round the clock
 */
public record Hours(double reported, double logged, double calendar) {
    public static final Hours NONE = new Hours(0, 0, 0);
    public static final double PER_YEAR = 8760;

    public double total() {
        return reported + logged + calendar;
    }

    public boolean isEstimated() {
        return calendar > 0;
    }

    Hours plus(Hours other) {
        return new Hours(reported + other.reported, logged + other.logged, calendar + other.calendar);
    }
}
