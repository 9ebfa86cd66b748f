package napor.energy.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.duty.MakersRange;
import napor.calc.duty.RequiredHead;
import napor.calc.energy.Assessment;
import napor.calc.energy.Position;
import napor.calc.logs.Band;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** The pump's curves laid over the well's, with the duty band. Lines differ by dash and tag, not by colour alone. */
public final class Overlay {

    private static final Pen BAND_EDGE = Pen.of(Colour.BLACK, Dash.SOLID).thin();

    private final Assessment assessment;
    private final @Nullable PumpCurve pump;
    private final Band flow;

    public Overlay(Assessment assessment) {
        this.assessment = assessment;
        PumpCurve baseline = assessment.site().baseline();
        this.pump = baseline == null
                ? null
                : baseline.atSpeedRatio(assessment.duty().speedRatio());
        this.flow = assessment.readings().flow();
    }

    /** The method's seven lines, with the working zone, the maker's range, the worn curve and the samples. */
    public Chart whole() {
        double reach = Math.max(
                flow.high() * 1.15, pump == null ? 0 : Math.max(pump.tested().highM3h(), 1.3 * pump.bestFlowM3h()));
        Chart chart = Chart.of(Message.of("energy.chart.overlay"), Axis.FLOW.between(0.0, reach), Axis.HEAD)
                .with(heads(0, reach));
        if (pump != null && pump.power() != null) {
            PumpCurve curve = pump;
            chart = chart.with(
                    ofPump(
                                    "energy.chart.efficiency",
                                    curve,
                                    at -> Objects.requireNonNullElse(curve.efficiencyPct(at), Double.NaN),
                                    0,
                                    reach)
                            .on(Axis.EFFICIENCY)
                            .with(Pen.of(Colour.GREEN, Dash.DASH_DOT))
                            .tagged("η"),
                    ofPump(
                                    "energy.chart.power",
                                    curve,
                                    at -> Objects.requireNonNullElse(curve.powerKw(at), Double.NaN),
                                    0,
                                    reach)
                            .on(Axis.POWER)
                            .with(Pen.of(Colour.PURPLE, Dash.DASH_DOT_DOT))
                            .tagged("P1"));
        }
        Position position = assessment.position();
        if (position != null) {
            chart = chart.with(zones(
                    position.zone(), position.makersRange(), assessment.duty().speedRatio()));
        }
        return chart.with(bandEdges()).sized(Chart.Height.TALL);
    }

    /** The stretch of curve that the band cuts out, enlarged: on the whole chart it is a few millimetres long. */
    public Chart closeUp() {
        double margin = Math.max(flow.high() - flow.low(), 0.06 * flow.median());
        double from = Math.max(0, flow.low() - margin);
        double to = flow.high() + margin;
        return Chart.of(Message.of("energy.chart.closeUp"), Axis.FLOW.between(from, to), Axis.HEAD.tight())
                .with(heads(from, to))
                .with(bandEdges());
    }

    /** The required heads at the band's two pressures. They run close together, so one tag serves both. */
    public static List<Series> required(RequiredHead required, double from, double to) {
        Band mpa = required.pressureMpa();
        Series highest = Series.curve(Message.of("energy.chart.required", mpa.high()), required::highestM, from, to)
                .with(Pen.of(Colour.RED, Dash.LONG))
                .tagged(Message.of("energy.chart.tag.required"));
        if (mpa.low() == mpa.high()) {
            return List.of(highest);
        }
        return List.of(
                highest,
                Series.curve(Message.of("energy.chart.required", mpa.low()), required::lowestM, from, to)
                        .with(Pen.of(Colour.RED, Dash.SHORT)));
    }

    /** The pump as it is now; null without a baseline. */
    public @Nullable PumpCurve worn() {
        return pump == null
                ? null
                : pump.lowered(assessment.wearM() * Math.pow(assessment.duty().speedRatio(), 2));
    }

    private List<Layer> heads(double from, double to) {
        List<Layer> layers = new ArrayList<>();
        PumpCurve worn = worn();
        if (pump != null && worn != null) {
            layers.add(ofPump("energy.chart.baseline", pump, pump::headM, from, to)
                    .with(Pen.of(Colour.BLUE, Dash.SOLID))
                    .tagged("H₀"));
            // A worn curve that lies on the baseline would only thicken it.
            if (Math.abs(assessment.wearM()) > 0.01 * pump.bestHeadM()) {
                layers.add(Series.curve(Message.of("energy.chart.worn", assessment.wearM()), worn::headM, from, to)
                        .with(Pen.of(Colour.BLUE, Dash.DOTTED))
                        .tagged("H"));
            }
            if (flow.high() > flow.low()) {
                layers.add(Series.curve(Message.of("energy.chart.stretch"), worn::headM, flow.low(), flow.high())
                        .with(new Pen(Colour.BLACK, Dash.SOLID, Pen.Marker.CIRCLE, 5)));
            }
        }
        if (assessment.required() != null) {
            layers.addAll(required(assessment.required(), from, to));
        }
        List<Point> samples = assessment.samples().stream()
                .filter(sample -> sample.flowM3h() >= from && sample.flowM3h() <= to)
                .map(sample -> Point.of(sample.flowM3h(), sample.headM()))
                .toList();
        if (assessment.samples().size() == 1) {
            layers.add(Series.points(Message.of("energy.chart.point"), samples)
                    .with(Pen.of(Colour.BLACK, Dash.SOLID).marked(Pen.Marker.CIRCLE)));
        } else if (!samples.isEmpty()) {
            layers.add(Series.cloud(Message.of("energy.chart.samples"), samples).with(Pen.of(Colour.GREY, Dash.SOLID)));
        }
        return layers;
    }

    /** A pump's working zone and what lies outside its maker's range, at this share of its rated speed. */
    public static List<Layer> zones(FlowRange zone, MakersRange range, double n) {
        List<Layer> zones = new ArrayList<>();
        zones.add(Layer.Zone.shaded(Message.of("energy.chart.zone"), n * zone.lowM3h(), n * zone.highM3h()));
        Message forbidden = Message.of("energy.chart.forbidden");
        if (range.minM3h() != null) {
            zones.add(Layer.Zone.hatched(forbidden, Double.NEGATIVE_INFINITY, n * range.minM3h()));
        }
        if (range.maxM3h() != null) {
            zones.add(Layer.Zone.hatched(forbidden, n * range.maxM3h(), Double.POSITIVE_INFINITY));
        }
        return zones;
    }

    private List<Layer.Rule> bandEdges() {
        return flow.low() == flow.high()
                ? List.of(Layer.Rule.atX(Message.of("energy.chart.flow", flow.low()), flow.low())
                        .with(BAND_EDGE))
                : List.of(
                        Layer.Rule.atX(Message.of("energy.chart.flowLow", flow.low()), flow.low())
                                .with(BAND_EDGE),
                        Layer.Rule.atX(Message.of("energy.chart.flowHigh", flow.high()), flow.high())
                                .with(BAND_EDGE));
    }

    private static Series ofPump(String key, PumpCurve pump, DoubleUnaryOperator quantity, double from, double to) {
        return Series.curve(Message.of(key), quantity, from, to)
                .testedBetween(pump.tested().lowM3h(), pump.tested().highM3h());
    }
}
