package napor.condition.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.wear.Baseline;
import napor.calc.wear.ExpectedWear;
import napor.calc.wear.Horizon;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Pen.Marker;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** Head loss against each pump's own running hours, so that successive pumps of a well can be compared. */
public final class HistoryChart {
    private static final List<Pen> EARLIER = List.of(
            Pen.of(Colour.GREY, Dash.SHORT).marked(Marker.TRIANGLE).thin(),
            Pen.of(Colour.GREEN, Dash.DASH_DOT).marked(Marker.DIAMOND).thin(),
            Pen.of(Colour.BLUE, Dash.DASH_DOT_DOT).marked(Marker.CROSS).thin());
    private static final Pen LOGGED = Pen.of(Colour.TEAL, Dash.SOLID).marked(Marker.RING);
    private static final double HEADROOM = 1.25;
    /** The day itself is marked once it stands this share of the axis clear of the last measurement. */
    private static final double APART_SHARE = 0.12;

    private HistoryChart() {}

    /** Null if nothing has been measured. The forecast is drawn up to the last of the horizons. */
    public static @Nullable Chart of(WellCondition condition, List<Horizon> horizons) {
        List<InstallationWear> all = condition.installations();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            InstallationWear wear = all.get(i);
            boolean latest = i == all.size() - 1;
            Pen pen = latest ? CurveChart.MEASURED : EARLIER.get((all.size() - 2 - i) % EARLIER.size());
            layers.addAll(measured(wear, pen, latest));
        }
        if (layers.isEmpty()) {
            return null;
        }
        Axis loss = Axis.HEAD_LOSS;
        Baseline baseline = all.get(all.size() - 1).baseline();
        double limitPct = condition.rules().headLossLimitPct();
        if (baseline != null) {
            layers.add(Layer.Rule.atY(Message.of("history.limit", limitPct), baseline.lossM(limitPct)));
        }
        Prognosis prognosis = condition.prognosis();
        if (prognosis != null && !horizons.isEmpty()) {
            Horizon end = horizons.get(horizons.size() - 1);
            layers.addAll(forecasts(prognosis, end));
            double shownM = Math.max(prognosis.baseline().lossM(limitPct), highestM(all));
            // A steep exponential runs off the top, rather than flatten all else.
            double topM = HEADROOM * Math.max(shownM, end.highM() == null ? end.headLossM() : end.highM());
            loss = end.byLawM() > topM ? loss.between(null, topM) : loss;
        }
        return Chart.of(Message.of("history.chart"), Axis.RUNNING_HOURS, loss).with(layers);
    }

    private static List<Layer> measured(InstallationWear wear, Pen pen, boolean latest) {
        String pump = wear.installation().pump.number;
        int year = wear.installation().installedOn.getYear();
        List<Layer> layers = new ArrayList<>();
        List<Point> surveys = points(wear.history().surveys());
        if (!surveys.isEmpty()) {
            Message label = Message.of("history.surveys", pump, year);
            layers.add((latest ? Series.points(label, surveys) : Series.joined(label, surveys)).with(pen));
        }
        List<Point> months = points(wear.history().months());
        if (!months.isEmpty()) {
            layers.add(Series.points(Message.of("history.logged", pump, year), months)
                    .with(latest ? LOGGED : pen.marked(Marker.PLUS)));
        }
        return layers;
    }

    private static List<Layer> forecasts(Prognosis prognosis, Horizon end) {
        double from = prognosis.last().runningHours();
        double to = end.runningHours();
        List<Layer> layers = new ArrayList<>();
        if (to <= from) {
            return layers;
        }
        ExpectedWear expected = prognosis.expected();
        if (expected != null && prognosis.hasRate()) {
            layers.add(Series.curve(Message.of("history.expected"), ahead(prognosis.outlook()::headLossM, from, to))
                    .with(Pen.of(Colour.AMBER, Dash.LONG).bold()));
            layers.add(new Layer.Band(
                    Message.of("history.band"),
                    ahead(expected::lowM, from, to),
                    ahead(expected::highM, from, to),
                    Colour.AMBER));
        }
        layers.add(Series.curve(Message.of("history.byLaw"), ahead(prognosis.law()::headLossM, from, to))
                .with(Pen.of(Colour.PURPLE, Dash.DOTTED)));
        double sinceHours = prognosis.sinceLast().total();
        if (sinceHours > APART_SHARE * to) {
            layers.add(Layer.Rule.atX(Message.of("verbatim", prognosis.asOf()), from + sinceHours)
                    .with(Pen.of(Colour.GREY, Dash.DOTTED).thin()));
        }
        return layers;
    }

    private static List<Point> ahead(DoubleUnaryOperator afterLast, double from, double to) {
        return Series.sample(hours -> afterLast.applyAsDouble(Math.max(0, hours - from)), from, to);
    }

    private static double highestM(List<InstallationWear> all) {
        return all.stream()
                .flatMap(
                        wear -> List.of(wear.history().surveys(), wear.history().months()).stream())
                .flatMap(List::stream)
                .mapToDouble(Measurement::headLossM)
                .max()
                .orElse(0);
    }

    private static List<Point> points(List<Measurement> measurements) {
        return measurements.stream()
                .map(each -> Point.of(each.runningHours(), each.headLossM()))
                .toList();
    }
}
