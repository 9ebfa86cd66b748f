package napor.calc.duty;

import java.util.Arrays;
import napor.calc.Require;
import org.hipparchus.special.Erf;

/**
 * A result with how sure it is.
 *
 * @param error the limit of error, in the value's unit
 * @param estimated whether it rests on a channel that was not measured
 */
public record Figure(double value, double error, boolean estimated) {
    private static final double Z_90 = 1.645;

    public Figure {
        Require.finite("figure.value", value);
        Require.notNegative("figure.error", error);
    }

    public Figure times(double factor) {
        return new Figure(value * factor, error * Math.abs(factor), estimated);
    }

    /** The sum with a figure from other instruments. */
    public Figure plus(Figure other) {
        return new Figure(value + other.value, combined(error, other.error), estimated || other.estimated);
    }

    public double low() {
        return value - error;
    }

    public double high() {
        return value + error;
    }

    /** That the true value is above zero, with the error taken as the half-width of a normal 90 % range. */
    public double probabilityOfPositive() {
        return error == 0 ? (value > 0 ? 1 : 0) : (1 + Erf.erf(Z_90 * value / error / Math.sqrt(2))) / 2;
    }

    public boolean exceedsItsError() {
        return value > error;
    }

    /** Independent errors add as the root of the sum of their squares. */
    public static double combined(double... errors) {
        return Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum());
    }
}
