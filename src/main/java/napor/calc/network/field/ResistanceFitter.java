package napor.calc.network.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import napor.calc.network.Branch;
import napor.calc.network.Law;
import napor.calc.network.PipeLaw;
import napor.calc.network.PumpLaw;
import napor.calc.network.RegulatorLaw;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Least squares by Gauss and Newton on the logarithms of friction factors: one for all pipes, and one more for each of
 * those that lose most. Weak priors keep a pipe that the logs say nothing about with the rest, and each well has a
 * constant error of its own, so that a gauge's offset is not taken for friction.
 *
 * <p>Where a well logs both flow and pressure, its flow is fed in as measured and its head compared: then neither the
 * pump's curve nor the water level can lead the fit astray. That is not done among regulating valves, where a forced flow may fit no head at all.
 */
final class ResistanceFitter {
    private static final double COMMON_SPREAD = 0.7;
    private static final double OWN_SPREAD = 0.8;
    private static final double OFFSET_SPREAD_M = 0.8;
    private static final double READING_SPREAD_M = 0.3;
    /** More hours of one regime than this add nothing: what is left is not noise. */
    private static final int FULL_WEIGHT_HOURS = 24;

    private static final double MOST_FACTOR = 20;
    private static final double NUDGE = 0.01;
    private static final int MOST_ROUNDS = 10;
    /** Pipes with a factor of their own, times branches: it bounds the work on a town's network. */
    private static final int MOST_WORK = 16_000;

    private static final int MOST_OWN = 40;

    /** A pump that gives its logged flow whatever the head. */
    private record Metered(double startFlowM3h) implements Law {
        private static final double STIFFNESS = 1e5;

        @Override
        public void at(double flowM3h, Tangent tangent) {
            tangent.set(STIFFNESS * (flowM3h - startFlowM3h), STIFFNESS);
        }
    }

    private record Sample(int regime, int pump, LoggedRegime.Logged logged, double weight) {}

    private final WellField field;
    private final List<LoggedRegime> logs;
    private final Solver solver;
    private final boolean regulated;
    private final List<Sample> samples = new ArrayList<>();
    private final int[] pipes;

    ResistanceFitter(WellField field, List<LoggedRegime> logged) {
        this.field = field;
        this.solver = new Solver(field.network());
        this.regulated = field.network().branches().stream().anyMatch(branch -> branch.law() instanceof RegulatorLaw);
        BitSet cutOff = field.cutOff();
        this.logs = logged.stream()
                .filter(regime ->
                        !regime.running().intersects(cutOff) && solve(regime).isSolved())
                .toList();
        for (int i = 0; i < logs.size(); i++) {
            double weight = Math.sqrt(Math.min(1, (double) logs.get(i).hours() / FULL_WEIGHT_HOURS)) / READING_SPREAD_M;
            for (Map.Entry<Integer, LoggedRegime.Logged> well :
                    logs.get(i).readings().entrySet()) {
                if (well.getValue().flowM3h() != null || well.getValue().headM() != null) {
                    samples.add(new Sample(i, well.getKey(), well.getValue(), weight));
                }
            }
        }
        this.pipes = pipesByLoss();
    }

    Optional<ResistanceFit> fit() {
        if (samples.isEmpty() || pipes.length == 0) {
            return Optional.empty();
        }
        int own = Math.min(
                pipes.length,
                Math.min(MOST_OWN, MOST_WORK / field.network().branches().size()));
        double[] logFactors = new double[1 + own];
        double[] misses = missesM(logFactors);
        double before = rootMeanSquare(misses);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] step = step(logFactors, misses);
            double longest = Arrays.stream(step).map(Math::abs).max().orElse(0);
            for (int j = 0; j < step.length; j++) {
                logFactors[j] += step[j] / Math.max(1, longest);
            }
            misses = missesM(logFactors);
            if (longest < NUDGE) {
                break;
            }
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        for (int i = 0; i < pipes.length; i++) {
            factors.put(field.network().branches().get(pipes[i]).id(), factor(logFactors, i));
        }
        return Optional.of(new ResistanceFit(factors, before, rootMeanSquare(misses)));
    }

    /** The wells' offsets are linear, so they are found anew in each step and not kept. */
    private double[] step(double[] logFactors, double[] misses) {
        int count = logFactors.length;
        int unknowns = count + field.pumps().size();
        RealMatrix design = MatrixUtils.createRealMatrix(samples.size() + unknowns, unknowns);
        double[] wanted = new double[samples.size() + unknowns];
        for (int j = 0; j < count; j++) {
            double[] nudged = logFactors.clone();
            nudged[j] += NUDGE;
            double[] moved = missesM(nudged);
            for (int i = 0; i < samples.size(); i++) {
                design.setEntry(i, j, samples.get(i).weight() * (moved[i] - misses[i]) / NUDGE);
            }
        }
        for (int i = 0; i < samples.size(); i++) {
            design.setEntry(i, count + samples.get(i).pump(), samples.get(i).weight());
            wanted[i] = -samples.get(i).weight() * misses[i];
        }
        for (int j = 0; j < unknowns; j++) {
            double spread = j == 0 ? COMMON_SPREAD : j < count ? OWN_SPREAD : OFFSET_SPREAD_M;
            design.setEntry(samples.size() + j, j, 1 / spread);
            wanted[samples.size() + j] = j < count ? -logFactors[j] / spread : 0;
        }
        return Arrays.copyOf(
                new QRDecomposition(design)
                        .getSolver()
                        .solve(MatrixUtils.createRealVector(wanted))
                        .toArray(),
                count);
    }

    /** The model's head less the logged one. A well with no gauge is missed by the head that its flow error stands for. */
    private double[] missesM(double[] logFactors) {
        for (int i = 0; i < pipes.length; i++) {
            solver.setLaw(
                    pipes[i],
                    ((PipeLaw) field.network().branches().get(pipes[i]).law()).times(factor(logFactors, i)));
        }
        List<NetworkSolution> solutions =
                logs.stream().map(regime -> solve(regime).orRefuse()).toList();
        return samples.stream()
                .mapToDouble(sample -> missM(sample, solutions.get(sample.regime())))
                .toArray();
    }

    private double missM(Sample sample, NetworkSolution solution) {
        int branch = field.branchOf(sample.pump());
        Double headM = sample.logged().headM();
        if (headM != null) {
            return Objects.requireNonNullElse(solution.headM(field.network().to(branch)), headM) - headM;
        }
        PumpLaw law = logs.get(sample.regime()).lawOf(field, sample.pump());
        return law.lossM(Objects.requireNonNull(sample.logged().flowM3h())) - law.lossM(solution.flowM3h(branch));
    }

    private NetworkSolution solve(LoggedRegime regime) {
        regime.setUp(field, solver);
        regime.readings().forEach((pump, logged) -> {
            Double flowM3h = logged.flowM3h();
            if (flowM3h != null && logged.headM() != null && !regulated) {
                solver.setLaw(field.branchOf(pump), new Metered(flowM3h));
            }
        });
        return solver.solveAgain();
    }

    /** The pipes that carried water, those that wasted most energy first. */
    private int[] pipesByLoss() {
        List<Branch> branches = field.network().branches();
        double[] wasted = new double[branches.size()];
        for (LoggedRegime regime : logs) {
            NetworkSolution solution = solve(regime);
            for (int k = 0; k < wasted.length; k++) {
                if (branches.get(k).law() instanceof PipeLaw pipe && Math.abs(solution.flowM3h(k)) > 0.01) {
                    wasted[k] += regime.hours() * solution.flowM3h(k) * pipe.lossM(solution.flowM3h(k));
                }
            }
        }
        return IntStream.range(0, wasted.length)
                .filter(k -> wasted[k] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -wasted[k]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double factor(double[] logFactors, int pipe) {
        double factor = Math.exp(logFactors[0] + (pipe + 1 < logFactors.length ? logFactors[pipe + 1] : 0));
        return Math.max(1 / MOST_FACTOR, Math.min(MOST_FACTOR, factor));
    }

    private double rootMeanSquare(double[] misses) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < misses.length; i++) {
            double weight = samples.get(i).weight() * samples.get(i).weight();
            sum += weight * misses[i] * misses[i];
            weights += weight;
        }
        return Math.sqrt(sum / weights);
    }
}
