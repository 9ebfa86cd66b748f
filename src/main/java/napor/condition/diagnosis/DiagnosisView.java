package napor.condition.diagnosis;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.diagnosis.Cause;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.FlowSplit;
import napor.calc.diagnosis.YieldReading;
import napor.calc.duty.PumpedWell;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.Pressure;
import napor.condition.state.YieldHistory;
import napor.condition.view.Cells;
import napor.condition.wear.WearSettings;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A diagnosis as charts and a table. */
public record DiagnosisView(Diagnosis diagnosis, Texts texts) {
    public @Nullable Chart split() {
        Comparison comparison = diagnosis.comparison();
        if (comparison == null) {
            return null;
        }
        List<FlowSplit.Share> shares = comparison.split().shares();
        Axis causes = Axis.categories(
                Message.of("diagnosis.cause"),
                shares.stream().map(share -> Message.naming(share.cause())).toList());
        Message lost = Message.of("diagnosis.lostFlow");
        return Chart.of(Message.of("diagnosis.splitChart"), causes, Axis.FLOW.named(lost))
                .with(Series.barsOf(
                        lost, shares.stream().map(FlowSplit.Share::lostFlowM3h).toList()))
                .sized(Chart.Height.LOW);
    }

    public @Nullable Table causes() {
        Comparison comparison = diagnosis.comparison();
        if (comparison == null) {
            return null;
        }
        FlowSplit split = comparison.split();
        Cells cells = new Cells(texts);
        List<List<Cell>> rows = new ArrayList<>();
        for (FlowSplit.Share share : split.shares()) {
            rows.add(List.of(
                    cells.of(Message.naming(share.cause())),
                    cells.of(Message.of("diagnosis.figure." + share.cause().name())),
                    figure(split.then(), split.thenFlowM3h(), share.cause(), cells),
                    figure(split.now(), split.nowFlowM3h(), share.cause(), cells),
                    cells.number(share.lostFlowM3h(), 1)));
        }
        rows.add(List.of(
                cells.of(Message.of("diagnosis.total")),
                cells.of(Message.of("diagnosis.figure.flow")),
                cells.number(split.thenFlowM3h(), 1),
                cells.number(split.nowFlowM3h(), 1),
                cells.number(split.lostFlowM3h(), 1)));
        return new Table(
                List.of(
                        Cells.text("diagnosis.cause"),
                        Cells.text("diagnosis.figure"),
                        Cells.figure("diagnosis.then", Unit.NONE),
                        Cells.figure("diagnosis.now", Unit.NONE),
                        Cells.figure("diagnosis.lostFlow", Unit.M3_H)),
                rows);
    }

    public @Nullable Chart yields() {
        YieldHistory history = diagnosis.yields();
        Double reference = history.referenceM3hM();
        if (history.readings().isEmpty() || reference == null) {
            return null;
        }
        Axis yields = Axis.of(Message.of("diagnosis.yield"), Message.naming(Unit.M3_H_M), 2)
                .fromZero();
        List<Layer> layers = new ArrayList<>();
        for (YieldReading.Source source : YieldReading.Source.values()) {
            List<Point> points = history.readings().stream()
                    .filter(reading -> reading.source() == source)
                    .map(reading -> Point.at(reading.date(), reading.yieldM3hM()))
                    .toList();
            if (!points.isEmpty()) {
                layers.add(Series.points(Message.of("diagnosis.yield." + source.name()), points));
            }
        }
        double limitPct = diagnosis.condition().settings().of(WearSettings.YIELD_FALL);
        layers.add(Layer.Rule.atY(Message.of("diagnosis.yieldAtFirst"), reference));
        layers.add(Layer.Rule.atY(Message.of("diagnosis.yieldLimit", limitPct), reference * (1 - limitPct / 100))
                .with(Pen.of(Colour.RED, Dash.LONG).thin()));
        history.regenerations()
                .forEach(day -> layers.add(Layer.Rule.atX(Message.of("diagnosis.regeneration"), Point.x(day))
                        .with(Pen.of(Colour.GREEN, Dash.DASH_DOT).thin())));
        return Chart.of(Message.of("diagnosis.yieldChart"), Axis.DATE, yields).with(layers);
    }

    private static Cell figure(PumpedWell well, double flowM3h, Cause cause, Cells cells) {
        double figure = cause.figure(well, flowM3h);
        return switch (cause) {
            case PUMP_WEAR, WATER_LEVEL -> cells.number(figure, 1);
            case WELL_CLOGGING -> cells.number(well.required().inflow().specificYieldM3hM(), 2);
            case NETWORK_PRESSURE, THROTTLING ->
                cells.number(Pressure.ofHeadM(figure).mpa(), 3);
            case SPEED -> cells.number(100 * figure, 0);
        };
    }
}
