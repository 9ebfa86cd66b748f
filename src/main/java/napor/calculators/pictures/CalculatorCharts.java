package napor.calculators.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.SpeedControl;
import napor.calc.fields.Unit;
import napor.calc.jetpump.Elevator;
import napor.calc.jetpump.JetLine;
import napor.calc.jetpump.JetPump;
import napor.calc.jetpump.JetRegime;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import napor.calc.supply.MainsSizing;
import napor.calc.well.Drawdown;
import napor.calc.well.StepTest;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;

/** The charts of the calculators that have one. */
public final class CalculatorCharts {
    private CalculatorCharts() {}

    /** The pump against each line and against both: B is the duty with the cock open, and A with it shut. */
    public static List<Chart> jetPump(JetPump given, JetPump.Design design) {
        Elevator elevator = new Elevator(given, given.sizes());
        JetLine supply = elevator.supply();
        JetLine wash = elevator.wash();
        PumpCurve pump = given.pump();
        JetRegime shut = design.cockShut();
        double whole = design.workingFlowM3h() + design.washFlowM3h();
        double top = 1.15 * Math.max(Math.max(10, design.pumpHeadM()), pump == null ? 0 : pump.headM(0));
        double foot = Math.min(0, design.pumpHeadM());
        Chart chart = Chart.of(Message.of("jet.chart"), Axis.FLOW, Axis.HEAD)
                .with(
                        byHead(Message.of("jet.washLine"), wash::flowM3h, foot, top)
                                .with(Pen.nth(2))
                                .tagged("1"),
                        byHead(Message.of("jet.supplyLine"), supply::flowM3h, foot, top)
                                .with(Pen.nth(3))
                                .tagged("2"),
                        byHead(
                                        Message.of("jet.bothLines"),
                                        head -> supply.flowM3h(head) + wash.flowM3h(head),
                                        foot,
                                        top)
                                .with(Pen.nth(1))
                                .tagged("3"));
        if (pump != null) {
            chart = chart.with(Series.curve(
                            Message.of("jet.pump"),
                            pump::headM,
                            0,
                            1.15 * Math.max(whole, pump.tested().highM3h()))
                    .testedBetween(pump.tested().lowM3h(), pump.tested().highM3h())
                    .with(Pen.nth(0).bold())
                    .tagged("4"));
        }
        chart = chart.with(duty(Message.of("jet.cockOpen"), whole, design.pumpHeadM(), Pen.Marker.CIRCLE)
                .tagged("B"));
        return List.of(
                shut == null
                        ? chart
                        : chart.with(duty(
                                        Message.of("quantity.cockShut"),
                                        shut.workingFlowM3h(),
                                        shut.pumpHeadM(),
                                        Pen.Marker.RING)
                                .tagged("A")));
    }

    public static List<Chart> stepTest(StepTest given, StepTest.Analysis analysis) {
        double largest = given.steps().stream()
                .mapToDouble(StepTest.PumpingStep::flowM3h)
                .max()
                .orElseThrow();
        Axis drawdown = Axis.of(Message.of("quantity.drawdownM"), Message.naming(Unit.M), 2)
                .fromZero()
                .downwards();
        List<Layer> layers = new ArrayList<>();
        layers.add(Series.points(
                        Message.of("quantity.steps"),
                        given.steps().stream()
                                .map(step -> Point.of(step.flowM3h(), step.drawdownM()))
                                .toList())
                .with(Pen.of(Pen.Colour.BLACK, Pen.Dash.SOLID).marked(Pen.Marker.CIRCLE)));
        Drawdown jacob = analysis.jacob();
        Drawdown rorabaugh = analysis.rorabaugh();
        if (rorabaugh != null) {
            layers.add(Series.curve(Message.of("quantity.rorabaugh"), rorabaugh::at, 0, largest)
                    .with(Pen.nth(0)));
        }
        if (jacob != null) {
            layers.add(Series.curve(Message.of("quantity.jacob"), jacob::at, 0, largest)
                    .with(Pen.nth(1)));
        }
        if (analysis.advisableFlowM3h() != null) {
            layers.add(Layer.Rule.atX(Message.of("stepTest.advisableMark"), analysis.advisableFlowM3h()));
        }
        return List.of(
                Chart.of(Message.of("stepTest.chart"), Axis.FLOW, drawdown).with(layers));
    }

    public static List<Chart> speedControl(SpeedControl given, SpeedControl.Regulation result) {
        HeadCurve slowed = given.pump().atSpeedRatio(result.frequencyHz() / 50);
        double reach = 1.2 * given.flowM3h();
        return List.of(Chart.of(Message.of("converter.chart"), Axis.FLOW, Axis.HEAD)
                .with(
                        Series.curve(Message.of("converter.pumpAt", 50), given.pump()::headM, 0, reach),
                        Series.curve(
                                Message.of("converter.pumpAt", result.frequencyHz()),
                                slowed::headM,
                                0,
                                reach * result.frequencyHz() / 50),
                        Series.curve(Message.of("converter.system"), given::systemHeadM, 0, reach),
                        duty(
                                Message.of("converter.duty"),
                                given.targetFlowM3h(),
                                result.targetHeadM(),
                                Pen.Marker.CIRCLE)));
    }

    public static List<Chart> cable(CableSizing given, CableSizing.Sizing sizing) {
        Axis sections = Axis.of(Message.of("quantity.sectionMm2"), Message.naming(Unit.MM2), 1);
        return lifeCost(
                sections,
                given.lifeYears(),
                sizing.options().stream()
                        .map(option -> new Point(option.sectionMm2(), option.lifeCost()))
                        .toList());
    }

    public static List<Chart> mains(MainsSizing given, MainsSizing.Friction friction) {
        Axis bores = Axis.of(Message.of("quantity.boreMm"), Message.naming(Unit.MM), 0);
        return lifeCost(
                bores,
                given.lifeYears(),
                friction.options().stream()
                        .map(option -> new Point(option.boreMm(), option.lifeCost()))
                        .toList());
    }

    /** Each size's cost as a share of the least, which needs no currency. None without prices. */
    private static List<Chart> lifeCost(Axis sizes, int years, List<Point> costs) {
        OptionalDouble least = costs.stream()
                .map(Point::y)
                .filter(Objects::nonNull)
                .mapToDouble(cost -> cost)
                .min();
        if (least.isEmpty() || costs.size() < 2) {
            return List.of();
        }
        Message name = Message.of("calculator.costShare");
        List<Point> shares = costs.stream()
                .map(cost -> Point.of(cost.x(), 100 * Objects.requireNonNull(cost.y()) / least.getAsDouble()))
                .toList();
        return List.of(Chart.of(
                        Message.of("calculator.costChart", years),
                        sizes,
                        Axis.of(name, Message.naming(Unit.PCT), 0).fromZero())
                .sized(Chart.Height.LOW)
                .with(Series.joined(name, shares)));
    }

    /** A line whose flow is known for each head. */
    private static Series byHead(Message label, DoubleUnaryOperator flowM3h, double footM, double topM) {
        return Series.curve(
                label,
                Series.sample(flowM3h, footM, topM).stream()
                        .map(point -> Point.of(Objects.requireNonNull(point.y()), point.x()))
                        .toList());
    }

    private static Series duty(Message label, double flowM3h, double headM, Pen.Marker marker) {
        return Series.points(label, List.of(Point.of(flowM3h, headM)))
                .with(Pen.of(Pen.Colour.BLACK, Pen.Dash.SOLID).marked(marker));
    }
}
