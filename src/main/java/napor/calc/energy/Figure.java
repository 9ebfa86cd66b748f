package napor.calc.energy;

import java.util.Arrays;
import napor.calc.Require;

/**
 * A result with how sure it is.
 *
 * @param error the limit of error, in the value's unit
 * @param estimated whether it rests on a channel that was not measured
 */
public record Figure(double value, double error, boolean estimated) {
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

    public boolean exceedsItsError() {
        return value > error;
    }

    /** Independent errors add as the root of the sum of their squares. */
    static double combined(double... errors) {
        return Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum());
    }
}
