package napor.calc.pump;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A point that lies off the curve through the others. */
public record OffCurve(int index, double expectedHeadM) {
    /** Three points fit any parabola, so the others must be four. */
    private static final int LEAST_POINTS = 5;

    private static final double LEAST_SHARE = 0.06;
    private static final double TIMES_THE_SCATTER = 6;

    /** The point without which the rest fit best, if it is far from them. */
    public static Optional<OffCurve> among(List<TestPoint> points) {
        double leastM = LEAST_SHARE
                * points.stream().mapToDouble(TestPoint::headM).max().orElse(0);
        Optional<OffCurve> found = Optional.empty();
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
                found = far ? Optional.of(new OffCurve(i, curve.headM(flow))) : Optional.empty();
            }
        }
        return found;
    }
}
