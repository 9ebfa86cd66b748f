package napor.calc.logs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One channel with its faults marked, on its own clock: frozen readings, spikes and jumps. */
final class ScreenedChannel {
    /** The median absolute deviation of a normal distribution is its σ over this. */
    private static final double SIGMAS_PER_MAD = 1.4826;

    private static final double COARSEST_SHARE = 0.25;
    private static final int HALF_WINDOW = 3;
    private static final double SPIKE_SIGMAS = 5;
    private static final double JUMP_SIGMAS = 4;
    /** A valve or a neighbour takes about this long, so a dense log is compared with itself a minute earlier. */
    private static final long JUMP_WITHIN_S = 60;

    final ChannelReadings series;
    private final Channel channel;
    private final boolean[] settled;
    private final @Nullable LeftOut[] faults;
    /** The readings, with each spike replaced by the median around it. */
    private final double[] smoothed;

    private final double tick;

    ScreenedChannel(Channel channel, ChannelReadings series, boolean[] settled, long stuckBefore) {
        this.channel = channel;
        this.series = series;
        this.settled = settled;
        faults = new LeftOut[series.size()];
        smoothed = series.values.clone();
        // A converter holds its frequency for weeks.
        if (channel != Channel.FREQUENCY) {
            boolean[] frozen = FrozenRuns.in(series, settled, stuckBefore);
            for (int i = 0; i < frozen.length; i++) {
                faults[i] = frozen[i] ? LeftOut.FROZEN : null;
            }
        }
        tick = tick();
        markSpikes();
        if (channel != Channel.LEVEL && channel != Channel.POWER) {
            markJumps();
        }
    }

    boolean settled(int i) {
        return settled[i];
    }

    @Nullable
    LeftOut fault(int i) {
        return faults[i];
    }

    double smoothed(int i) {
        return smoothed[i];
    }

    boolean frozenJustBefore(long second) {
        int last = series.firstFrom(second) - 1;
        return last >= 0 && faults[last] == LeftOut.FROZEN;
    }

    /** Hampel's identifier (Davies and Gather 1993) over the settled readings: a step passes, a lone outlier does not. */
    private void markSpikes() {
        int[] sound = sound();
        int width = Math.min(sound.length, 2 * HALF_WINDOW + 1);
        double[] window = new double[width];
        double[] values = new double[sound.length];
        for (int k = 0; k < sound.length; k++) {
            values[k] = series.values[sound[k]];
        }
        for (int k = 0; k < sound.length && width > HALF_WINDOW; k++) {
            int first = Math.max(0, Math.min(k - HALF_WINDOW, sound.length - width));
            double value = values[k];
            if (isAmongMost(value, values, first, width)) {
                continue;
            }
            System.arraycopy(values, first, window, 0, width);
            double median = Medians.of(window, width);
            if (Math.abs(value - median) <= leastChange(median)) {
                continue;
            }
            for (int j = 0; j < width; j++) {
                window[j] = Math.abs(window[j] - median);
            }
            double limit = Math.max(leastChange(median), SPIKE_SIGMAS * SIGMAS_PER_MAD * Medians.of(window, width));
            if (Math.abs(value - median) > limit) {
                faults[sound[k]] = LeftOut.SPIKE;
                smoothed[sound[k]] = median;
            }
        }
    }

    /** With most of a window near a reading, so is its median. */
    private boolean isAmongMost(double value, double[] values, int first, int width) {
        double reach = leastChange(value) / 2;
        int near = 0;
        for (int j = first; j < first + width && 2 * near <= width; j++) {
            near += Math.abs(values[j] - value) <= reach ? 1 : 0;
        }
        return 2 * near > width;
    }

    private void markJumps() {
        int[] sound = sound();
        double[] changes = new double[sound.length];
        double[] sorted = new double[sound.length];
        int count = 0;
        boolean any = false;
        for (int k = 1, earlier = 0; k < sound.length; k++) {
            while (earlier < k && series.times[sound[earlier + 1]] <= series.times[sound[k]] - JUMP_WITHIN_S) {
                earlier++;
            }
            if (unbroken(sound[k - 1], sound[k])) {
                changes[k] = Math.abs(series.values[sound[k]] - series.values[sound[earlier]]);
                sorted[count++] = changes[k];
                any |= changes[k] > leastChange(series.values[sound[k]]);
            } else {
                earlier = k;
            }
        }
        if (!any) {
            return;
        }
        double limit = JUMP_SIGMAS * SIGMAS_PER_MAD * Medians.of(sorted, count);
        for (int k = 1; k < sound.length; k++) {
            if (changes[k] > Math.max(limit, leastChange(series.values[sound[k]]))) {
                faults[sound[k]] = LeftOut.SWITCHING;
            }
        }
    }

    private boolean unbroken(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!settled[i] || series.gapAfter(i)) {
                return false;
            }
        }
        return true;
    }

    /** A change smaller than this is ordinary scatter or drift, however quiet the sensor. */
    private double leastChange(double value) {
        double size = Math.abs(value);
        double ordinary =
                switch (channel) {
                    case PRESSURE, OUTLET_PRESSURE -> Math.max(0.015, 0.04 * size);
                    case LEVEL -> Math.max(1, 0.03 * size);
                    case FREQUENCY -> 1;
                    default -> 0.06 * size;
                };
        return Math.max(ordinary, Math.min(1.1 * tick, COARSEST_SHARE * size));
    }

    /** The step of a coarse sensor's last digit: the least of its changes, if it makes enough of them to tell. */
    private double tick() {
        double least = Double.POSITIVE_INFINITY;
        int changes = 0;
        for (int i = 1; i < settled.length; i++) {
            if (settled[i] && settled[i - 1] && series.values[i] != series.values[i - 1]) {
                least = Math.min(least, Math.abs(series.values[i] - series.values[i - 1]));
                changes++;
            }
        }
        return changes > HALF_WINDOW ? least : 0;
    }

    private int[] sound() {
        int[] indices = new int[settled.length];
        int count = 0;
        for (int i = 0; i < settled.length; i++) {
            if (settled[i] && faults[i] == null) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }
}
