package napor.calc.network.field;

import java.util.ArrayList;
import java.util.List;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;

/**
 * One logged regime beside the best set for the same flow. Both are worked out by the model, so that the model's own
 * error is no part of the saving.
 */
public record LoggedSaving(int hours, Regime asRun, Regime best) {
    /** A set that gives this much less still counts as giving the same: no meter would tell. */
    private static final double SAME_FLOW_SHARE = 0.99;

    public double energyKwh() {
        return hours * asRun.powerKw();
    }

    /** At the same volume. */
    public double savingKwh() {
        return hours * asRun.flowM3h() * (asRun.rank() - best.rank());
    }

    public static double percent(List<LoggedSaving> savings) {
        double usedKwh = savings.stream().mapToDouble(LoggedSaving::energyKwh).sum();
        return usedKwh > 0
                ? 100 * savings.stream().mapToDouble(LoggedSaving::savingKwh).sum() / usedKwh
                : 0;
    }

    /** In the order of the logs. Where the dispatch knows nothing better, the best is what was run. */
    public static List<LoggedSaving> of(WellField field, List<LoggedRegime> logs, Dispatch dispatch) {
        Solver solver = new Solver(field.network());
        List<LoggedSaving> savings = new ArrayList<>();
        for (LoggedRegime logged : logs) {
            logged.setUp(field, solver);
            NetworkSolution solution = solver.solveAgain();
            double flowM3h = 0;
            double powerKw = 0;
            for (int pump : logged.running().stream().toArray()) {
                double flow = solution.flowM3h(field.branchOf(pump));
                flowM3h += field.pumps().get(pump).booster() ? 0 : flow;
                powerKw += field.pumps().get(pump).powerKw(logged.lawOf(field, pump), flow);
            }
            if (solution.isSolved() && flowM3h > 0) {
                Regime asRun = new Regime(logged.running(), flowM3h, powerKw);
                Regime best = dispatch.roughlyBest(SAME_FLOW_SHARE * flowM3h)
                        .filter(regime -> regime.rank() < asRun.rank()
                                && !regime.running().equals(asRun.running()))
                        .orElse(asRun);
                savings.add(new LoggedSaving(logged.hours(), asRun, best));
            }
        }
        return savings;
    }
}
