package napor.calc.network.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Looks for the best set of pumps where there are too many to try. Around a set it solves each single switch, adds
 * their effects up to foresee the switching of two to four pumps at once, and solves the most promising of those. Then
 * it moves to the best set that it has not yet looked around. It uses no chance, so the answer is always the same.
 */
final class SetSearch {
    private static final int MOST_SWITCHED = 4;
    /** With more pumps than this, fours would take longer to list than to solve. */
    private static final int FOURS_UP_TO = 45;
    /** Added effects miss how switched pumps push on each other: so much of their flow is given the benefit of doubt. */
    private static final double DOUBT = 0.02;

    private record Guess(double rank, List<Integer> switched) {}

    private final Regimes regimes;
    private final int[] free;
    private final double demandM3h;
    private final double[] flowChange;
    private final double[] powerChange;
    private final int[] chosen = new int[MOST_SWITCHED];
    private final PriorityQueue<Guess> sure =
            new PriorityQueue<>(Comparator.comparingDouble(Guess::rank).reversed());
    private final PriorityQueue<Guess> doubtful =
            new PriorityQueue<>(Comparator.comparingDouble(Guess::rank).reversed());

    SetSearch(Regimes regimes, int[] free, double demandM3h) {
        this.regimes = regimes;
        this.free = free;
        this.demandM3h = demandM3h;
        this.flowChange = new double[free.length];
        this.powerChange = new double[free.length];
    }

    /** Solves about so many new sets. What it finds is left in the regimes. */
    void run(int solves) {
        int limit = regimes.solved() + solves;
        Set<BitSet> seen = new HashSet<>();
        Comparator<Regime> better = Comparator.comparingDouble(
                        (Regime regime) -> Math.max(0, demandM3h - regime.flowM3h()))
                .thenComparingDouble(Regime::rank);
        for (int round = 0; round <= solves / Math.max(1, free.length) && regimes.solved() < limit; round++) {
            Regime centre = regimes.usable().stream()
                    .filter(regime -> !seen.contains(regime.running()))
                    .min(better)
                    .orElse(null);
            if (centre == null) {
                return;
            }
            seen.add(centre.running());
            lookAround(centre);
        }
    }

    /** Starts the pumps in the order of their kWh/m³ when alone, which gives a first set for every demand. */
    static List<Regime> chain(Regimes regimes, BitSet forced, int[] free) {
        List<Regime> chain = new ArrayList<>();
        BitSet running = forced;
        if (regimes.isUsable(running)) {
            chain.add(regimes.of(running));
        }
        List<Integer> order = Arrays.stream(free)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        pump -> regimes.of(switched(forced, pump)).rank()))
                .toList();
        for (int pump : order) {
            BitSet more = switched(running, pump);
            if (regimes.isUsable(more)) {
                chain.add(regimes.of(more));
            }
            // A pump that cannot deliver beside the others is passed over.
            running = regimes.isUsable(more) || chain.isEmpty() ? more : running;
        }
        return chain;
    }

    private void lookAround(Regime centre) {
        for (int i = 0; i < free.length; i++) {
            Regime next = regimes.of(switched(centre.running(), free[i]));
            flowChange[i] = next.flowM3h() - centre.flowM3h();
            powerChange[i] = next.powerKw() - centre.powerKw();
        }
        guess(0, 0, centre.flowM3h(), centre.powerKw(), 0);
        for (PriorityQueue<Guess> guesses : List.of(sure, doubtful)) {
            while (!guesses.isEmpty()) {
                BitSet running = (BitSet) centre.running().clone();
                guesses.remove().switched().forEach(i -> running.flip(free[i]));
                regimes.of(running);
            }
        }
    }

    private void guess(int depth, int first, double flowM3h, double powerKw, double movedM3h) {
        boolean deeper = depth + 1 < (free.length <= FOURS_UP_TO ? MOST_SWITCHED : MOST_SWITCHED - 1);
        for (int i = first; i < free.length; i++) {
            chosen[depth] = i;
            double flow = flowM3h + flowChange[i];
            double power = powerKw + powerChange[i];
            double moved = movedM3h + Math.abs(flowChange[i]);
            if (depth > 0 && flow > 0 && flow + DOUBT * moved >= demandM3h) {
                keep(flow >= demandM3h ? sure : doubtful, power / flow, depth + 1);
            }
            if (deeper) {
                guess(depth + 1, i + 1, flow, power, moved);
            }
        }
    }

    private void keep(PriorityQueue<Guess> guesses, double rank, int count) {
        if (guesses.size() >= free.length) {
            if (rank >= guesses.element().rank()) {
                return;
            }
            guesses.remove();
        }
        guesses.add(new Guess(rank, Arrays.stream(chosen, 0, count).boxed().toList()));
    }

    private static BitSet switched(BitSet set, int pump) {
        BitSet other = (BitSet) set.clone();
        other.flip(pump);
        return other;
    }
}
