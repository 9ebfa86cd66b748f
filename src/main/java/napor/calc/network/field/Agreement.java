package napor.calc.network.field;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Model beside log for one well: means over the hours in which it ran, each solved with the neighbours that ran then.
 * A figure that the log lacks is null.
 */
public record Agreement(
        int pump,
        int hours,
        @Nullable Pair flowM3h,
        @Nullable Pair headM,
        @Nullable Pair powerKw) {
    /** A turbine meter is good to 2 %, and a pump's curve to as much again. */
    public static final double FLOW_TOLERANCE_PCT = 5;
    /** A class 1 gauge of 1.6 MPa is good to 1.6 m. */
    public static final double HEAD_TOLERANCE_M = 2;

    public record Pair(double logged, double modelled) {
        public double difference() {
            return modelled - logged;
        }

        public double differencePct() {
            return 100 * difference() / logged;
        }
    }

    public boolean isClose() {
        return (flowM3h == null || Math.abs(flowM3h.differencePct()) <= FLOW_TOLERANCE_PCT)
                && (headM == null || Math.abs(headM.difference()) <= HEAD_TOLERANCE_M);
    }

    /** For each pump that ran with its flow or its pressure logged. */
    public static List<Agreement> of(WellField field, List<LoggedRegime> logs) {
        Solver solver = new Solver(field.network());
        Map<Integer, Sums> sums = new TreeMap<>();
        for (LoggedRegime regime : logs) {
            regime.setUp(field, solver);
            NetworkSolution solution = solver.solveAgain();
            if (!solution.isSolved()) {
                continue;
            }
            regime.readings().forEach((pump, logged) -> {
                double flow = solution.flowM3h(field.branchOf(pump));
                Sums own = sums.computeIfAbsent(pump, key -> new Sums());
                own.hours += regime.hours();
                own.flow.add(regime.hours(), logged.flowM3h(), flow);
                own.head.add(
                        regime.hours(),
                        logged.headM(),
                        solution.headM(field.network().to(field.branchOf(pump))));
                own.power.add(
                        regime.hours(),
                        logged.powerKw(),
                        field.pumps().get(pump).powerKw(regime.lawOf(field, pump), flow));
            });
        }
        return sums.entrySet().stream()
                .map(each -> new Agreement(
                        each.getKey(),
                        each.getValue().hours,
                        each.getValue().flow.mean(),
                        each.getValue().head.mean(),
                        each.getValue().power.mean()))
                .filter(agreement -> agreement.flowM3h() != null || agreement.headM() != null)
                .toList();
    }

    private static final class Sums {
        private final Mean flow = new Mean();
        private final Mean head = new Mean();
        private final Mean power = new Mean();
        private int hours;
    }

    private static final class Mean {
        private double logged;
        private double modelled;
        private int hours;

        void add(int weight, @Nullable Double ofLog, @Nullable Double ofModel) {
            if (ofLog != null && ofModel != null) {
                logged += weight * ofLog;
                modelled += weight * ofModel;
                hours += weight;
            }
        }

        @Nullable
        Pair mean() {
            return hours == 0 ? null : new Pair(logged / hours, modelled / hours);
        }
    }
}
