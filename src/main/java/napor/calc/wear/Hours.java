package napor.calc.wear;

/**
 * Running hours, by where they came from.
 *
 * @param fromEnergy a book's kWh over the pump's power
 * @param calendar those of days of which nothing is known, taken as running round the clock
 */
public record Hours(double reported, double logged, double fromEnergy, double calendar) {
    public static final Hours NONE = new Hours(0, 0, 0, 0);
    public static final double PER_YEAR = 8760;

    public double total() {
        return reported + logged + fromEnergy + calendar;
    }

    public boolean isEstimated() {
        return fromEnergy + calendar > 0;
    }

    public Hours plus(Hours other) {
        return new Hours(
                reported + other.reported,
                logged + other.logged,
                fromEnergy + other.fromEnergy,
                calendar + other.calendar);
    }
}
