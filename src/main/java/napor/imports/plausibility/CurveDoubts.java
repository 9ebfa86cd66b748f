package napor.imports.plausibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.pump.TestPoint;
import napor.tabular.values.FileUnit;

/** Whether measured points look like a pump's curve, and like this pump's. */
final class CurveDoubts {
    private static final double LEAST_RISE = 1.12;

    private CurveDoubts() {}

    /** The first point with clearly more head than one at a lower flow has; −1 if there is none. */
    static int rising(List<TestPoint> points) {
        return IntStream.range(0, points.size())
                .filter(i -> points.stream()
                        .anyMatch(lower -> lower.flowM3h() < points.get(i).flowM3h()
                                && points.get(i).headM() > lower.headM() * LEAST_RISE))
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
