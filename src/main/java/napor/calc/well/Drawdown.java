package napor.calc.well;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** s = B·Q + C·Qⁿ: the aquifer's loss and the well's own, with s in m and Q in m³/h. */
public record Drawdown(double b, double c, double exponent, double rmsErrorM) {
    private static final double LEAST_EXPONENT = 1.05;
    private static final double GREATEST_EXPONENT = 12;
    private static final int GRID = 40;
    private static final int REFINEMENTS = 6;

    /** A well loss under this share of the drawdown at the largest flow is rounding, and has no exponent. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    public double at(double flowM3h) {
        return b * flowM3h + c * Math.pow(flowM3h, exponent);
    }

    /** The aquifer's share of the drawdown. */
    public double efficiencyPct(double flowM3h) {
        return 100 * b * flowM3h / at(flowM3h);
    }

    /** Jacob (1947): n = 2, by regressing s/Q on Q. Null if B comes out negative. */
    static @Nullable Drawdown jacob(double[] flows, double[] drawdowns) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < flows.length; i++) {
            line.addData(flows[i], drawdowns[i] / flows[i]);
        }
        double wellLoss = Math.abs(line.getSlope()) * Arrays.stream(flows).max().orElseThrow();
        double c = wellLoss < NEGLIGIBLE_SHARE * line.getIntercept() ? 0 : line.getSlope();
        return line.getIntercept() < 0 ? null : scored(line.getIntercept(), c, 2, flows, drawdowns);
    }

    /** With no well loss: the mean of s/Q. */
    static Drawdown straight(double[] flows, double[] drawdowns) {
        double b = IntStream.range(0, flows.length)
                .mapToDouble(i -> drawdowns[i] / flows[i])
                .average()
                .orElseThrow();
        return scored(b, 0, 2, flows, drawdowns);
    }

    /**
     * Rorabaugh (1953), by least squares on s. For a given n the problem is linear in B and C, so only n is searched, on
     * ever finer grids. Null unless both losses are positive and n lies inside the searched range.
     */
    static @Nullable Drawdown rorabaugh(double[] flows, double[] drawdowns) {
        Drawdown best = withExponent(LEAST_EXPONENT, flows, drawdowns);
        double low = LEAST_EXPONENT;
        double high = GREATEST_EXPONENT;
        for (int round = 0; round < REFINEMENTS; round++) {
            double pitch = (high - low) / GRID;
            for (int i = 0; i <= GRID; i++) {
                Drawdown trial = withExponent(low + i * pitch, flows, drawdowns);
                best = trial.rmsErrorM < best.rmsErrorM ? trial : best;
            }
            low = Math.max(LEAST_EXPONENT, best.exponent - pitch);
            high = Math.min(GREATEST_EXPONENT, best.exponent + pitch);
        }
        double largest = Arrays.stream(flows).max().orElseThrow();
        boolean inside = best.exponent > LEAST_EXPONENT + 1e-3 && best.exponent < GREATEST_EXPONENT - 1e-3;
        return inside && best.b > 0 && best.efficiencyPct(largest) < 100 * (1 - NEGLIGIBLE_SHARE) && best.c > 0
                ? best
                : null;
    }

    /** The two normal equations, with flows scaled to at most one. */
    private static Drawdown withExponent(double exponent, double[] flows, double[] drawdowns) {
        double scale = Arrays.stream(flows).max().orElseThrow();
        double xx = 0;
        double xz = 0;
        double zz = 0;
        double xs = 0;
        double zs = 0;
        for (int i = 0; i < flows.length; i++) {
            double x = flows[i] / scale;
            double z = Math.pow(x, exponent);
            xx += x * x;
            xz += x * z;
            zz += z * z;
            xs += x * drawdowns[i];
            zs += z * drawdowns[i];
        }
        double determinant = xx * zz - xz * xz;
        double b = (xs * zz - zs * xz) / determinant / scale;
        double c = (zs * xx - xs * xz) / determinant / Math.pow(scale, exponent);
        return scored(b, c, exponent, flows, drawdowns);
    }

    private static Drawdown scored(double b, double c, double exponent, double[] flows, double[] drawdowns) {
        Drawdown law = new Drawdown(b, c, exponent, 0);
        double meanSquare = IntStream.range(0, flows.length)
                .mapToDouble(i -> Math.pow(law.at(flows[i]) - drawdowns[i], 2))
                .average()
                .orElseThrow();
        return new Drawdown(b, c, exponent, Math.sqrt(meanSquare));
    }
}
