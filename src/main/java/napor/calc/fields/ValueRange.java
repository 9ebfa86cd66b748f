package napor.calc.fields;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a field can hold.
 *
 * @param aboveMin whether the least value is itself refused
 */
public record ValueRange(double min, double max, boolean aboveMin) {
    public static final ValueRange ANY = new ValueRange(-Double.MAX_VALUE, Double.MAX_VALUE, false);

    private static final double TOO_LONG_TO_QUOTE = 1e15;

    /** Why the value is out of range; null if it is not. */
    public @Nullable Message objectionTo(double value) {
        if (!Double.isFinite(value)) {
            return Message.of("range.finite");
        } else if ((aboveMin ? value > min : value >= min) && value <= max) {
            return null;
        } else if (Math.abs(value) >= TOO_LONG_TO_QUOTE) {
            return Message.of("range.needed", min, max);
        } else if (aboveMin && value <= min) {
            return Message.of("range.above", value, min);
        }
        return value < 0 && min == 0
                ? Message.of("range.notNegative", value)
                : Message.of("range.between", value, min, max);
    }
}
