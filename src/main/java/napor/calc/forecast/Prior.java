package napor.calc.forecast;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;

/** All that the rest of the fleet adds to one pump's forecast. */
public final class Prior {
    /** Priors this close give forecasts, a running year ahead, within 2 cm and half a per cent of each other. */
    public static final double NEGLIGIBLE_DISTANCE = 0.003;

    private final LogRate rate;
    private final Shares shares;

    Prior(LogRate rate, Shares shares) {
        this.rate = rate;
        this.shares = shares;
    }

    LogRate rate() {
        return rate;
    }

    Shares shares() {
        return shares;
    }

    /** The logarithms of the rate and of its spread, and then the probability of each shape and level. */
    public double[] coordinates() {
        return DoubleStream.concat(
                        DoubleStream.of(rate.mean(), Math.log(rate.variance()) / 2),
                        Arrays.stream(shares.probabilities()))
                .toArray();
    }

    /** The largest difference from another's coordinates: a fraction of the rate or its spread, or a probability. */
    public double distanceTo(double[] other) {
        double[] own = coordinates();
        return own.length == other.length ? MathArrays.distanceInf(own, other) : Double.POSITIVE_INFINITY;
    }
}
