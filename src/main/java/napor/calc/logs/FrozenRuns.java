package napor.calc.logs;

import java.util.Arrays;

/**
 * Finds where a sensor stuck: it repeats one value exactly, though before or after it moved at nearly every reading.
 * A coarse sensor, or a pressure held by a controller, repeats itself all the time and is not taken for stuck.
 */
final class FrozenRuns {
    private static final int FEWEST_REPEATS = 5;
    private static final long SHORTEST_S = 600;
    private static final int PAIRS_LOOKED_AT = 24;
    private static final int FEWEST_PAIRS = 5;
    private static final double MOST_TIES = 0.3;
    /** The chance of so many repeats by luck, at the sensor's own share of ties. */
    private static final double CHANCE = 1e-4;

    private FrozenRuns() {}

    /**
     * @param settled the readings taken in settled running, which alone tell how lively the sensor is
     * @param stuckBefore a moment up to which the sensor is known to have been stuck, or {@code Long.MIN_VALUE}
     */
    static boolean[] in(ChannelReadings series, boolean[] settled, long stuckBefore) {
        boolean[] frozen = new boolean[series.size()];
        int known = series.firstFrom(stuckBefore) - 1;
        for (int first = 0, end = 1; first < series.size(); first = end++) {
            while (end < series.size() && series.values[end] == series.values[first]) {
                end++;
            }
            if ((first <= known && known < end) || stuck(series, settled, first, end)) {
                Arrays.fill(frozen, first, end, true);
            }
        }
        return frozen;
    }

    private static boolean stuck(ChannelReadings series, boolean[] settled, int first, int end) {
        if (end - first < FEWEST_REPEATS || series.times[end - 1] - series.times[first] < SHORTEST_S) {
            return false;
        }
        int repeats = 0;
        for (int i = first; i < end; i++) {
            repeats += settled[i] ? 1 : 0;
        }
        int pairs = 0;
        int ties = 0;
        for (int step = -1; step <= 1; step += 2) {
            int enough = pairs + PAIRS_LOOKED_AT;
            for (int i = step < 0 ? first - 1 : end + 1; i > 0 && i < series.size() && pairs < enough; i += step) {
                if (settled[i] && settled[i - 1]) {
                    pairs++;
                    ties += series.values[i] == series.values[i - 1] ? 1 : 0;
                }
            }
        }
        double tieShare = (ties + 1.0) / (pairs + 2);
        return repeats >= FEWEST_REPEATS
                && pairs >= FEWEST_PAIRS
                && tieShare <= MOST_TIES
                && Math.pow(tieShare, repeats - 1) < CHANCE;
    }
}
