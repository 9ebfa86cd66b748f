package napor.calc.pump;

import java.util.Arrays;
import java.util.Optional;
import napor.calc.Require;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** y = constant + linear·x + square·x². */
public record Quadratic(double constant, double linear, double square) {
    /** Abscissas closer than this share of the largest are repeats of one reading, and fix no shape. */
    private static final double DISTINCT_SHARE = 0.02;

    public Quadratic {
        Require.finite("constant", constant);
        Require.finite("linear", linear);
        Require.finite("square", square);
    }

    public double at(double x) {
        return constant + x * (linear + x * square);
    }

    /** Least squares. Empty with fewer than three distinct x, which must not be negative. */
    public static Optional<Quadratic> fit(double[] x, double[] y) {
        return distinct(x) < 3 ? Optional.empty() : Optional.of(fitPowers(x, y, 0, 1, 2));
    }

    /** How many clearly different values there are. */
    public static int distinct(double[] x) {
        double[] sorted = Arrays.stream(x).sorted().toArray();
        int count = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (double value : sorted) {
            if (value - last > DISTINCT_SHARE * sorted[sorted.length - 1]) {
                count++;
                last = value;
            }
        }
        return count;
    }

    /** Least squares on the given powers of x alone; x is scaled to at most one to keep the matrix well conditioned. */
    static Quadratic fitPowers(double[] x, double[] y, int... powers) {
        double scale = Arrays.stream(x).max().orElseThrow();
        RealMatrix design = MatrixUtils.createRealMatrix(x.length, powers.length);
        for (int row = 0; row < x.length; row++) {
            for (int column = 0; column < powers.length; column++) {
                design.setEntry(row, column, Math.pow(x[row] / scale, powers[column]));
            }
        }
        double[] solution = new QRDecomposition(design)
                .getSolver()
                .solve(MatrixUtils.createRealVector(y))
                .toArray();
        double[] byPower = new double[3];
        for (int column = 0; column < powers.length; column++) {
            byPower[powers[column]] = solution[column] / Math.pow(scale, powers[column]);
        }
        return new Quadratic(byPower[0], byPower[1], byPower[2]);
    }
}
