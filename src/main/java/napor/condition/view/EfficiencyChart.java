package napor.condition.view;

import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Measurement;
import napor.condition.wear.InstallationWear;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** The unit's efficiency then and now. */
final class EfficiencyChart {
    private EfficiencyChart() {}

    /** Null if the baseline has no power. */
    static @Nullable Chart of(InstallationWear wear) {
        Baseline baseline = wear.baseline();
        if (baseline == null || baseline.curve().power() == null) {
            return null;
        }
        Chart chart = Chart.of(Message.of("efficiency.title"), Axis.FLOW, Axis.EFFICIENCY)
                .with(
                        CurveChart.zone(baseline),
                        curve(
                                        Message.of("curves.baseline", baseline.name()),
                                        baseline.curve(),
                                        CurveChart.reach(wear, baseline))
                                .withReadings(points(baseline.points()))
                                .with(CurveChart.BASELINE));
        if (wear.history().withEfficiency().isEmpty()) {
            return chart;
        }
        Measurement last = wear.history().withEfficiency().get(0);
        EfficiencyDrop drop = Objects.requireNonNull(last.efficiency());
        List<Point> now = last.isSurvey()
                ? wear.surveys().stream()
                        .filter(survey -> last.equals(survey.measurement()))
                        .flatMap(survey -> points(survey.points()).stream())
                        .toList()
                : List.of(Point.of(drop.flowM3h(), drop.measuredPct()));
        return chart.with(
                Series.points(Message.of("efficiency.now", last.name()), now).with(CurveChart.MEASURED));
    }

    static Series curve(Message label, PumpCurve curve, double reachM3h) {
        return Series.curve(
                        label, flow -> Objects.requireNonNullElse(curve.efficiencyPct(flow), Double.NaN), 0, reachM3h)
                .testedBetween(curve.tested().lowM3h(), curve.tested().highM3h());
    }

    static List<Point> points(List<TestPoint> points) {
        return points.stream()
                .filter(point -> point.powerKw() != null)
                .map(point -> new Point(point.flowM3h(), point.efficiencyPct()))
                .toList();
    }
}
