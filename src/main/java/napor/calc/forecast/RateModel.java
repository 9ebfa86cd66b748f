package napor.calc.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.forecast.Traits.Trait;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * How fast pumps like a given one wear: ln A = the fleet's level + an effect for each trait + a term for the head + the
 * pump's own part. Each effect has a normal prior about zero, so a trait seen on few pumps counts for little
 * (a multilevel regression).
 */
final class RateModel {
    /** Before any data: 3 m in the first year for a pump of 70 m, and twice that for one of four times the head. */
    private static final double USUAL_RATE_M = 3;

    private static final double USUAL_HEAD_M = 70;
    private static final double HEAD_EXPONENT = 0.5;

    private static final double FLEET_VARIANCE = 0.6 * 0.6;
    private static final double HEAD_VARIANCE = 0.5 * 0.5;
    private static final double TRAIT_VARIANCE = 0.25 * 0.25;
    static final double OWN_VARIANCE = 0.55 * 0.55;

    /** {@link #OWN_VARIANCE} counts as so many pumps. */
    private static final double BUILT_IN_PUMPS = 6;

    private static final int ROUNDS = 6;

    private final Map<String, Integer> columns = new HashMap<>();
    private double[] effects = new double[0];
    private double[][] covariance = new double[0][0];
    private double ownVariance = OWN_VARIANCE;

    /** A pump, and what its own readings say of its rate. */
    record Example(Track track, LogRate rate) {}

    private record Term(String name, double value, double priorVariance) {}

    RateModel(List<Example> examples) {
        List<Double> priorVariances = new ArrayList<>();
        for (Example example : examples) {
            for (Term term : terms(example.track())) {
                if (columns.putIfAbsent(term.name(), columns.size()) == null) {
                    priorVariances.add(term.priorVariance());
                }
            }
        }
        if (!examples.isEmpty()) {
            regress(examples, priorVariances);
            for (int round = 0; round < ROUNDS; round++) {
                ownVariance = reestimatedOwnVariance(examples);
                regress(examples, priorVariances);
            }
        }
    }

    static double usualLogRate(Track track) {
        return Math.log(USUAL_RATE_M) + HEAD_EXPONENT * Math.log(track.headM() / USUAL_HEAD_M);
    }

    /** For this pump, from the others alone: if it was an example itself, its own part is taken out again. */
    LogRate priorFor(Track track, @Nullable LogRate ownExample) {
        LogRate likePumps = likePumps(track);
        return (ownExample == null ? likePumps : likePumps.without(ownExample.widened(ownVariance)))
                .widened(ownVariance);
    }

    private LogRate likePumps(Track track) {
        double mean = usualLogRate(track);
        double variance = 0;
        List<Term> terms = terms(track);
        for (Term term : terms) {
            Integer column = columns.get(term.name());
            if (column == null) {
                variance += term.value() * term.value() * term.priorVariance();
                continue;
            }
            mean += term.value() * effects[column];
            for (Term other : terms) {
                Integer row = columns.get(other.name());
                variance += row == null ? 0 : term.value() * other.value() * covariance[column][row];
            }
        }
        return new LogRate(mean, variance);
    }

    /** The normal equations of weighted least squares, with the priors on the diagonal. */
    private void regress(List<Example> examples, List<Double> priorVariances) {
        int size = columns.size();
        double[][] precision = new double[size][size];
        double[] pull = new double[size];
        for (int column = 0; column < size; column++) {
            precision[column][column] = 1 / priorVariances.get(column);
        }
        for (Example example : examples) {
            double weight = 1 / (example.rate().variance() + ownVariance);
            List<Term> terms = terms(example.track());
            for (Term term : terms) {
                int column = column(term);
                pull[column] += weight * term.value() * (example.rate().mean() - usualLogRate(example.track()));
                for (Term other : terms) {
                    precision[column][column(other)] += weight * (term.value() * other.value());
                }
            }
        }
        RealMatrix inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(precision, false))
                .getSolver()
                .getInverse();
        effects = inverse.operate(pull);
        covariance = inverse.getData();
    }

    /** One step of expectation–maximisation: the mean expected square of the pumps' own parts. */
    private double reestimatedOwnVariance(List<Example> examples) {
        double squares = BUILT_IN_PUMPS * OWN_VARIANCE;
        for (Example example : examples) {
            LogRate fitted = likePumps(example.track());
            double residual = example.rate().mean() - fitted.mean();
            double shrink = ownVariance / (ownVariance + example.rate().variance());
            squares += shrink * shrink * (residual * residual + fitted.variance()) + (1 - shrink) * ownVariance;
        }
        return squares / (BUILT_IN_PUMPS + examples.size());
    }

    private int column(Term term) {
        return Objects.requireNonNull(columns.get(term.name()));
    }

    private static List<Term> terms(Track track) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term("fleet", 1, FLEET_VARIANCE));
        terms.add(new Term("head", Math.log(track.headM() / USUAL_HEAD_M), HEAD_VARIANCE));
        for (Trait trait : Trait.values()) {
            String value = track.traits().values().get(trait);
            if (value != null) {
                terms.add(new Term(trait + " " + value, 1, TRAIT_VARIANCE));
            }
        }
        return terms;
    }
}
