package napor.calc.network;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;

/** Points joined by straight lines, with the first and the last carried on. One point is a constant. */
public final class Polyline {
    private final double[] x;
    private final double[] y;

    public Polyline(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
        Require.between("points", y.length, Math.max(1, x.length), x.length);
        for (int i = 0; i < x.length; i++) {
            Require.finite("x", x[i]);
            Require.finite("y", y[i]);
            if (i > 0 && x[i] <= x[i - 1]) {
                throw new OutOfRange("x", Message.of("network.curveOrder"));
            }
        }
    }

    public static Polyline of(double[] x, DoubleUnaryOperator function) {
        return new Polyline(x, Arrays.stream(x).map(function).toArray());
    }

    public int size() {
        return x.length;
    }

    public double x(int point) {
        return x[point];
    }

    public double y(int point) {
        return y[point];
    }

    public double lastX() {
        return x[x.length - 1];
    }

    public double at(double value) {
        int start = segment(value);
        return y[start] + slope(start) * (value - x[start]);
    }

    public double slopeAt(double value) {
        return slope(segment(value));
    }

    private double slope(int start) {
        return x.length == 1 ? 0 : (y[start + 1] - y[start]) / (x[start + 1] - x[start]);
    }

    private int segment(double value) {
        int found = Arrays.binarySearch(x, value);
        return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
    }
}
