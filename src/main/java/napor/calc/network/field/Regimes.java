package napor.calc.network.field;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.network.PumpLaw;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Solves sets of a field's pumps, each set once. */
final class Regimes {
    private final WellField field;
    private final Solver solver;
    private final int[] branches;
    private final PumpLaw[] laws;
    private final BitSet forced;
    private final Map<BitSet, Regime> known = new LinkedHashMap<>();
    private final Set<Regime> usable = new LinkedHashSet<>();
    private @Nullable NetworkSolution failure;

    Regimes(WellField field, BitSet forced) {
        this.field = field;
        this.forced = forced;
        this.solver = new Solver(field.network());
        this.branches =
                IntStream.range(0, field.pumps().size()).map(field::branchOf).toArray();
        this.laws = IntStream.range(0, branches.length).mapToObj(field::lawOf).toArray(PumpLaw[]::new);
    }

    /** A set that cannot be solved delivers nothing. */
    Regime of(BitSet running) {
        return known.computeIfAbsent(running, this::solve);
    }

    boolean isUsable(BitSet running) {
        return usable.contains(of(running));
    }

    int solved() {
        return known.size();
    }

    /** The sets met so far in which no pump runs for nothing, unless it was told to. */
    Set<Regime> usable() {
        return usable;
    }

    /** Throws the solver's reason if no set could be solved at all. */
    void refuseIfUnsolvable() {
        if (usable.isEmpty() && failure != null) {
            failure.orRefuse();
        }
    }

    private Regime solve(BitSet running) {
        for (int pump = 0; pump < branches.length; pump++) {
            solver.setOpen(branches[pump], running.get(pump));
        }
        NetworkSolution solution = solver.solveAgain();
        if (!solution.isSolved()) {
            failure = solution;
            return new Regime(running, 0, 0);
        }
        double flowM3h = 0;
        double powerKw = 0;
        boolean idle = false;
        for (int pump = running.nextSetBit(0); pump >= 0; pump = running.nextSetBit(pump + 1)) {
            double flow = solution.flowM3h(branches[pump]);
            flowM3h += field.pumps().get(pump).booster() ? 0 : flow;
            powerKw += field.pumps().get(pump).powerKw(laws[pump], flow);
            idle |= flow <= 0 && !forced.get(pump);
        }
        Regime regime = new Regime(running, flowM3h, powerKw);
        if (!idle) {
            usable.add(regime);
        }
        return regime;
    }
}
