package napor.calc.forecast;

/** All that the rest of the fleet adds to one pump's forecast. */
public final class Prior {
    /** Priors this close give forecasts, a running year ahead, within 2 cm and half a per cent of each other. */
    public static final double HAIR = 0.003;

    private final LogRate rate;
    private final Shares shares;
    private final double[] probabilities;

    Prior(LogRate rate, Shares shares) {
        this.rate = rate;
        this.shares = shares;
        this.probabilities = shares.probabilities();
    }

    LogRate rate() {
        return rate;
    }

    Shares shares() {
        return shares;
    }

    /** The largest difference: in the rate or its spread, as a fraction, or in the probability of a shape or level. */
    public double distanceTo(Prior other) {
        if (other == this) {
            return 0;
        }
        double distance = Math.max(
                Math.abs(rate.mean() - other.rate.mean()),
                Math.abs(Math.sqrt(rate.variance() / other.rate.variance()) - 1));
        for (int index = 0; index < probabilities.length; index++) {
            distance = Math.max(distance, Math.abs(probabilities[index] - other.probabilities[index]));
        }
        return distance;
    }
}
