package napor.imports.plausibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.TestPoint;
import napor.imports.values.FileUnit;

/** Whether measured points look like a pump's curve, and like this pump's. */
final class CurveDoubts {
    /** A point that lies off the curve through the others. */
    record Outlier(int index, double expectedHeadM) {}

    /** Three points fit any parabola, so the others must be four. */
    private static final int LEAST_POINTS = 5;

    private static final double LEAST_OUTLIER_SHARE = 0.06;
    private static final double TIMES_THE_SCATTER = 6;

    private CurveDoubts() {}

    /** The point without which the rest fit best, if it is far from them. Among few, one at which the head rises. */
    static Optional<Outlier> outlier(List<TestPoint> points) {
        double leastM = LEAST_OUTLIER_SHARE
                * points.stream().mapToDouble(TestPoint::headM).max().orElse(0);
        Optional<Outlier> found = Optional.empty();
        double leastScatter = Double.MAX_VALUE;
        for (int i = 0; i < points.size() && points.size() >= LEAST_POINTS; i++) {
            int left = i;
            List<TestPoint> others = IntStream.range(0, points.size())
                    .filter(j -> j != left)
                    .mapToObj(points::get)
                    .toList();
            HeadCurve curve = HeadCurve.fit(others).orElse(null);
            double scatter = curve == null
                    ? Double.MAX_VALUE
                    : Math.sqrt(others.stream()
                            .mapToDouble(point -> Math.pow(point.headM() - curve.headM(point.flowM3h()), 2))
                            .average()
                            .orElseThrow());
            if (curve != null && scatter < leastScatter) {
                leastScatter = scatter;
                double flow = points.get(i).flowM3h();
                // Past the others' range the parabola is a guess, and real curves bend at both ends.
                boolean within = others.stream().anyMatch(point -> point.flowM3h() <= flow)
                        && others.stream().anyMatch(point -> point.flowM3h() >= flow);
                boolean far = Math.abs(points.get(i).headM() - curve.headM(flow))
                        > Math.max(leastM, TIMES_THE_SCATTER * scatter) * (within ? 1 : 2.5);
                found = far ? Optional.of(new Outlier(i, curve.headM(flow))) : Optional.empty();
            }
        }
        return found;
    }

    /** The first point with clearly more head than one at a lower flow has; −1 if there is none. */
    static int rising(List<TestPoint> points) {
        return IntStream.range(0, points.size())
                .filter(i -> points.stream()
                        .anyMatch(lower -> lower.flowM3h() < points.get(i).flowM3h()
                                && points.get(i).headM() > lower.headM() * (1 + 2 * LEAST_OUTLIER_SHARE)))
                .findFirst()
                .orElse(-1);
    }

    /**
     * The unit in which the figures would make sense.
     *
     * @param ratioAt the figures over what is expected, were they multiplied by a factor
     */
    static Optional<FileUnit> likelyUnit(
            FileUnit target, FileUnit read, List<FileUnit> candidates, DoubleUnaryOperator ratioAt, double tolerance) {
        DoubleUnaryOperator misfit = factor -> Math.abs(Math.log(Math.max(ratioAt.applyAsDouble(factor), 1e-9)));
        return candidates.stream()
                .filter(unit -> misfit.applyAsDouble(factor(target, read, unit)) < Math.log(tolerance))
                // Bar and kgf/cm² are too close to tell apart, so near equals go by the order given.
                .min(Comparator.comparingLong(
                        unit -> Math.round(misfit.applyAsDouble(factor(target, read, unit)) / 0.25)));
    }

    static double factor(FileUnit target, FileUnit read, FileUnit meant) {
        return target.from(1, meant) / target.from(1, read);
    }

    static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
