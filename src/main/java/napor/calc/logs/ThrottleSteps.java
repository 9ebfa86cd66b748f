package napor.calc.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the stretches in which the valve was left alone: the longest level stretch of flow first, then either side. */
public final class ThrottleSteps {
    private static final int MOST_BLOCKS = 1000;
    private static final double SHORTEST_BLOCK_S = 10;
    private static final int FEWEST_BLOCKS = 3;
    /** A step's flow stays within the largest of these of its middle. */
    private static final double SHARE_OF_FLOW = 0.02;

    private static final double SHARE_OF_GREATEST = 0.01;
    private static final double SIGMAS = 3;
    /** The median of |x₁ − x₂| for normal scatter is its σ times this. */
    private static final double MEDIAN_DIFFERENCE_PER_SIGMA = 0.954;

    private static final double NO_FLOW_SHARE = 0.03;
    /** A pause much shorter than the steps is a part of turning the valve. */
    private static final double PAUSE_SHARE = 0.25;
    /** The level in the well settles for a while after each turn. */
    private static final double SETTLING_SHARE = 0.2;

    private static final double LAST_SHARE = 0.05;

    private final double[] blocks;
    private final double greatest;
    private final double leastTolerance;
    private final List<Stretch> found = new ArrayList<>();

    private record Stretch(int from, int until) {
        int length() {
            return until - from;
        }
    }

    private ThrottleSteps(double[] raw) {
        blocks = raw.clone();
        double[] differences = new double[raw.length];
        int count = 0;
        for (int i = 1; i + 1 < raw.length; i++) {
            if (!Double.isNaN(raw[i - 1] + raw[i] + raw[i + 1])) {
                blocks[i] = Medians.of(new double[] {raw[i - 1], raw[i], raw[i + 1]}, 3);
                if (raw[i] > 0) {
                    differences[count++] = Math.abs(raw[i] - raw[i - 1]);
                }
            }
        }
        greatest = Arrays.stream(blocks).filter(Double::isFinite).max().orElse(0);
        double sigma = count == 0 ? 0 : Medians.of(differences, count) / MEDIAN_DIFFERENCE_PER_SIGMA;
        leastTolerance = Math.max(SHARE_OF_GREATEST * greatest, SIGMAS * sigma);
    }

    /** The settled part of each step, in order of time, on the trace's clock. */
    public static List<Period> in(Trace flow) {
        double blockS =
                Math.max(Math.max(SHORTEST_BLOCK_S, flow.intervalS()), (flow.end() - flow.start()) / MOST_BLOCKS);
        ThrottleSteps steps = new ThrottleSteps(flow.blocks(blockS, 3 * blockS));
        steps.search(0, steps.blocks.length);
        if (steps.found.isEmpty()) {
            return List.of();
        }
        double[] lengths = steps.found.stream().mapToDouble(Stretch::length).toArray();
        // By time, so that many pauses do not pass for the usual step; but one long run must not either.
        double usual =
                Math.min(new Quantiles(lengths, lengths).at(0.5), 3 * Medians.of(lengths.clone(), lengths.length));
        return steps.joined().stream()
                .filter(stretch -> stretch.length() >= PAUSE_SHARE * usual)
                .map(stretch -> new Period(
                        Math.round(flow.start() + blockS * (stretch.from + SETTLING_SHARE * stretch.length())),
                        Math.round(flow.start() + blockS * (stretch.until - LAST_SHARE * stretch.length()))))
                .toList();
    }

    private void search(int from, int until) {
        Stretch longest = new Stretch(from, from);
        for (int first = from; until - first > longest.length(); first++) {
            int end = levelUntil(first, until);
            if (end - first > longest.length()) {
                longest = new Stretch(first, end);
            }
        }
        if (longest.length() >= FEWEST_BLOCKS) {
            search(from, longest.from);
            if (middle(longest) > NO_FLOW_SHARE * greatest) {
                found.add(longest);
            }
            search(longest.until, until);
        }
    }

    private int levelUntil(int first, int until) {
        double low = blocks[first];
        double high = blocks[first];
        for (int i = first; i < until; i++) {
            low = Math.min(low, blocks[i]);
            high = Math.max(high, blocks[i]);
            if (Double.isNaN(blocks[i]) || high - low > 2 * tolerance(high)) {
                return i;
            }
        }
        return until;
    }

    /** A step that a short disturbance cut in two is one step. */
    private List<Stretch> joined() {
        List<Stretch> whole = new ArrayList<>();
        for (Stretch next : found) {
            Stretch last = whole.isEmpty() ? null : whole.get(whole.size() - 1);
            if (last != null
                    && next.from - last.until <= PAUSE_SHARE * (last.length() + next.length())
                    && Math.abs(middle(next) - middle(last)) <= tolerance(middle(next))) {
                whole.set(whole.size() - 1, new Stretch(last.from, next.until));
            } else {
                whole.add(next);
            }
        }
        return whole;
    }

    private double tolerance(double flow) {
        return Math.max(leastTolerance, SHARE_OF_FLOW * flow);
    }

    private double middle(Stretch stretch) {
        double[] within = Arrays.stream(blocks, stretch.from, stretch.until)
                .filter(Double::isFinite)
                .toArray();
        return Medians.of(within, within.length);
    }
}
