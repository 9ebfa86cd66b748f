package napor.calc.energy;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's limit of error.
 *
 * @param classPct its accuracy class: a percentage of the span, or of the reading where it has no span
 * @param velocityTermPct b in an ultrasonic flowmeter's ±(a + b/v) %, with v in m/s; zero for others
 */
public record Tolerance(double classPct, @Nullable Double span, double velocityTermPct) {
    public Tolerance {
        Require.between("tolerance.class", classPct, 0, 100);
        if (span != null) {
            Require.positive("tolerance.span", span);
        }
        Require.notNegative("tolerance.velocityTerm", velocityTermPct);
    }

    public static Tolerance ofReading(double classPct) {
        return new Tolerance(classPct, null, 0);
    }

    public static Tolerance ofSpan(double classPct, double span) {
        return new Tolerance(classPct, span, 0);
    }

    public double errorAt(double reading) {
        return classPct / 100 * (span == null ? Math.abs(reading) : span);
    }

    /** A flowmeter's error. Where the bore is unknown the velocity is zero, and 1 m/s is taken. */
    public double errorAt(double flowM3h, double velocityMs) {
        return errorAt(flowM3h) + velocityTermPct / 100 * flowM3h / (velocityMs > 0 ? velocityMs : 1);
    }
}
