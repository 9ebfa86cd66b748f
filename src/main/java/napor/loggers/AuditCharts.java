package napor.loggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.calc.logs.Trace;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;

/** The loggers' traces one over another on the flowmeter's clock, with the steps on them. */
final class AuditCharts {
    private static final int MOST_POINTS = 600;
    private static final Set<Logged> NOT_DRAWN = Set.of(Logged.VOLTAGE_V, Logged.POWER_FACTOR, Logged.FREQUENCY_HZ);
    /** The page's script turns the fragment into a change of the form, so that nothing typed is lost. */
    private static final String DRAG_LINK = "#drag={from},{to}";

    private AuditCharts() {}

    static List<Chart> of(Audit audit, Trace flow, List<Steps.Step> steps) {
        List<Chart> charts = new ArrayList<>();
        audit.traces().forEach((quantity, trace) -> {
            boolean told = quantity == Logged.CURRENT_A && audit.traces().containsKey(Logged.POWER_KW);
            if (!NOT_DRAWN.contains(quantity) && !told) {
                charts.add(chart(quantity, trace, flow, steps));
            }
        });
        return charts;
    }

    private static Chart chart(Logged quantity, Trace trace, Trace flow, List<Steps.Step> steps) {
        List<Layer> layers = new ArrayList<>();
        List<Point> medians = new ArrayList<>();
        for (Steps.Step step : steps) {
            Period period = step.period();
            if (period == null) {
                continue;
            }
            double from = (double) period.from();
            double until = (double) period.until();
            layers.add(
                    step.used()
                            ? Layer.Zone.shaded(Message.of("loggers.step"), from, until)
                            : Layer.Zone.hatched(Message.of("loggers.unusedStep"), from, until));
            if (quantity == Logged.FLOW_M3H) {
                layers.add(Layer.Rule.atX(Message.verbatim(String.valueOf(step.number())), from));
            }
            if (step.used()) {
                Double median = step.readings().get(quantity);
                medians.addAll(List.of(new Point(from, median), new Point(until, median), new Point(until, null)));
            }
        }
        Axis values = Axis.of(quantity.quantity(), Message.naming(quantity.unit()), quantity.decimals());
        return Chart.of(
                        quantity.quantity(),
                        Axis.TIME.between(flow.start(), Math.max(flow.start() + 1, flow.end())),
                        quantity == Logged.DYNAMIC_LEVEL_M ? values.downwards() : values)
                .with(
                        Series.line(Message.of("loggers.trace"), points(trace))
                                .with(Pen.of(Pen.Colour.BLUE, Pen.Dash.SOLID).thin()),
                        Series.line(Message.of("loggers.median"), medians)
                                .with(Pen.of(Pen.Colour.RED, Pen.Dash.SOLID).bold()))
                .with(layers)
                .sized(quantity == Logged.FLOW_M3H ? Chart.Height.USUAL : Chart.Height.LOW)
                .zoomingTo(DRAG_LINK);
    }

    private static List<Point> points(Trace trace) {
        double blockS = Math.max(trace.intervalS(), Math.ceil((trace.end() - trace.start()) / MOST_POINTS));
        double[] blocks = trace.blocks(blockS, blockS);
        return IntStream.range(0, blocks.length)
                .mapToObj(i -> Point.of(trace.start() + (i + 0.5) * blockS, blocks[i]))
                .toList();
    }
}
