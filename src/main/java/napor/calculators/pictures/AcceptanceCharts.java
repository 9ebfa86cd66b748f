package napor.calculators.pictures;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.acceptance.BenchAcceptance;
import napor.calc.acceptance.Tolerances;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** A bench test's curve with the tolerance cross: whole, and close up. */
public final class AcceptanceCharts {
    /** The close-up reaches this share of the guarantee beyond the cross and the curve. */
    private static final double MARGIN = 0.06;

    private AcceptanceCharts() {}

    public static List<Chart> of(BenchAcceptance given, BenchAcceptance.Acceptance result) {
        PumpCurve curve = result.curve();
        double flow = given.guarantee().flowM3h();
        double head = given.guarantee().headM();
        Tolerances allowed = given.tolerances();
        Layer.Cross cross = new Layer.Cross(
                Message.of("acceptance.crossOf", given.grade()),
                flow,
                head,
                flow * (1 - allowed.flowBelowPct() / 100),
                flow * (1 + allowed.flowAbovePct() / 100),
                head * (1 - allowed.headBelowPct() / 100),
                head * (1 + allowed.headAbovePct() / 100));
        List<TestPoint> points = result.ratedPoints().stream()
                .map(point -> new TestPoint(point.flowM3h(), point.headM(), point.powerKw()))
                .toList();
        Series tested = head(Message.of("acceptance.tested"), points, curve)
                .with(Pen.nth(0).bold())
                .tagged("H");

        Chart whole =
                Chart.of(Message.of("acceptance.chart"), Axis.FLOW, Axis.HEAD).with(tested, cross);
        if (curve.power() != null) {
            boolean shaft = result.powerBasis() == BenchAcceptance.PowerBasis.SHAFT;
            Message power = Message.of(shaft ? "acceptance.shaftPower" : "acceptance.inputPower");
            whole = whole.with(
                    fitted(
                                    Message.of(shaft ? "acceptance.pumpEfficiency" : "acceptance.efficiencyOfUnit"),
                                    curve,
                                    curve::efficiencyPct,
                                    points,
                                    TestPoint::efficiencyPct)
                            .on(Axis.EFFICIENCY)
                            .with(Pen.of(Pen.Colour.GREEN, Pen.Dash.LONG))
                            .tagged("η"),
                    fitted(power, curve, curve::powerKw, points, TestPoint::powerKw)
                            .on(Axis.POWER.named(power))
                            .with(Pen.of(Pen.Colour.GREY, Pen.Dash.DASH_DOT).marked(Pen.Marker.SQUARE))
                            .tagged(shaft ? "P2" : "P1"));
        }
        double there = curve.headM(flow);
        Axis flows = Axis.FLOW.between(cross.left() - MARGIN * flow, cross.right() + MARGIN * flow);
        Axis heads = Axis.HEAD.between(
                Math.min(there, cross.low()) - MARGIN * head, Math.max(there, cross.high()) + MARGIN * head);
        return List.of(
                whole,
                Chart.of(Message.of("acceptance.closeUp"), flows, heads)
                        .sized(Chart.Height.LOW)
                        .with(tested, cross));
    }

    /** The fitted curve with its points; the points alone where they fix none. */
    public static Series head(Message label, List<TestPoint> points, @Nullable PumpCurve curve) {
        List<Point> readings = points.stream()
                .map(point -> Point.of(point.flowM3h(), point.headM()))
                .toList();
        if (curve == null) {
            return Series.points(label, readings);
        }
        FlowRange tested = curve.tested();
        return Series.curve(label, curve::headM, 0, tested.highM3h() * 1.05)
                .testedBetween(tested.lowM3h(), tested.highM3h())
                .withReadings(readings);
    }

    private static Series fitted(
            Message label,
            PumpCurve curve,
            Function<Double, @Nullable Double> fit,
            List<TestPoint> points,
            Function<TestPoint, @Nullable Double> read) {
        return Series.curve(
                        label,
                        flow -> Objects.requireNonNullElse(fit.apply(flow), Double.NaN),
                        curve.tested().lowM3h(),
                        curve.tested().highM3h())
                .withReadings(points.stream()
                        .map(point -> new Point(point.flowM3h(), read.apply(point)))
                        .toList());
    }
}
