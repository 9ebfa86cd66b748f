package napor.imports.plausibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.OffCurve;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.imports.Draft;
import napor.measurements.PoweredPoint;
import napor.records.Submission;
import napor.registry.PumpModel;
import napor.tabular.values.FileUnit;
import napor.web.Problem;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** The points of one test, survey or catalogue curve, held against the pump's model. */
final class Measured {
    /** How far from the model's the greatest flow and the heads may be, as shares of the rated flow and of its curve. */
    record Bounds(double leastFlow, double leastHead) {
        static final Bounds BENCH = new Bounds(0.55, 0.55);

        /** A pump in a well may be worn, and may never reach its rated flow. */
        static final Bounds WELL = new Bounds(0.42, 0.4);
        /** A converter that holds a pressure gives whatever the users draw. */
        static final Bounds ON_DEMAND = new Bounds(0, 0.25);
    }

    private static final double MOST_FLOW = 2.5;
    private static final double MOST_HEAD = 1.4;
    private static final double MOST_RATED_HEAD_MISFIT = 0.25;
    private static final double USUAL_GREATEST_FLOW = 1.2;
    private static final double MOST_EFFICIENCY_PCT = 90;
    private static final List<FileUnit> FLOW_UNITS =
            List.of(FileUnit.M3_H, FileUnit.L_S, FileUnit.L_MIN, FileUnit.M3_DAY, FileUnit.GPM);
    private static final List<FileUnit> PRESSURE_UNITS =
            List.of(FileUnit.MPA, FileUnit.KGF_CM2, FileUnit.BAR, FileUnit.KPA, FileUnit.M_WATER, FileUnit.PSI);
    private static final List<FileUnit> HEAD_UNITS =
            List.of(FileUnit.M, FileUnit.FT, FileUnit.KGF_CM2, FileUnit.MPA, FileUnit.KPA);

    private final PumpModel model;
    private final Submission<?> submission;
    private final List<TestPoint> points = new ArrayList<>();
    private final List<Written> written = new ArrayList<>();

    /** A point's place in its record, from 0, and the pressure that gave its head, if one did. */
    private record Written(int index, @Nullable Double pressureMpa) {
        String headColumn() {
            return pressureMpa == null ? "head_m" : "pressure_mpa";
        }
    }

    Measured(PumpModel model, Submission<?> submission) {
        this.model = model;
        this.submission = submission;
    }

    /** The point is at rated speed. */
    void add(int index, TestPoint point, @Nullable Double pressureMpa) {
        points.add(point);
        written.add(new Written(index, pressureMpa));
    }

    void doubt(int index, String column, Message message) {
        submission.doubt(new Problem(index + 1, column, message));
    }

    /** The column that gave a point's power. */
    static String powerColumn(PoweredPoint point) {
        if (point.powerKw != null) {
            return "power_kw";
        } else if (point.currentA != null) {
            return "current_a";
        } else if (point.efficiencyPct != null) {
            return "efficiency_pct";
        }
        return point.shaftPowerKw != null ? "shaft_power_kw" : "pump_efficiency_pct";
    }

    void checkStatedEfficiency(int index, PoweredPoint point) {
        checkStated(index, "efficiency_pct", point.efficiencyPct);
        checkStated(index, "pump_efficiency_pct", point.pumpEfficiencyPct);
    }

    private void checkStated(int index, String column, @Nullable Double statedPct) {
        if (statedPct != null && statedPct > MOST_EFFICIENCY_PCT) {
            doubt(index, column, Message.of("import.doubt.efficiency", statedPct));
        } else if (statedPct != null && statedPct > 0 && statedPct < 1) {
            doubt(index, column, Message.of("import.doubt.efficiencyFraction", statedPct));
        }
    }

    /** Whether the flows and heads are of the model's size. */
    void checkSize(Bounds bounds) {
        double flowFactor = points.isEmpty() ? 0 : checkFlow(bounds);
        if (flowFactor > 0) {
            checkHead(bounds, flowFactor);
        }
    }

    /** A catalogue's curve should pass near its own rated point. */
    void checkAgainstRatedPoint() {
        double headM = HeadCurve.fit(points)
                .map(curve -> curve.headM(model.ratedFlowM3h))
                .orElse(model.ratedHeadM);
        if (Math.abs(headM / model.ratedHeadM - 1) > MOST_RATED_HEAD_MISFIT) {
            doubt(0, "head_m", Message.of("import.doubt.ratedPoint", model.name, headM, model.ratedHeadM));
        }
    }

    void checkShape() {
        Optional<OffCurve> outlier = OffCurve.among(points);
        int index = outlier.map(OffCurve::index).orElseGet(() -> CurveDoubts.rising(points));
        if (index >= 0) {
            double headM = points.get(index).headM();
            Message doubt = outlier.map(far -> Message.of("import.doubt.outlier", headM, far.expectedHeadM()))
                    .orElse(Message.of("import.doubt.rising", headM));
            doubt(written.get(index).index(), written.get(index).headColumn(), doubt);
        }
    }

    void draw(Message title, boolean withModel) {
        if (!(submission instanceof Draft<?> draft) || !draft.run().wantsCharts() || points.isEmpty()) {
            return;
        }
        List<Point> heads = points.stream()
                .map(point -> Point.of(point.flowM3h(), point.headM()))
                .toList();
        double most = points.stream().mapToDouble(TestPoint::flowM3h).max().orElseThrow();
        double least = points.stream().mapToDouble(TestPoint::flowM3h).min().orElseThrow();
        Message read = Message.of("import.chart.head");
        Chart chart = Chart.of(title, Axis.FLOW, Axis.HEAD)
                .with(HeadCurve.fit(points)
                        .map(curve ->
                                Series.curve(read, curve::headM, least, most).withReadings(heads))
                        .orElse(Series.points(read, heads))
                        .tagged("H"));
        if (withModel && model.points.size() > 2) {
            chart = chart.with(Series.line(
                            Message.of("import.chart.catalogue", model.name),
                            model.points.stream()
                                    .map(point -> Point.of(point.flowM3h, point.headM))
                                    .toList())
                    .with(Pen.of(Pen.Colour.GREY, Pen.Dash.LONG)));
        }
        chart = chart.with(Series.points(
                Message.of("import.chart.rated"), List.of(Point.of(model.ratedFlowM3h, model.ratedHeadM))));
        List<Point> powers = points.stream()
                .filter(point -> point.powerKw() != null)
                .map(point -> new Point(point.flowM3h(), point.powerKw()))
                .toList();
        draft.run()
                .draw(
                        powers.isEmpty()
                                ? chart
                                : chart.with(Series.joined(Message.of("import.chart.power"), powers)
                                        .on(Axis.POWER)
                                        .tagged("P1")));
    }

    /** Returns the factor that would mend the flows: 1 if they are sound, 0 if no unit explains them. */
    private double checkFlow(Bounds bounds) {
        int top = IntStream.range(0, points.size())
                .reduce((a, b) -> points.get(a).flowM3h() >= points.get(b).flowM3h() ? a : b)
                .orElseThrow();
        double flow = points.get(top).flowM3h();
        double share = flow / model.ratedFlowM3h;
        if ((share >= bounds.leastFlow && share <= MOST_FLOW) || flow == 0) {
            return 1;
        }
        int index = written.get(top).index();
        FileUnit read = unitOf(index, "flow_m3h", FileUnit.M3_H);
        Optional<FileUnit> likely = CurveDoubts.likelyUnit(
                FileUnit.M3_H, read, FLOW_UNITS, factor -> share * factor / USUAL_GREATEST_FLOW, 1.6);
        doubt(
                index,
                "flow_m3h",
                suggesting(Message.of("import.doubt.flow", flow, model.name, model.ratedFlowM3h), likely, read));
        return likely.map(unit -> CurveDoubts.factor(FileUnit.M3_H, read, unit)).orElse(0.0);
    }

    private void checkHead(Bounds bounds, double flowFactor) {
        HeadCurve expected = HeadCurve.fit(model.points.stream()
                        .map(point -> new TestPoint(point.flowM3h, point.headM, null))
                        .toList())
                .orElse(PumpCurve.estimate(model.ratedFlowM3h, model.ratedHeadM).head());
        Written first = written.get(0);
        String column = first.headColumn();
        boolean direct = column.equals("head_m");
        DoubleUnaryOperator ratioAt = factor -> CurveDoubts.median(IntStream.range(0, points.size())
                .mapToDouble(i -> {
                    double headM = points.get(i).headM();
                    double scaled = direct
                            ? headM
                            : new Pressure(Objects.requireNonNullElse(
                                            written.get(i).pressureMpa(), 0.0))
                                    .asHeadM();
                    double flow =
                            Math.min(points.get(i).flowM3h() * flowFactor, USUAL_GREATEST_FLOW * model.ratedFlowM3h);
                    return (headM + (factor - 1) * scaled) / expected.headM(flow);
                })
                .toArray());
        double ratio = ratioAt.applyAsDouble(1);
        if (Double.isFinite(ratio) && (ratio < bounds.leastHead || ratio > MOST_HEAD)) {
            FileUnit read = unitOf(first.index(), column, direct ? FileUnit.M : FileUnit.MPA);
            Optional<FileUnit> likely = CurveDoubts.likelyUnit(
                    FileUnit.MPA,
                    read.quantity() == FileUnit.Quantity.PRESSURE || read == FileUnit.FT ? read : FileUnit.M,
                    direct ? HEAD_UNITS : PRESSURE_UNITS,
                    ratioAt,
                    1.35);
            doubt(
                    first.index(),
                    column,
                    suggesting(
                            Message.of(
                                    "import.doubt.head",
                                    points.get(0).headM(),
                                    ratio * 100,
                                    model.name,
                                    model.ratedHeadM),
                            likely,
                            read));
        }
    }

    private static Message suggesting(Message doubt, Optional<FileUnit> likely, FileUnit read) {
        return likely.map(unit -> Message.of("import.doubt.unit", doubt, unit, read))
                .orElse(Message.of("import.doubt.check", doubt));
    }

    private FileUnit unitOf(int index, String column, FileUnit otherwise) {
        return submission instanceof Draft<?> draft ? draft.unitOf(index, column, otherwise) : otherwise;
    }
}
