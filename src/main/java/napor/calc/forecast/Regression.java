package napor.calc.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Weighted least squares with a normal prior about zero on each effect. A row also has the effect of at most one group.
 * The groups' block of the normal equations is thus diagonal, and is eliminated (the Schur complement), so the cost
 * grows only in proportion to their number.
 */
final class Regression {
    static final int NO_GROUP = -1;

    private final double[] effects;
    private final double[][] covariance;
    private final Group[] groups;

    /** The columns that are not zero, their values, and the group. */
    static final class Row {
        final int[] columns;
        final double[] values;
        final int group;

        Row(int[] columns, double[] values, int group) {
            this.columns = columns;
            this.values = values;
            this.group = group;
        }

        double times(double[] vector) {
            double sum = 0;
            for (int i = 0; i < columns.length; i++) {
                sum += values[i] * vector[columns[i]];
            }
            return sum;
        }

        void addTo(double[] vector, double times) {
            for (int i = 0; i < columns.length; i++) {
                vector[columns[i]] += times * values[i];
            }
        }
    }

    record Observation(Row row, double value, double variance) {}

    private static final class Group {
        final double[] rowSum;
        final double[] covariance;
        double precision;
        double pull;
        double effect;
        double variance;

        Group(int columns, double priorVariance) {
            rowSum = new double[columns];
            covariance = new double[columns];
            precision = 1 / priorVariance;
        }
    }

    /** There must be at least one column. */
    Regression(List<Double> priorVariances, int groupCount, double groupVariance, List<Observation> observations) {
        int size = priorVariances.size();
        double[][] precision = new double[size][size];
        double[] pull = new double[size];
        for (int column = 0; column < size; column++) {
            precision[column][column] = 1 / priorVariances.get(column);
        }
        groups = new Group[groupCount];
        Arrays.setAll(groups, any -> new Group(size, groupVariance));
        for (Observation each : observations) {
            double weight = 1 / each.variance();
            Row row = each.row();
            row.addTo(pull, weight * each.value());
            for (int i = 0; i < row.columns.length; i++) {
                row.addTo(precision[row.columns[i]], weight * row.values[i]);
            }
            if (row.group != NO_GROUP) {
                Group group = groups[row.group];
                row.addTo(group.rowSum, weight);
                group.precision += weight;
                group.pull += weight * each.value();
            }
        }
        Row[] links = Arrays.stream(groups).map(group -> sparse(group.rowSum)).toArray(Row[]::new);
        for (int index = 0; index < groupCount; index++) {
            eliminate(groups[index], links[index], precision, pull);
        }
        RealMatrix inverse = inverseOf(precision);
        effects = inverse.operate(pull);
        covariance = inverse.getData();
        for (int index = 0; index < groupCount; index++) {
            substitute(groups[index], links[index]);
        }
    }

    double mean(Row row) {
        return row.times(effects) + (row.group == NO_GROUP ? 0 : groups[row.group].effect);
    }

    /** Of the mean. */
    double variance(Row row) {
        double variance = 0;
        for (int i = 0; i < row.columns.length; i++) {
            variance += row.values[i] * row.times(covariance[row.columns[i]]);
        }
        return row.group == NO_GROUP
                ? variance
                : variance + 2 * row.times(groups[row.group].covariance) + groups[row.group].variance;
    }

    private static void eliminate(Group group, Row link, double[][] precision, double[] pull) {
        link.addTo(pull, -group.pull / group.precision);
        for (int i = 0; i < link.columns.length; i++) {
            link.addTo(precision[link.columns[i]], -link.values[i] / group.precision);
        }
    }

    private void substitute(Group group, Row link) {
        Arrays.setAll(group.covariance, column -> -link.times(covariance[column]) / group.precision);
        group.effect = (group.pull - link.times(effects)) / group.precision;
        group.variance = (1 - link.times(group.covariance)) / group.precision;
    }

    private static Row sparse(double[] vector) {
        int[] columns = IntStream.range(0, vector.length)
                .filter(column -> vector[column] != 0)
                .toArray();
        return new Row(
                columns,
                Arrays.stream(columns).mapToDouble(column -> vector[column]).toArray(),
                NO_GROUP);
    }

    /** Rounding leaves the two halves a hair apart, which the decomposition would refuse. */
    private static RealMatrix inverseOf(double[][] symmetric) {
        for (int row = 0; row < symmetric.length; row++) {
            for (int column = 0; column < row; column++) {
                symmetric[row][column] = symmetric[column][row];
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(symmetric, false))
                .getSolver()
                .getInverse();
    }
}
