package napor.calc.forecast;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One way for wear to grow: g(t) of running years, with g(0) = 0 and g(1) = 1.
 *
 * @param share how common it is taken to be until the fleet shows otherwise
 */
record Shape(Course course, double share, DoubleUnaryOperator growth) {
    static final List<Shape> ALL = List.of(
            exponential(Course.SLOWING, 0.03, -1),
            exponential(Course.SLOWING, 0.03, -0.4),
            power(Course.SLOWING, 0.03, 0.35),
            power(Course.SLOWING, 0.15, 0.5),
            power(Course.SLOWING, 0.07, 0.7),
            power(Course.STEADY, 0.04, 0.85),
            power(Course.STEADY, 0.31, 1),
            power(Course.STEADY, 0.04, 1.15),
            power(Course.ACCELERATING, 0.06, 1.4),
            power(Course.ACCELERATING, 0.04, 1.7),
            power(Course.ACCELERATING, 0.02, 2.1),
            exponential(Course.ACCELERATING, 0.05, 0.3),
            exponential(Course.ACCELERATING, 0.07, 0.55),
            exponential(Course.ACCELERATING, 0.04, 0.85),
            exponential(Course.ACCELERATING, 0.02, 1.2));

    /** Keeps a steep exponent finite; e⁴⁰ times any rate is far beyond every pump's head. */
    private static final double MAX_EXPONENT = 40;

    double at(double years) {
        return growth.applyAsDouble(years);
    }

    /** g = tᵖ. */
    private static Shape power(Course course, double share, double exponent) {
        return new Shape(course, share, years -> Math.pow(years, exponent));
    }

    /** g = (e^{kt} − 1)/(eᵏ − 1), which levels off for a negative k. */
    private static Shape exponential(Course course, double share, double perYear) {
        double first = Math.expm1(perYear);
        return new Shape(course, share, years -> Math.expm1(Math.min(MAX_EXPONENT, perYear * years)) / first);
    }
}
