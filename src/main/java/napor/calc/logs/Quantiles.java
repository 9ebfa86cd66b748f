package napor.calc.logs;

import java.util.Arrays;
import napor.calc.Require;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** Weighted quantiles. Each value stands at the middle of its weight, and the line between neighbours is straight. */
public final class Quantiles {
    private final double[] values;
    private final double[] positions;

    public Quantiles(double[] values, double[] weights) {
        Require.positive("values", values.length);
        this.values = values.clone();
        this.positions = weights.clone();
        if (StatUtils.min(weights) == StatUtils.max(weights)) {
            Arrays.sort(this.values);
        } else {
            MathArrays.sortInPlace(this.values, positions);
        }
        double total = Require.positive("weights", StatUtils.sum(weights));
        double before = 0;
        for (int i = 0; i < positions.length; i++) {
            double weight = positions[i];
            positions[i] = (before + weight / 2) / total;
            before += weight;
        }
    }

    public double at(double share) {
        int found = Arrays.binarySearch(positions, share);
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        if (above == 0 || above == values.length) {
            return values[Math.min(above, values.length - 1)];
        }
        double part = (share - positions[above - 1]) / (positions[above] - positions[above - 1]);
        return Math.min(values[above], values[above - 1] + part * (values[above] - values[above - 1]));
    }

    public Band band() {
        return new Band(at(0.1), at(0.5), at(0.9));
    }
}
