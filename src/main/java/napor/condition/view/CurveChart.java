package napor.condition.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.Horizon;
import napor.calc.wear.Measurement;
import napor.calc.wear.SurveyWear;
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

/** Head against flow: the baseline, what was measured, and H_t(Q). */
public final class CurveChart {
    static final Pen BASELINE = Pen.of(Colour.BLUE, Dash.SOLID).marked(Marker.CIRCLE);
    static final Pen MEASURED =
            Pen.of(Colour.RED, Dash.SOLID).marked(Marker.SQUARE).bold();
    private static final List<Pen> AHEAD = List.of(
            Pen.of(Colour.AMBER, Dash.LONG),
            Pen.of(Colour.PURPLE, Dash.DASH_DOT),
            Pen.of(Colour.TEAL, Dash.DASH_DOT_DOT),
            Pen.of(Colour.BLACK, Dash.DOTTED),
            Pen.of(Colour.GREY, Dash.LONG));

    private CurveChart() {}

    public static Chart of(InstallationWear wear, List<Horizon> horizons) {
        Chart chart = Chart.of(Message.of("curves.title"), Axis.FLOW, Axis.HEAD.tight());
        Baseline baseline = wear.baseline();
        if (baseline == null) {
            return chart.with(wear.surveys().stream()
                    .filter(survey -> !survey.points().isEmpty())
                    .map(survey -> Series.joined(Message.of("curves.survey", survey.date()), heads(survey.points())))
                    .toList());
        }
        double reach = reach(wear, baseline);
        List<Layer> layers = new ArrayList<>(ofBaseline(baseline, reach));
        Measurement last = wear.history().last();
        if (last != null) {
            layers.addAll(measured(wear, last, baseline.curve(), reach));
        }
        List<Horizon> ahead = horizons.stream()
                .filter(horizon -> last != null && horizon.headLossM() - last.headLossM() > 0.05)
                .toList();
        for (int i = 0; i < ahead.size(); i++) {
            layers.addAll(forecast(ahead.get(i), AHEAD.get(i % AHEAD.size()), i == ahead.size() - 1, baseline, reach));
        }
        InstallationWear.BenchCheck check = wear.benchCheck();
        if (check != null) {
            layers.add(Series.points(
                            Message.of("curves.afterRemoval", check.test().date()),
                            heads(check.test().points()))
                    .with(Pen.of(Colour.BLACK, Dash.SOLID).marked(Marker.TRIANGLE)));
        }
        return chart.with(layers);
    }

    /** One survey against the baseline. */
    static Chart ofSurvey(InstallationWear wear, SurveyWear survey, Baseline baseline) {
        double reach = reach(wear, baseline);
        Message label = Message.of("curves.survey", survey.date());
        Measurement measured = survey.measurement();
        Series series = measured == null
                ? Series.points(label, List.of())
                : curve(label, baseline.curve().lowered(measured.headLossM()), reach);
        return Chart.of(Message.of("curves.title"), Axis.FLOW, Axis.HEAD.tight())
                .with(ofBaseline(baseline, reach))
                .with(series.withReadings(heads(survey.points())).with(MEASURED));
    }

    static Series curve(Message label, PumpCurve curve, double reachM3h) {
        FlowRange tested = curve.tested();
        return Series.curve(label, curve::headM, 0, reachM3h).testedBetween(tested.lowM3h(), tested.highM3h());
    }

    static List<Point> heads(List<TestPoint> points) {
        return points.stream()
                .map(point -> Point.of(point.flowM3h(), point.headM()))
                .toList();
    }

    static Layer zone(Baseline baseline) {
        return Layer.Zone.shaded(
                Message.of("curves.zone"),
                baseline.zone().lowM3h(),
                baseline.zone().highM3h());
    }

    /** The flow up to which curves are drawn. */
    static double reach(InstallationWear wear, Baseline baseline) {
        double surveyed = wear.surveys().stream()
                .flatMap(survey -> survey.points().stream())
                .mapToDouble(TestPoint::flowM3h)
                .max()
                .orElse(0);
        return Math.max(
                surveyed,
                Math.max(baseline.curve().tested().highM3h(), baseline.zone().highM3h()));
    }

    private static List<Layer> ofBaseline(Baseline baseline, double reach) {
        return List.of(
                zone(baseline),
                curve(Message.of("curves.baseline", baseline.name()), baseline.curve(), reach)
                        .withReadings(heads(baseline.points()))
                        .with(BASELINE));
    }

    private static List<Layer> measured(InstallationWear wear, Measurement last, PumpCurve baseline, double reach) {
        List<Layer> layers = new ArrayList<>();
        Series worn = curve(
                        Message.of("curves.measured", last.name(), last.headLossM()),
                        baseline.lowered(last.headLossM()),
                        reach)
                .with(MEASURED);
        SurveyWear survey = lastWithPoints(wear);
        if (last.isSurvey() && survey != null) {
            return List.of(worn.withReadings(heads(survey.points())));
        }
        layers.add(worn);
        List<TestPoint> logged = wear.days().stream()
                .filter(day -> day.day().getYear() == last.date().getYear()
                        && day.day().getMonth() == last.date().getMonth())
                .flatMap(day -> day.points().stream())
                .map(wear.rig()::point)
                .flatMap(Optional::stream)
                .toList();
        layers.add(Series.points(Message.of("curves.logged", last.month()), heads(logged))
                .with(Pen.of(Colour.BLACK, Dash.SOLID).marked(Marker.PLUS).thin()));
        if (survey != null) {
            layers.add(Series.points(Message.of("curves.survey", survey.date()), heads(survey.points()))
                    .with(Pen.of(Colour.GREEN, Dash.SOLID).marked(Marker.DIAMOND)));
        }
        return layers;
    }

    private static @Nullable SurveyWear lastWithPoints(InstallationWear wear) {
        return wear.surveys().stream()
                .filter(survey -> survey.measurement() != null)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static List<Layer> forecast(Horizon horizon, Pen pen, boolean withBand, Baseline baseline, double reach) {
        PumpCurve curve = baseline.curve();
        Series line = curve(
                        Message.of("curves.forecast", horizon.date(), horizon.headLossM()),
                        curve.lowered(horizon.headLossM()),
                        reach)
                .with(pen);
        if (!withBand || horizon.lowM() == null) {
            return List.of(line);
        }
        return List.of(
                line,
                new Layer.Band(
                        Message.of("curves.band", horizon.date()),
                        Series.sample(curve.lowered(Objects.requireNonNull(horizon.highM()))::headM, 0, reach),
                        Series.sample(curve.lowered(horizon.lowM())::headM, 0, reach),
                        pen.colour()));
    }
}
