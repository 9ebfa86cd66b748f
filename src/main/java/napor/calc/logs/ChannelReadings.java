package napor.calc.logs;

import java.util.Arrays;
import java.util.List;

/** One channel's readings on its own clock. Each stands for the time up to the next, unless a gap follows it. */
public final class ChannelReadings {
    private static final long HOUR_S = 3600;
    /** A day on which the clocks go back. */
    private static final long LONGEST_INTERVAL_S = 25 * HOUR_S;

    private static final int NEIGHBOURS = 4;
    /** In a regular log one missed reading is a gap. A log written on change has no interval to miss. */
    private static final double REGULAR_GAP = 1.5;

    private static final double IRREGULAR_GAP = 5;

    final long[] times;
    final double[] values;
    final long[] ends;
    /** Whether the values are rates from a meter, and so add up exactly. */
    final boolean metered;

    /** Searches mostly walk forward in time. */
    private int lastFound;

    ChannelReadings(long[] times, double[] values, long[] ends, boolean metered) {
        this.metered = metered;
        this.times = times;
        this.values = values;
        this.ends = ends;
    }

    /** Most logs read all their channels at once, so one that has the times of an earlier one shares its clock. */
    static ChannelReadings of(List<Sample> samples, Channel channel, List<ChannelReadings> earlier) {
        if (!hasAny(samples, channel)) {
            return new ChannelReadings(new long[0], new double[0], new long[0], false);
        }
        long[] times = new long[samples.size()];
        double[] values = new double[samples.size()];
        int size = 0;
        for (Sample sample : samples) {
            if (channel.isPossible(sample.value(channel))) {
                times[size] = sample.epochSecond();
                values[size++] = sample.value(channel);
            }
        }
        long[] read = size == times.length ? times : Arrays.copyOf(times, size);
        double[] known = size == values.length ? values : Arrays.copyOf(values, size);
        for (ChannelReadings other : earlier) {
            if (!other.metered && Arrays.equals(other.times, read)) {
                return new ChannelReadings(other.times, known, other.ends, false);
            }
        }
        long[] ends = new long[size];
        for (int i = 0; i < size; i++) {
            ends[i] = read[i] + standsFor(read, i);
        }
        return new ChannelReadings(read, known, ends, false);
    }

    private static boolean hasAny(List<Sample> samples, Channel channel) {
        for (Sample sample : samples) {
            if (sample.has(channel)) {
                return true;
            }
        }
        return false;
    }

    public int size() {
        return times.length;
    }

    public long time(int i) {
        return times[i];
    }

    public double value(int i) {
        return values[i];
    }

    public boolean gapAfter(int i) {
        return i + 1 == size() || ends[i] < times[i + 1];
    }

    long seconds(int i) {
        return ends[i] - times[i];
    }

    /** The index of the first reading at or after this moment; the size if there is none. */
    public int firstFrom(long second) {
        for (int near = lastFound; near <= lastFound + 1 && near < times.length; near++) {
            if (times[near] >= second && (near == 0 || times[near - 1] < second)) {
                lastFound = near;
                return near;
            }
        }
        int found = Arrays.binarySearch(times, second);
        int first = found >= 0 ? found : -found - 1;
        lastFound = first;
        return first;
    }

    /** The index of the reading that stands for this moment, or −1 in a gap. */
    public int covering(long second) {
        int i = firstFrom(second + 1) - 1;
        return i >= 0 && second < ends[i] ? i : -1;
    }

    int countIn(Period period) {
        return firstFrom(period.until()) - firstFrom(period.from());
    }

    /** The upper quartile of the readings over a floor: the running value, whatever the stops and spikes. */
    double typicalAbove(double floor) {
        double[] above = new double[size()];
        int count = 0;
        for (double value : values) {
            if (value > floor) {
                above[count++] = value;
            }
        }
        Arrays.sort(above, 0, count);
        return count == 0 ? floor : above[(count - 1) * 3 / 4];
    }

    private static long standsFor(long[] times, int i) {
        long next = i + 1 < times.length ? times[i + 1] - times[i] : Long.MAX_VALUE;
        if (next <= LONGEST_INTERVAL_S
                && i > 1
                && next == times[i] - times[i - 1]
                && next == times[i - 1] - times[i - 2]) {
            return next;
        }
        long[] intervals = new long[2 * NEIGHBOURS];
        int count = 0;
        for (int j = Math.max(0, i - NEIGHBOURS); j <= i + NEIGHBOURS && j + 1 < times.length; j++) {
            if (j != i) {
                intervals[count++] = times[j + 1] - times[j];
            }
        }
        if (count == 0) {
            return next <= LONGEST_INTERVAL_S ? next : HOUR_S;
        }
        Arrays.sort(intervals, 0, count);
        long shorter = intervals[(count - 1) / 4];
        long usual = Math.min(intervals[(count - 1) / 2], 24 * HOUR_S);
        long longer = intervals[(count - 1) * 3 / 4];
        double limit = usual <= 1.1 * shorter + 1 ? REGULAR_GAP * longer : IRREGULAR_GAP * longer;
        return next <= Math.min(limit, REGULAR_GAP * LONGEST_INTERVAL_S) ? next : Math.min(next, usual);
    }
}
