package napor.calc.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import napor.calc.forecast.Regression.Observation;
import napor.calc.forecast.Regression.Row;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RegressionTest {
    private static final int COLUMNS = 5;
    private static final int GROUPS = 7;
    private static final double GROUP_VARIANCE = 0.3;

    static LongStream seeds() {
        return LongStream.range(0, 10);
    }

    /** The sum of two effects has a prior variance of 1 + 3; a reading of 10 with a variance of 4 halves it. */
    @Test
    void weighsOneReadingAgainstThePrior() {
        Row row = new Row(new int[] {0}, new double[] {1}, 0);
        Regression fitted = new Regression(List.of(1.0), 1, 3, List.of(new Observation(row, 10, 4)));
        assertThat(fitted.mean(row)).isCloseTo(5, within(1e-12));
        assertThat(fitted.variance(row)).isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithInvertingTheWholeMatrix(long seed) {
        Random random = new Random(seed);
        List<Double> priors = random.doubles(COLUMNS, 0.1, 2).boxed().toList();
        RealMatrix precision = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, COLUMNS + GROUPS)
                .mapToDouble(column -> 1 / (column < COLUMNS ? priors.get(column) : GROUP_VARIANCE))
                .toArray());
        RealVector pull = new ArrayRealVector(COLUMNS + GROUPS);
        List<Observation> observations = new ArrayList<>();
        for (int count = 0; count < 4 * seed; count++) {
            Observation each = new Observation(anyRow(random), random.nextGaussian(), random.nextDouble(0.05, 1));
            observations.add(each);
            RealVector row = whole(each.row());
            precision = precision.add(row.outerProduct(row).scalarMultiply(1 / each.variance()));
            pull = pull.add(row.mapMultiply(each.value() / each.variance()));
        }
        RealMatrix covariance = MatrixUtils.inverse(precision);
        Regression fitted = new Regression(priors, GROUPS, GROUP_VARIANCE, observations);
        for (int count = 0; count < 20; count++) {
            Row asked = anyRow(random);
            RealVector row = whole(asked);
            assertThat(fitted.mean(asked)).isCloseTo(row.dotProduct(covariance.operate(pull)), within(1e-9));
            assertThat(fitted.variance(asked)).isCloseTo(row.dotProduct(covariance.operate(row)), within(1e-9));
        }
    }

    private static Row anyRow(Random random) {
        int[] columns =
                IntStream.range(0, COLUMNS).filter(any -> random.nextBoolean()).toArray();
        return new Row(
                columns, random.doubles(columns.length, -2, 2).toArray(), random.nextInt(Regression.NO_GROUP, GROUPS));
    }

    private static RealVector whole(Row row) {
        RealVector vector = new ArrayRealVector(COLUMNS + GROUPS);
        for (int i = 0; i < row.columns.length; i++) {
            vector.setEntry(row.columns[i], row.values[i]);
        }
        if (row.group != Regression.NO_GROUP) {
            vector.setEntry(COLUMNS + row.group, 1);
        }
        return vector;
    }
}
