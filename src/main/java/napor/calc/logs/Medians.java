package napor.calc.logs;

import java.util.Arrays;

/** Medians of small windows, taken millions of times in an import: in place, with nothing allocated. */
final class Medians {
    private Medians() {}

    /** The median of the first {@code count} values, which it sorts; NaN of none. */
    static double of(double[] values, int count) {
        if (count == 0) {
            return Double.NaN;
        }
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
