package napor.calc;

/** Range checks for formulas and their records. Each returns its value, and each refuses NaN and infinity. */
public final class Require {
    private Require() {}

    public static double finite(String quantity, double value) {
        if (!Double.isFinite(value)) {
            throw new OutOfRange(quantity, Message.of("range.finite"));
        }
        return value;
    }

    public static double positive(String quantity, double value) {
        if (finite(quantity, value) <= 0) {
            throw new OutOfRange(quantity, Message.of("range.positive", value));
        }
        return value;
    }

    public static double notNegative(String quantity, double value) {
        if (finite(quantity, value) < 0) {
            throw new OutOfRange(quantity, Message.of("range.notNegative", value));
        }
        return value;
    }

    public static double between(String quantity, double value, double min, double max) {
        if (finite(quantity, value) < min || value > max) {
            throw new OutOfRange(quantity, Message.of("range.between", value, min, max));
        }
        return value;
    }
}
