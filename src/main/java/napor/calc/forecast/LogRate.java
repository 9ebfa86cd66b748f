package napor.calc.forecast;

/** A belief about ln A, where A is the head in metres that a pump loses in its first running year. */
public record LogRate(double mean, double variance) {
    /** The standard normal's 95th percentile. */
    static final double Z_90 = 1.6449;

    public double medianM() {
        return Math.exp(mean);
    }

    /** The 90 % range's lower end. */
    public double lowM() {
        return Math.exp(mean - Z_90 * Math.sqrt(variance));
    }

    public double highM() {
        return Math.exp(mean + Z_90 * Math.sqrt(variance));
    }

    /** This belief less what one independent part of it contributed. The part must be the vaguer of the two. */
    LogRate without(LogRate part) {
        double precision = 1 / variance - 1 / part.variance;
        return new LogRate((mean / variance - part.mean / part.variance) / precision, 1 / precision);
    }

    LogRate widened(double moreVariance) {
        return new LogRate(mean, variance + moreVariance);
    }

    /** But for a constant. */
    double normalLogDensity(double logRate) {
        return -(logRate - mean) * (logRate - mean) / (2 * variance);
    }

    /** Student's t with 7 degrees of freedom, but for a constant: a pump unlike all others is believed. */
    double tolerantLogDensity(double logRate) {
        return -4 * Math.log1p((logRate - mean) * (logRate - mean) / (6 * variance));
    }
}
