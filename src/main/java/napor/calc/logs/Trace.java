package napor.calc.logs;

import java.util.Arrays;
import napor.calc.Require;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** What one of an auditor's loggers wrote of one quantity, in seconds of that logger's own clock. */
public final class Trace {
    private final double[] seconds;
    private final double[] values;

    public Trace(double[] seconds, double[] values) {
        Require.positive("readings", seconds.length);
        this.seconds = seconds.clone();
        this.values = values.clone();
        MathArrays.sortInPlace(this.seconds, this.values);
    }

    public int size() {
        return seconds.length;
    }

    public double start() {
        return seconds[0];
    }

    public double end() {
        return seconds[seconds.length - 1];
    }

    /** The usual time between readings. */
    public double intervalS() {
        double[] intervals = new double[size() - 1];
        Arrays.setAll(intervals, i -> seconds[i + 1] - seconds[i]);
        return size() < 2 ? 1 : Math.max(1, Medians.of(intervals, intervals.length));
    }

    public Trace shifted(double byS) {
        return new Trace(Arrays.stream(seconds).map(second -> second + byS).toArray(), values);
    }

    public Trace scaled(double factor) {
        return new Trace(
                seconds, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    /** The median of the readings from one moment up to, but without, another; null if there are none. */
    public @Nullable Double median(double from, double until) {
        double[] within = Arrays.copyOfRange(values, firstFrom(from), Math.max(firstFrom(from), firstFrom(until)));
        return within.length == 0 ? null : Medians.of(within, within.length);
    }

    /** Medians of successive blocks from the start. An empty block repeats the one before it, for so long. */
    public double[] blocks(double blockS, double holdS) {
        double[] medians = new double[(int) ((end() - start()) / blockS) + 1];
        int lastRead = 0;
        for (int i = 0; i < medians.length; i++) {
            Double median = median(start() + i * blockS, start() + (i + 1) * blockS);
            if (median != null) {
                medians[i] = median;
                lastRead = i;
            } else {
                medians[i] = (i - lastRead) * blockS <= holdS ? medians[lastRead] : Double.NaN;
            }
        }
        return medians;
    }

    private int firstFrom(double second) {
        int found = Arrays.binarySearch(seconds, second);
        while (found > 0 && seconds[found - 1] == second) {
            found--;
        }
        return found >= 0 ? found : -found - 1;
    }
}
