package napor.calc.logs;

import java.util.Arrays;

/** Medians of small windows, taken millions of times in an import: in place, with nothing allocated. */
final class Medians {
    private static final int SMALL = 8;

    private Medians() {}

    /** The median of the first {@code count} values, which it sorts; NaN of none. */
    static double of(double[] values, int count) {
        if (count == 0) {
            return Double.NaN;
        }
        if (count > SMALL) {
            Arrays.sort(values, 0, count);
        } else {
            sortFew(values, count);
        }
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** By insertion, without the passes for NaN and −0 that take most of the library's time on so few. */
    private static void sortFew(double[] values, int count) {
        for (int i = 1; i < count; i++) {
            double value = values[i];
            int place = i;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
