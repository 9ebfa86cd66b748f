package napor.calc.logs;

import java.util.Arrays;
import java.util.List;

/** Rates from a meter's running total. A rate belongs to the interval that begins at its reading. */
public final class Meter {
    private static final long HOUR_S = 3600;
    /** Over fewer ticks of the last digit, a rate would be mostly rounding. */
    private static final int FEWEST_TICKS = 30;

    private static final double FINEST_TICK = 0.002;
    /** A step back of less than this, in m³ or kWh, is the last digit trembling. */
    private static final double TREMBLE = 0.5;
    /** Times the usual rate: beyond it the meter was changed, or its reading came back after a fault. */
    private static final double JUMP = 5;

    private static final double RESTART = 1.5;

    private Meter() {}

    /** In m³/h or kW, from samples in order of time. */
    public static ChannelReadings rates(List<Sample> samples, Channel meter) {
        ChannelReadings totals = ChannelReadings.of(samples, meter, List.of());
        int[] kept = trusted(totals);
        int count = Math.max(0, kept.length - 1);
        long[] times = new long[count];
        long[] ends = new long[count];
        double[] rates = new double[count];
        for (int k = 0; k < count; k++) {
            times[k] = totals.times[kept[k]];
            ends[k] = totals.times[kept[k + 1]];
            rates[k] = perHour(totals.values[kept[k + 1]] - totals.values[kept[k]], ends[k] - times[k]);
        }
        double usual = new ChannelReadings(times, rates, ends, true).typicalAbove(0);
        int size = 0;
        for (int k = 0; k < count; k++) {
            double rate = rates[k] >= 0
                    ? rates[k]
                    : acrossReset(totals.values[kept[k]], totals.values[kept[k + 1]], ends[k] - times[k], usual);
            if (rate <= JUMP * usual) {
                times[size] = times[k];
                ends[size] = ends[k];
                rates[size++] = rate;
            }
        }
        return new ChannelReadings(
                Arrays.copyOf(times, size), Arrays.copyOf(rates, size), Arrays.copyOf(ends, size), true);
    }

    /** The counter ran past its last digit, or began again from zero. After any other fall the rate is unknown. */
    private static double acrossReset(double before, double after, long seconds, double usual) {
        if (before - after < TREMBLE) {
            return 0;
        }
        double capacity = Math.pow(10, Math.floor(Math.log10(before)) + 1);
        double rolledOver = perHour(capacity - before + after, seconds);
        if (rolledOver <= RESTART * usual) {
            return rolledOver;
        }
        double restarted = perHour(after, seconds);
        return after > 0 && restarted <= RESTART * usual ? restarted : Double.NaN;
    }

    /**
     * The readings that bound the intervals: the first of each hour, and within an hour those that are enough ticks
     * apart. A lone reading that its two neighbours contradict is none of them.
     */
    private static int[] trusted(ChannelReadings totals) {
        double enough = FEWEST_TICKS * tick(totals.values);
        int[] kept = new int[totals.size()];
        int count = 0;
        boolean lastOpensHour = true;
        for (int i = 0; i < totals.size(); i++) {
            if (count > 0) {
                int last = kept[count - 1];
                boolean end = i + 1 == totals.size();
                boolean opensHour = Math.floorDiv(totals.times[i], HOUR_S) != Math.floorDiv(totals.times[last], HOUR_S);
                boolean tooFew = Math.abs(totals.values[i] - totals.values[last]) < enough;
                if (!end
                        && (stray(totals.values[last], totals.values[i], totals.values[i + 1])
                                || (tooFew && !opensHour))) {
                    continue;
                }
                // The few ticks left over at the end of an hour join the interval before them.
                if (tooFew && !lastOpensHour) {
                    count--;
                }
                lastOpensHour = opensHour;
            }
            kept[count++] = i;
        }
        return Arrays.copyOf(kept, count);
    }

    /** What the counter's last digit is worth. */
    private static double tick(double[] totals) {
        double tick = 1;
        for (double total : totals) {
            while (tick > FINEST_TICK && Math.abs(total / tick - Math.rint(total / tick)) > 0.01) {
                tick /= 10;
            }
        }
        return tick;
    }

    private static boolean stray(double before, double value, double after) {
        return before <= after && (value < before - TREMBLE || value > after + TREMBLE);
    }

    private static double perHour(double amount, long seconds) {
        return amount * 3600 / seconds;
    }
}
