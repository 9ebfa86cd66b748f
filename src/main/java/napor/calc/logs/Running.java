package napor.calc.logs;

import org.jspecify.annotations.Nullable;

/** When the pump ran, on the clock of the channel that tells it: flow, power or frequency. */
final class Running {
    /** Under these a reading is a sensor's zero drift, or a control cabinet's own draw. */
    static final double LEAST_FLOW_M3H = 1;

    static final double LEAST_POWER_KW = 0.3;
    private static final double LEAST_FREQUENCY_HZ = 5;
    private static final double LEAST_SHARE_OF_USUAL = 0.05;
    /** Where flow and power disagree, each is believed only from here up. */
    private static final double SURE_FLOW_M3H = 5;

    private static final double SURE_POWER_KW = 1.5;
    private static final double SURE_SHARE_OF_USUAL = 0.3;
    private static final long SETTLING_S = 300;
    private static final long RUN_DOWN_S = 30;
    /** A last reading this far under the one before it is a mean over an interval that the pump did not finish. */
    private static final double PART_INTERVAL_SHARE = 0.96;

    final Channel channel;
    final ChannelReadings series;
    private final double usual;
    private final @Nullable LeftOut[] reasons;
    private final boolean[] starts;
    /** When the unbroken run or stop that a reading belongs to began. It also names that run. */
    private final long[] since;

    /** The power series is a second opinion on the flow; it may be empty. */
    Running(Channel channel, ChannelReadings series, ChannelReadings power) {
        this.channel = channel;
        this.series = series;
        double floor =
                switch (channel) {
                    case FLOW -> LEAST_FLOW_M3H;
                    case POWER -> LEAST_POWER_KW;
                    default -> LEAST_FREQUENCY_HZ;
                };
        usual = series.typicalAbove(floor);
        reasons = new LeftOut[series.size()];
        starts = new boolean[series.size()];
        since = new long[series.size()];
        double least = Math.max(floor, LEAST_SHARE_OF_USUAL * usual);
        double usualKw = Double.NaN;
        for (int i = 0; i < series.size(); i++) {
            double powerKw = channel == Channel.FLOW ? readWith(i, power) : Double.NaN;
            if (series.values[i] <= least) {
                boolean draws = powerKw > SURE_POWER_KW;
                usualKw = draws && Double.isNaN(usualKw) ? power.typicalAbove(LEAST_POWER_KW) : usualKw;
                reasons[i] = draws && powerKw > SURE_SHARE_OF_USUAL * usualKw ? LeftOut.NO_FLOW : LeftOut.STOPPED;
            } else if (powerKw <= LEAST_POWER_KW && series.values[i] < SURE_FLOW_M3H) {
                reasons[i] = LeftOut.STOPPED;
            }
        }
        markStarts();
        markEnds();
    }

    /** Why the pump was not running steadily at this reading, as far as starts and stops tell. */
    @Nullable
    LeftOut reason(int i) {
        return reasons[i];
    }

    boolean runs(int i) {
        return reasons[i] != LeftOut.STOPPED;
    }

    boolean starts(int i) {
        return starts[i];
    }

    long since(int i) {
        return since[i];
    }

    /** Whether another channel's reading at this moment was surely taken in settled running. */
    boolean settledAt(long second) {
        int i = series.covering(second);
        return i >= 0 && reasons[i] == null && (series.times[i] == second || series.gapAfter(i) || runs(i + 1));
    }

    /** How long the pump had surely stood at this moment. */
    long stoodFor(long second) {
        int i = series.covering(second);
        boolean stands = i >= 0 && !runs(i) && (series.times[i] == second || series.gapAfter(i) || !runs(i + 1));
        return stands ? second - since[i] : 0;
    }

    /** The part of its interval that the pump ran, taking a low reading of a long interval for a mean over it. */
    double share(int i, boolean partial) {
        if (!runs(i)) {
            return 0;
        }
        if (!partial || series.seconds(i) < SETTLING_S) {
            return 1;
        }
        double full = settled(i + 1) ? series.values[i + 1] : settled(i - 1) ? series.values[i - 1] : usual;
        return Math.min(1, series.values[i] / full);
    }

    private boolean settled(int i) {
        return i >= 0 && i < reasons.length && reasons[i] == null;
    }

    /** The power logged with this flow. One from another clock may be from the other side of a start. */
    private double readWith(int i, ChannelReadings power) {
        int j = power.covering(series.times[i]);
        return j >= 0 && power.times[j] == series.times[i] ? power.values[j] : Double.NaN;
    }

    private void markStarts() {
        long settledFrom = Long.MIN_VALUE;
        for (int i = 0; i < reasons.length; i++) {
            boolean changed = i > 0 && runs(i) != runs(i - 1);
            since[i] = i == 0 || changed || series.gapAfter(i - 1) ? series.times[i] : since[i - 1];
            starts[i] = changed && runs(i);
            if (starts[i]) {
                settledFrom = series.times[i] + SETTLING_S;
            }
            if (reasons[i] == null && series.times[i] < settledFrom) {
                reasons[i] = LeftOut.START;
            }
        }
    }

    private void markEnds() {
        for (int stop = 1; stop < reasons.length; stop++) {
            if (runs(stop) || !settled(stop - 1)) {
                continue;
            }
            double full = settled(stop - 2) ? series.values[stop - 2] : usual;
            if (series.values[stop - 1] < PART_INTERVAL_SHARE * full) {
                reasons[stop - 1] = LeftOut.PART_INTERVAL;
            }
            for (int i = stop - 1; i >= 0 && runs(i) && series.times[stop] - series.times[i] <= RUN_DOWN_S; i--) {
                if (reasons[i] == null) {
                    reasons[i] = LeftOut.PART_INTERVAL;
                }
            }
        }
    }
}
