package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final Map<Object, Integer> columns = new HashMap<>();
    private double[] effects = new double[0];
    private double[][] covariance = new double[0][0];
    private double ownVariance = OWN_VARIANCE;

    /** A pump, and what its own readings say of its rate. */
    record Example(Track track, LogRate rate) {}

    private record Term(Object name, double value, double priorVariance) {}

    /** A track's terms by their columns, and the variance of those that have none. */
    private static final class Row {
        final double usual;
        final int[] columns;
        final double[] values;
        final double unseenVariance;

        Row(Track track, Map<Object, Integer> known) {
            List<Term> terms = terms(track);
            int[] places = new int[terms.size()];
            double[] seen = new double[terms.size()];
            int count = 0;
            double unseen = 0;
            for (Term term : terms) {
                Integer column = known.get(term.name());
                if (column == null) {
                    unseen += term.value() * term.value() * term.priorVariance();
                } else {
                    places[count] = column;
                    seen[count++] = term.value();
                }
            }
            usual = usualLogRate(track);
            columns = Arrays.copyOf(places, count);
            values = Arrays.copyOf(seen, count);
            unseenVariance = unseen;
        }
    }

    private record Observed(Row row, LogRate rate) {}

    RateModel(List<Example> examples) {
        List<Double> priorVariances = new ArrayList<>();
        for (Example example : examples) {
            for (Term term : terms(example.track())) {
                if (columns.putIfAbsent(term.name(), columns.size()) == null) {
                    priorVariances.add(term.priorVariance());
                }
            }
        }
        List<Observed> observed = examples.stream()
                .map(example -> new Observed(new Row(example.track(), columns), example.rate()))
                .toList();
        if (!observed.isEmpty()) {
            regress(observed, priorVariances);
            for (int round = 0; round < ROUNDS; round++) {
                ownVariance = reestimatedOwnVariance(observed);
                regress(observed, priorVariances);
            }
        }
    }

    static double usualLogRate(Track track) {
        return Math.log(USUAL_RATE_M) + HEAD_EXPONENT * Math.log(track.headM() / USUAL_HEAD_M);
    }

    /** For this pump, from the others alone: if it was an example itself, its own part is taken out again. */
    LogRate priorFor(Track track, @Nullable LogRate ownExample) {
        LogRate likePumps = likePumps(new Row(track, columns));
        return (ownExample == null ? likePumps : likePumps.without(ownExample.widened(ownVariance)))
                .widened(ownVariance);
    }

    private LogRate likePumps(Row row) {
        double mean = row.usual;
        double variance = row.unseenVariance;
        for (int i = 0; i < row.columns.length; i++) {
            mean += row.values[i] * effects[row.columns[i]];
            for (int j = 0; j < row.columns.length; j++) {
                variance += row.values[i] * row.values[j] * covariance[row.columns[i]][row.columns[j]];
            }
        }
        return new LogRate(mean, variance);
    }

    /** The normal equations of weighted least squares, with the priors on the diagonal. */
    private void regress(List<Observed> examples, List<Double> priorVariances) {
        int size = columns.size();
        double[][] precision = new double[size][size];
        double[] pull = new double[size];
        for (int column = 0; column < size; column++) {
            precision[column][column] = 1 / priorVariances.get(column);
        }
        for (Observed example : examples) {
            double weight = 1 / (example.rate().variance() + ownVariance);
            Row row = example.row();
            for (int i = 0; i < row.columns.length; i++) {
                pull[row.columns[i]] += weight * row.values[i] * (example.rate().mean() - row.usual);
                for (int j = 0; j < row.columns.length; j++) {
                    precision[row.columns[i]][row.columns[j]] += weight * (row.values[i] * row.values[j]);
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
    private double reestimatedOwnVariance(List<Observed> examples) {
        double squares = BUILT_IN_PUMPS * OWN_VARIANCE;
        for (Observed example : examples) {
            LogRate fitted = likePumps(example.row());
            double residual = example.rate().mean() - fitted.mean();
            double shrink = ownVariance / (ownVariance + example.rate().variance());
            squares += shrink * shrink * (residual * residual + fitted.variance()) + (1 - shrink) * ownVariance;
        }
        return squares / (BUILT_IN_PUMPS + examples.size());
    }

    private static List<Term> terms(Track track) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term("fleet", 1, FLEET_VARIANCE));
        terms.add(new Term("head", Math.log(track.headM() / USUAL_HEAD_M), HEAD_VARIANCE));
        for (Trait trait : Trait.values()) {
            String value = track.traits().values().get(trait);
            if (value != null) {
                terms.add(new Term(Map.entry(trait, value), 1, TRAIT_VARIANCE));
            }
        }
        return terms;
    }
}
