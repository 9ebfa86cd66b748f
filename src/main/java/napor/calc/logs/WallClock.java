package napor.calc.logs;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Turns the local times of one well's rows, in the order of the file, into moments across the clock changes. */
public final class WallClock {
    /** The answer for a time that the clocks skipped. */
    public static final long SKIPPED = Long.MIN_VALUE;

    private final ZoneRules rules;
    /** What was read at each moment of the repeated hours met so far. */
    private final Map<Long, double[]> repeated = new HashMap<>();

    private long previous = SKIPPED;

    public WallClock(ZoneId zone) {
        this.rules = zone.getRules();
    }

    /**
     * When the clocks go back, an hour's times come twice. A row takes the one of its two moments that is nearer to the
     * row before it, unless its channels have been read at that moment already.
     *
     * @param values the row's readings, NaN where it has none
     */
    public long epochSecond(LocalDateTime local, double[] values) {
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change == null) {
            previous = local.toEpochSecond(rules.getOffset(local));
            return previous;
        }
        if (change.isGap()) {
            return SKIPPED;
        }
        long earlier = local.toEpochSecond(change.getOffsetBefore());
        long later = local.toEpochSecond(change.getOffsetAfter());
        boolean laterIsNearer = previous != SKIPPED && Math.abs(later - previous) < Math.abs(earlier - previous);
        long nearer = laterIsNearer ? later : earlier;
        long other = laterIsNearer ? earlier : later;
        previous = isFree(nearer, values) || (!isFree(other, values) && !repeats(other, values)) ? nearer : other;
        double[] read = repeated.computeIfAbsent(previous, moment -> values.clone());
        Arrays.setAll(read, i -> Double.isNaN(read[i]) ? values[i] : read[i]);
        return previous;
    }

    public boolean metRepeatedHour() {
        return !repeated.isEmpty();
    }

    private boolean isFree(long moment, double[] values) {
        double[] read = repeated.get(moment);
        for (int i = 0; read != null && i < values.length; i++) {
            if (!Double.isNaN(values[i]) && !Double.isNaN(read[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean repeats(long moment, double[] values) {
        double[] read = repeated.get(moment);
        for (int i = 0; read != null && i < values.length; i++) {
            if (!Double.isNaN(values[i]) && values[i] != read[i]) {
                return false;
            }
        }
        return true;
    }
}
