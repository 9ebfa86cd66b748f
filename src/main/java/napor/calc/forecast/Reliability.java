package napor.calc.forecast;

import napor.calc.Require;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/** Running hours between failures at a constant failure rate. The hours of pumps that have not failed count too. */
public record Reliability(double runningHours, int failures) {
    public Reliability {
        Require.notNegative("runningHours", runningHours);
        Require.notNegative("failures", failures);
    }

    /** T/r; unknown with no failure. */
    public @Nullable Double meanHours() {
        return failures == 0 ? null : runningHours / failures;
    }

    /** The 90 % interval's lower end, 2T/χ²(0.95; 2r + 2). It exists even with no failure. */
    public double lowHours() {
        return 2 * runningHours / new ChiSquaredDistribution(2 * failures + 2).inverseCumulativeProbability(0.95);
    }

    /** 2T/χ²(0.05; 2r). */
    public @Nullable Double highHours() {
        return failures == 0
                ? null
                : 2 * runningHours / new ChiSquaredDistribution(2 * failures).inverseCumulativeProbability(0.05);
    }
}
