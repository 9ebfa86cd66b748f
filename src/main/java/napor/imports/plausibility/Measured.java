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
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.imports.ImportRun;
import napor.imports.rows.Row;
import napor.imports.values.FileUnit;
import napor.registry.PumpModel;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;

/** The points of one test, survey or catalogue curve, each with its row, held against the pump's model. */
final class Measured {
    /** How far from the model's the greatest flow and the heads may be, as shares of the rated flow and of its curve. */
    record Bounds(double leastFlow, double leastHead) {
        static final Bounds BENCH = new Bounds(0.55, 0.55);

        /** A pump in a well may be worn, and may never reach its rated flow. */
        static final Bounds WELL = new Bounds(0.42, 0.4);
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
    private final ImportRun run;
    private final List<TestPoint> points = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Measured(PumpModel model, ImportRun run) {
        this.model = model;
        this.run = run;
    }

    /** The point is at rated speed. */
    void add(TestPoint point, Row row) {
        points.add(point);
        rows.add(row);
    }

    /** The column that gave a row's power. */
    static String powerColumn(Row row) {
        return List.of("power_kw", "current_a", "efficiency_pct", "shaft_power_kw", "pump_efficiency_pct").stream()
                .filter(column -> row.value(column) != null)
                .findFirst()
                .orElse("power_kw");
    }

    static void checkStatedEfficiency(Row row, ImportRun run) {
        for (String column : List.of("efficiency_pct", "pump_efficiency_pct")) {
            Double stated = row.number(column);
            if (stated != null && stated > MOST_EFFICIENCY_PCT) {
                run.warn(row.problem(column, Message.of("import.doubt.efficiency", stated)));
            } else if (stated != null && stated > 0 && stated < 1) {
                run.warn(row.problem(column, Message.of("import.doubt.efficiencyFraction", stated)));
            }
        }
    }

    void check(Bounds bounds) {
        if (points.isEmpty()) {
            return;
        }
        double flowFactor = checkFlow(bounds);
        if (flowFactor > 0) {
            checkHead(bounds, flowFactor);
        }
        checkShape();
    }

    /** A catalogue's curve should pass near its own rated point. */
    void checkAgainstRatedPoint() {
        double headM = HeadCurve.fit(points)
                .map(curve -> curve.headM(model.ratedFlowM3h))
                .orElse(model.ratedHeadM);
        if (Math.abs(headM / model.ratedHeadM - 1) > MOST_RATED_HEAD_MISFIT) {
            run.warn(rows.get(0)
                    .problem("head_m", Message.of("import.doubt.ratedPoint", model.name, headM, model.ratedHeadM)));
        }
        checkShape();
    }

    private void checkShape() {
        Optional<CurveDoubts.Outlier> outlier = CurveDoubts.outlier(points);
        int index = outlier.map(CurveDoubts.Outlier::index).orElseGet(() -> CurveDoubts.rising(points));
        if (index >= 0) {
            double headM = points.get(index).headM();
            Message doubt = outlier.map(far -> Message.of("import.doubt.outlier", headM, far.expectedHeadM()))
                    .orElse(Message.of("import.doubt.rising", headM));
            run.warn(rows.get(index).problem(headColumn(rows.get(index)), doubt));
        }
    }

    void draw(Message title, boolean withModel) {
        if (!run.wantsCharts() || points.isEmpty()) {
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
        run.draw(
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
        Row row = rows.get(top);
        FileUnit read = row.unitOf("flow_m3h", FileUnit.M3_H);
        Optional<FileUnit> likely = CurveDoubts.likelyUnit(
                FileUnit.M3_H, read, FLOW_UNITS, factor -> share * factor / USUAL_GREATEST_FLOW, 1.6);
        run.warn(row.problem(
                "flow_m3h",
                suggesting(Message.of("import.doubt.flow", flow, model.name, model.ratedFlowM3h), likely, read)));
        return likely.map(unit -> CurveDoubts.factor(FileUnit.M3_H, read, unit)).orElse(0.0);
    }

    private void checkHead(Bounds bounds, double flowFactor) {
        HeadCurve expected = HeadCurve.fit(model.points.stream()
                        .map(point -> new TestPoint(point.flowM3h, point.headM, null))
                        .toList())
                .orElse(PumpCurve.estimate(model.ratedFlowM3h, model.ratedHeadM).head());
        Row first = rows.get(0);
        String column = headColumn(first);
        boolean direct = column.equals("head_m");
        DoubleUnaryOperator ratioAt = factor -> CurveDoubts.median(IntStream.range(0, points.size())
                .mapToDouble(i -> {
                    double headM = points.get(i).headM();
                    double scaled = direct
                            ? headM
                            : new Pressure(Objects.requireNonNullElse(
                                            rows.get(i).number(column), 0.0))
                                    .asHeadM();
                    double flow =
                            Math.min(points.get(i).flowM3h() * flowFactor, USUAL_GREATEST_FLOW * model.ratedFlowM3h);
                    return (headM + (factor - 1) * scaled) / expected.headM(flow);
                })
                .toArray());
        double ratio = ratioAt.applyAsDouble(1);
        if (Double.isFinite(ratio) && (ratio < bounds.leastHead || ratio > MOST_HEAD)) {
            FileUnit read = first.unitOf(column, direct ? FileUnit.M : FileUnit.MPA);
            Optional<FileUnit> likely = CurveDoubts.likelyUnit(
                    FileUnit.MPA,
                    read.quantity() == FileUnit.Quantity.PRESSURE || read == FileUnit.FT ? read : FileUnit.M,
                    direct ? HEAD_UNITS : PRESSURE_UNITS,
                    ratioAt,
                    1.35);
            run.warn(first.problem(
                    column,
                    suggesting(
                            Message.of(
                                    "import.doubt.head",
                                    points.get(0).headM(),
                                    ratio * 100,
                                    model.name,
                                    model.ratedHeadM),
                            likely,
                            read)));
        }
    }

    private static Message suggesting(Message doubt, Optional<FileUnit> likely, FileUnit read) {
        return likely.map(unit -> Message.of("import.doubt.unit", doubt, unit, read))
                .orElse(Message.of("import.doubt.check", doubt));
    }

    private static String headColumn(Row row) {
        return row.value("head_m") != null ? "head_m" : "pressure_mpa";
    }
}
