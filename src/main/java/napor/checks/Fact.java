package napor.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** A value that is known of a well, with where it came from. */
public record Fact<T>(T value, Message origin) {
    private static final MathContext DIGITS = new MathContext(6);
    private static final MathContext DERIVED_DIGITS = new MathContext(4);

    static <T> @Nullable Fact<T> of(@Nullable T value, Message origin) {
        return value == null ? null : new Fact<>(value, origin);
    }

    static @Nullable Fact<Double> number(@Nullable Double value, Message origin) {
        return value == null || !Double.isFinite(value) ? null : new Fact<>(rounded(value), origin);
    }

    /** A mean or a computed figure, to about the digits that its readings had. */
    static @Nullable Fact<Double> derived(@Nullable Double value, Message origin) {
        return value == null || !Double.isFinite(value)
                ? null
                : new Fact<>(BigDecimal.valueOf(value).round(DERIVED_DIGITS).doubleValue(), origin);
    }

    /** A flag that is off is no fact, and so has no origin to show. */
    static @Nullable Fact<Boolean> flag(boolean on, Message origin) {
        return on ? new Fact<>(true, origin) : null;
    }

    static <T> @Nullable Fact<T> either(@Nullable Fact<T> better, @Nullable Fact<T> other) {
        return better != null ? better : other;
    }

    /** To the digits that a form shows, so that a check and its calculator agree to the last one. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
