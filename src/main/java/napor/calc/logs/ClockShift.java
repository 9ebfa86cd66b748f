package napor.calc.logs;

import java.util.Arrays;

/**
 * How far a logger's clock is from the flowmeter's. Each turn of the valve moves flow, pressure and power at the same
 * moment, so the shift is the one at which the two traces' changes correlate best.
 *
 * @param seconds what to add to the logger's times
 * @param sure false if the traces have too little in common; the shift is then zero
 */
public record ClockShift(long seconds, boolean sure) {
    private static final int MOST_BLOCKS = 4000;
    /** A valve is turned in about this long. */
    private static final double TURN_S = 20;

    /** Times the median change: anything smaller is the sensor's scatter. */
    private static final double SCATTER = 5;

    private static final double LEAST_CORRELATION = 0.4;
    /** Evenly spaced steps also match one step off. Clocks that agree nearly as well are taken to be right. */
    private static final double NEARLY_AS_WELL = 0.95;

    private static final double AGREEING_S = 60;

    public static ClockShift of(Trace logger, Trace flow) {
        double longest = Math.max(logger.end() - logger.start(), flow.end() - flow.start());
        double blockS = Math.max(1, Math.ceil(longest / MOST_BLOCKS));
        double turnS = Math.max(TURN_S, Math.max(logger.intervalS(), flow.intervalS()));
        double[] ours = changes(logger, blockS, turnS);
        double[] theirs = changes(flow, blockS, turnS);
        double best = 0;
        double bestShift = 0;
        double bestAgreeing = 0;
        double agreeingShift = 0;
        double least = Math.min(energy(ours), energy(theirs));
        for (int lag = 1 - ours.length; lag < theirs.length; lag++) {
            double correlation = correlation(ours, theirs, lag, least);
            double shift = flow.start() + lag * blockS - logger.start();
            if (correlation > best) {
                best = correlation;
                bestShift = shift;
            }
            if (Math.abs(shift) <= AGREEING_S && correlation > bestAgreeing) {
                bestAgreeing = correlation;
                agreeingShift = shift;
            }
        }
        if (best < LEAST_CORRELATION) {
            return new ClockShift(0, false);
        }
        return new ClockShift(Math.round(bestAgreeing >= NEARLY_AS_WELL * best ? agreeingShift : bestShift), true);
    }

    /** A short overlap cannot score well by chance. */
    private static double correlation(double[] ours, double[] theirs, int lag, double leastEnergy) {
        double product = 0;
        double ourEnergy = 0;
        double theirEnergy = 0;
        for (int i = Math.max(0, -lag); i < Math.min(ours.length, theirs.length - lag); i++) {
            product += ours[i] * theirs[i + lag];
            ourEnergy += ours[i] * ours[i];
            theirEnergy += theirs[i + lag] * theirs[i + lag];
        }
        double scale = Math.sqrt(Math.max(ourEnergy, leastEnergy) * Math.max(theirEnergy, leastEnergy));
        return scale == 0 ? 0 : product / scale;
    }

    /** How far the mean after each moment is from the mean before it; a start or a stop counts as one turn. */
    private static double[] changes(Trace trace, double blockS, double turnS) {
        double[] blocks = trace.blocks(blockS, Double.POSITIVE_INFINITY);
        int half = (int) Math.ceil(turnS / blockS);
        double[] sums = new double[blocks.length + 1];
        for (int i = 0; i < blocks.length; i++) {
            sums[i + 1] = sums[i] + blocks[i] - blocks[0];
        }
        double[] changes = new double[blocks.length];
        for (int i = half; i + half <= blocks.length; i++) {
            changes[i] = Math.abs(sums[i + half] - 2 * sums[i] + sums[i - half]);
        }
        double scatter = SCATTER * Medians.of(changes.clone(), changes.length);
        double[] turns = Arrays.stream(changes)
                .filter(change -> change > scatter)
                .sorted()
                .toArray();
        double cap = turns.length == 0 ? 1 : turns[(turns.length - 1) * 3 / 4];
        return Arrays.stream(changes)
                .map(change -> change > scatter ? Math.sqrt(Math.min(1, change / cap)) : 0)
                .toArray();
    }

    private static double energy(double[] changes) {
        return Arrays.stream(changes).map(change -> change * change).sum();
    }
}
