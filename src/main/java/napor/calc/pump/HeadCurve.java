package napor.calc.pump;

import java.util.List;
import java.util.Optional;
import napor.calc.Require;

/** H(Q) = c − aQ² − bQ, with H in m and Q in m³/h (Ivashechkin et al. 2021, eq. 11). */
public record HeadCurve(double c, double a, double b) {
    public HeadCurve {
        Require.finite("c", c);
        Require.finite("a", a);
        Require.finite("b", b);
    }

    /** Least squares. Two distinct flows give the parabola with b = 0; fewer give nothing. */
    public static Optional<HeadCurve> fit(List<TestPoint> points) {
        double[] flows = points.stream().mapToDouble(TestPoint::flowM3h).toArray();
        double[] heads = points.stream().mapToDouble(TestPoint::headM).toArray();
        return (Quadratic.distinct(flows) == 2
                        ? Optional.of(Quadratic.fitPowers(flows, heads, 0, 2))
                        : Quadratic.fit(flows, heads))
                .map(fit -> new HeadCurve(fit.constant(), 0.0 - fit.square(), 0.0 - fit.linear()));
    }

    /** The usual shape through a rated point: H = H_n(4/3 − (Q/Q_n)²/3). */
    public static HeadCurve throughRatedPoint(double flowM3h, double headM) {
        Require.positive("ratedFlowM3h", flowM3h);
        Require.positive("ratedHeadM", headM);
        return new HeadCurve(4 * headM / 3, headM / (3 * flowM3h * flowM3h), 0);
    }

    /** Never below zero. */
    public double headM(double flowM3h) {
        return Math.max(0, c - flowM3h * (b + a * flowM3h));
    }

    /** The worn curve, H_t(Q) = H₀(Q) − ΔH (eq. 13, 15). */
    public HeadCurve lowered(double headLossM) {
        return new HeadCurve(c - headLossM, a, b);
    }

    /** The share of its speed at which the curve passes through a point: the root of c·n² − bQ·n − aQ² = H. */
    public double speedRatioFor(double flowM3h, double headM) {
        double linear = b * flowM3h;
        double discriminant = linear * linear + 4 * c * (a * flowM3h * flowM3h + headM);
        return c <= 0 ? Double.POSITIVE_INFINITY : (linear + Math.sqrt(Math.max(0, discriminant))) / (2 * c);
    }

    /** The curve at this share of its speed, by the affinity laws. */
    public HeadCurve atSpeedRatio(double ratio) {
        Require.positive("speed", ratio);
        return new HeadCurve(c * ratio * ratio, a, b * ratio);
    }
}
