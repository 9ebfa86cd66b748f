package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Bayes's rule for one installation. For each shape and level of error, the first-year loss A is integrated over a grid
 * in ln A that covers its likelihood. No random number is drawn.
 */
final class Posterior {
    private static final int NODES = 28;
    private static final double SPAN_IN_ERRORS = 5;
    private static final double LEAST_RATE_M = 0.01;
    private static final double GREATEST_RATE_M = 200;

    /** A skewed belief about A is kept as this many normal pieces. */
    private static final int PIECES = 3;

    private static final double NEGLIGIBLE = 2e-4;

    private final List<Case> cases = new ArrayList<>();
    private double peak = Double.NEGATIVE_INFINITY;

    /** A normal piece of the belief: one shape, one level of error, and a range of A. */
    record Piece(int shape, double factor, double weight, double firstYearM, double firstYearVariance) {}

    private static final class Case {
        final int shape;
        final int level;
        final double factor;
        final double[] logRates = new double[NODES];
        final double[] masses = new double[NODES];

        Case(int shape, int level, double factor) {
            this.shape = shape;
            this.level = level;
            this.factor = factor;
        }

        int index() {
            return shape * Shares.LEVELS + level;
        }
    }

    Posterior(Evidence evidence, DoubleUnaryOperator logPrior) {
        for (int shape = 0; shape < Shares.SHAPES; shape++) {
            for (int level = 0; level < Shares.LEVELS; level++) {
                cases.add(integrate(evidence, logPrior, new Case(shape, level, evidence.factor(level))));
            }
        }
        for (Case each : cases) {
            for (int node = 0; node < NODES; node++) {
                each.masses[node] = Math.exp(each.masses[node] - peak);
            }
        }
    }

    /** By shape and level, but for a common factor. */
    double[] likelihoods() {
        double[] table = new double[Shares.SHAPES * Shares.LEVELS];
        for (Case each : cases) {
            for (double mass : each.masses) {
                table[each.index()] += mass;
            }
        }
        return table;
    }

    LogRate logRate(Shares shares) {
        Moments moments = new Moments();
        for (Case each : cases) {
            double share = shares.weight(each.shape, each.level);
            for (int node = 0; node < NODES; node++) {
                moments.add(share * each.masses[node], each.logRates[node]);
            }
        }
        return new LogRate(moments.mean(), moments.variance());
    }

    /** Their weights add up to one, less what was negligible. */
    List<Piece> pieces(Shares shares) {
        double[] likelihoods = likelihoods();
        double total = cases.stream()
                .mapToDouble(each -> shares.weight(each.shape, each.level) * likelihoods[each.index()])
                .sum();
        List<Piece> pieces = new ArrayList<>();
        for (Case each : cases) {
            double scale = shares.weight(each.shape, each.level) / total;
            double mass = likelihoods[each.index()];
            if (scale * mass > NEGLIGIBLE) {
                cut(each, mass, scale, pieces);
            }
        }
        return pieces;
    }

    private static void cut(Case whole, double mass, double scale, List<Piece> pieces) {
        Moments[] parts = new Moments[PIECES];
        Arrays.setAll(parts, part -> new Moments());
        double below = 0;
        for (int node = 0; node < NODES; node++) {
            double own = whole.masses[node];
            int part = Math.min(PIECES - 1, (int) (PIECES * (below + own / 2) / mass));
            parts[part].add(own, Math.exp(whole.logRates[node]));
            below += own;
        }
        for (Moments part : parts) {
            if (part.weight > 0) {
                pieces.add(new Piece(whole.shape, whole.factor, scale * part.weight, part.mean(), part.variance()));
            }
        }
    }

    /** Leaves logarithms in the masses, since they may all be too small for a double. */
    private Case integrate(Evidence evidence, DoubleUnaryOperator logPrior, Case each) {
        Evidence.Fit fit = evidence.fits().get(each.shape);
        double factor = each.factor;
        double logFactor = Math.log(factor);
        double from = LEAST_RATE_M;
        double to = GREATEST_RATE_M;
        if (fit.precision() > 0) {
            double best = Math.max(0, fit.projection() / fit.precision());
            double span = SPAN_IN_ERRORS * factor / Math.sqrt(fit.precision());
            to = Math.min(best + span, GREATEST_RATE_M);
            from = Math.min(Math.max(best - span, Math.min(LEAST_RATE_M, to / 100)), to * (1 - 1e-6));
        }
        double step = Math.log(to / from) / NODES;
        double first = Math.log(from) + step / 2;
        double logStep = Math.log(step);
        double ratio = Math.exp(step);
        double rate = Math.exp(first);
        for (int node = 0; node < NODES; node++, rate *= ratio) {
            each.logRates[node] = first + node * step;
            each.masses[node] = logStep
                    + logPrior.applyAsDouble(each.logRates[node])
                    + evidence.logLikelihood(fit, rate, factor, logFactor);
            peak = Math.max(peak, each.masses[node]);
        }
        return each;
    }

    /** A weighted mean and variance. */
    private static final class Moments {
        double weight;
        double sum;
        double squares;

        void add(double mass, double value) {
            weight += mass;
            sum += mass * value;
            squares += mass * value * value;
        }

        double mean() {
            return sum / weight;
        }

        double variance() {
            return Math.max(0, squares / weight - mean() * mean());
        }
    }
}
