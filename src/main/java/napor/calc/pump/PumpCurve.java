package napor.calc.pump;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Require;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * A pump's characteristic at rated speed.
 *
 * @param power the electrical input P1(Q) in kW, if it was measured
 * @param tested the flows that the points span; beyond them the curve is an extrapolation
 * @param typical null unless it is an estimate from a designation
 */
public record PumpCurve(
        HeadCurve head,
        @Nullable Quadratic power,
        FlowRange tested,
        double bestFlowM3h,
        @Nullable Typical typical) {
    /** The best efficiency of such a unit, and by what share of its head the estimate may be off the maker's curve. */
    public record Typical(double efficiencyPct, double headErrorShare) {}

    private static final int SEARCH_STEPS = 1000;
    /** An estimate's range, as a share of the rated flow: about what makers print. */
    private static final double ESTIMATE_REACH = 1.4;
    /** No operating point is sought beyond this multiple of the largest tested flow. */
    private static final double EXTRAPOLATION_REACH = 2;

    public PumpCurve {
        Require.positive("bestFlowM3h", bestFlowM3h);
    }

    public PumpCurve(HeadCurve head, @Nullable Quadratic power, FlowRange tested, double bestFlowM3h) {
        this(head, power, tested, bestFlowM3h, null);
    }

    public PumpCurve typically(Typical figures) {
        return new PumpCurve(head, power, tested, bestFlowM3h, figures);
    }

    /**
     * Fits head and power. The best flow is where Q·H/P1 is greatest within the tested range; with no power it is the
     * rated flow, and with neither, the flow of greatest hydraulic power.
     *
     * @return empty if the points fix no curve, or one whose head does not fall with flow
     */
    public static Optional<PumpCurve> fit(List<TestPoint> points, @Nullable Double ratedFlowM3h) {
        HeadCurve head = HeadCurve.fit(points).orElse(null);
        if (head == null) {
            return Optional.empty();
        }
        FlowRange tested = span(points);
        if (head.headM(tested.highM3h()) >= head.headM(tested.lowM3h())) {
            return Optional.empty();
        }
        List<TestPoint> powered =
                points.stream().filter(point -> point.powerKw() != null).toList();
        Quadratic power = fitPower(powered, tested);
        double best;
        if (power != null) {
            best = greatest(tested, flow -> flow * head.headM(flow) / power.at(flow));
        } else {
            best = ratedFlowM3h != null ? ratedFlowM3h : greatest(tested, flow -> flow * head.headM(flow));
        }
        return best > 0 && head.headM(best) > 0
                ? Optional.of(new PumpCurve(head, power, tested, best))
                : Optional.empty();
    }

    /** The usual shape through a rated point, with no power. */
    public static PumpCurve estimate(double ratedFlowM3h, double ratedHeadM) {
        return new PumpCurve(
                HeadCurve.throughRatedPoint(ratedFlowM3h, ratedHeadM),
                null,
                new FlowRange(0, ESTIMATE_REACH * ratedFlowM3h),
                ratedFlowM3h);
    }

    public double headM(double flowM3h) {
        return head.headM(flowM3h);
    }

    public double bestHeadM() {
        return head.headM(bestFlowM3h);
    }

    /** P1; null with no power curve, or where its extrapolation is no longer positive. */
    public @Nullable Double powerKw(double flowM3h) {
        return power == null || power.at(flowM3h) <= 0 ? null : power.at(flowM3h);
    }

    /** Of pump and motor together. */
    public @Nullable Double efficiencyPct(double flowM3h) {
        Double powerKw = powerKw(flowM3h);
        return powerKw == null ? null : Power.efficiencyPct(flowM3h, headM(flowM3h), powerKw);
    }

    /** The same pump with so much less head. Its power and best flow stay the baseline's. */
    public PumpCurve lowered(double headLossM) {
        return new PumpCurve(head.lowered(headLossM), power, tested, bestFlowM3h, typical);
    }

    /** The same pump at this share of its speed, by the affinity laws. */
    public PumpCurve atSpeedRatio(double n) {
        return new PumpCurve(
                head.atSpeedRatio(n),
                power == null
                        ? null
                        : new Quadratic(power.constant() * n * n * n, power.linear() * n * n, power.square() * n),
                new FlowRange(tested.lowM3h() * n, tested.highM3h() * n),
                bestFlowM3h * n,
                typical);
    }

    /**
     * The largest flow at which the pump gives the head that a system asks for at that flow.
     *
     * @return zero if it cannot lift the water at all; at most twice the largest tested flow
     */
    public double flowAgainst(DoubleUnaryOperator requiredHeadM) {
        DoubleUnaryOperator surplus = flow -> headM(flow) - requiredHeadM.applyAsDouble(flow);
        double reach = EXTRAPOLATION_REACH * tested.highM3h();
        if (head.a() < 0) {
            // A convex fit turns upwards past its lowest point, which no pump does.
            reach = Math.min(reach, Math.max(tested.highM3h(), -head.b() / (2 * head.a())));
        }
        if (surplus.applyAsDouble(reach) > 0) {
            return reach;
        }
        int steps = 20;
        for (int step = steps - 1; step >= 0; step--) {
            double low = reach * step / steps;
            if (surplus.applyAsDouble(low) > 0) {
                return new BrentSolver(1e-9).solve(200, surplus::applyAsDouble, low, reach * (step + 1) / steps);
            }
        }
        return 0;
    }

    /** A quadratic, or a line through two flows; null unless it is positive over the whole tested range. */
    private static @Nullable Quadratic fitPower(List<TestPoint> powered, FlowRange tested) {
        double[] flows = powered.stream().mapToDouble(TestPoint::flowM3h).toArray();
        double[] powers = powered.stream()
                .mapToDouble(point -> Objects.requireNonNull(point.powerKw()))
                .toArray();
        Quadratic power = Quadratic.distinct(flows) == 2
                ? Quadratic.fitPowers(flows, powers, 0, 1)
                : Quadratic.fit(flows, powers).orElse(null);
        return power != null && power.at(greatest(tested, flow -> -power.at(flow))) > 0 ? power : null;
    }

    private static FlowRange span(List<TestPoint> points) {
        DoubleSummaryStatistics flows =
                points.stream().mapToDouble(TestPoint::flowM3h).summaryStatistics();
        return new FlowRange(flows.getMin(), flows.getMax());
    }

    /** A scan rather than a local search, since the greatest value is often at an end. */
    private static double greatest(FlowRange range, DoubleUnaryOperator function) {
        double best = range.lowM3h();
        double bestValue = function.applyAsDouble(best);
        for (int step = 1; step <= SEARCH_STEPS; step++) {
            double flow = range.at((double) step / SEARCH_STEPS);
            double value = function.applyAsDouble(flow);
            if (value > bestValue) {
                best = flow;
                bestValue = value;
            }
        }
        return best;
    }
}
