package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Fit;
import napor.calc.duty.PumpedWell;
import napor.calc.economics.Discounting;
import napor.calc.economics.Investment;
import napor.calc.fields.Unit;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.energy.pages.Overlay;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** Candidates laid over the well's required head, and what each option earns as time goes on. */
public record ChoiceCharts(WellChoice choice) {
    private static final List<Pen> PENS = List.of(
            Pen.of(Colour.BLUE, Dash.SOLID).bold(),
            Pen.of(Colour.GREEN, Dash.DASH_DOT),
            Pen.of(Colour.PURPLE, Dash.DASH_DOT_DOT),
            Pen.of(Colour.AMBER, Dash.SOLID).thin());

    /** The best candidates; or one alone, accepted or not, with its working zone and its maker's range. */
    public Chart overlay(@Nullable Candidate single) {
        Demand demand = choice.demand();
        List<Candidate> shown = single != null
                ? List.of(single)
                : choice.suited().stream().limit(PENS.size()).toList();
        double reach = 1.35 * Math.max(demand.flowM3h(), demand.service().flowM3h());
        for (Candidate candidate : shown) {
            reach = Math.max(
                    reach,
                    candidate.fit() == null ? 0 : 1.25 * candidate.fit().flow().high());
        }
        Chart chart = Chart.of(Message.of("choice.chart.overlay"), Axis.FLOW.between(0.0, reach), Axis.HEAD);
        for (int index = 0; index < shown.size(); index++) {
            chart = chart.with(layers(shown.get(index), PENS.get(index), reach, single != null));
        }
        // Where a converter follows the demand, all pumps are compared at rated speed.
        PumpedWell pumped = choice.energy().assessment().pumped();
        PumpCurve present = pumped != null && pumped.demand() != null
                ? pumped.pump().curve()
                : new Overlay(choice.energy().assessment()).worn();
        if (present != null) {
            chart = chart.with(Series.curve(Message.of("choice.chart.present"), present::headM, 0, reach)
                    .with(Pen.of(Colour.BLACK, Dash.DOTTED)));
        }
        return chart.with(Overlay.required(demand.service().required(), 0, reach))
                .with(Layer.Rule.atX(Message.of("choice.chart.requiredFlow", demand.flowM3h()), demand.flowM3h()))
                .sized(Chart.Height.TALL);
    }

    /** Each line starts at minus its cost, and crosses zero when it has paid back with interest. */
    public Chart earnings() {
        Chart chart = Chart.of(
                Message.of("choice.chart.earnings"),
                Axis.of(Message.of("choice.chart.time"), Message.naming(Unit.YEARS), 1)
                        .fromZero(),
                Axis.of(
                                Message.of("choice.chart.npv"),
                                Message.verbatim(choice.energy().currency()),
                                0)
                        .fromZero());
        for (Proposal proposal : choice.proposals().open()) {
            Investment money = proposal.investment();
            if (proposal.action() != Action.KEEP) {
                chart = chart.with(Series.curve(
                        proposal.name(),
                        IntStream.rangeClosed(0, money.discounting().months())
                                .mapToObj(month -> Point.of(
                                        (double) month / Discounting.MONTHS_PER_YEAR,
                                        money.netPresentValueAfter(month)))
                                .toList()));
            }
        }
        return chart.with(Layer.Rule.atY(Message.naming(Action.KEEP), 0));
    }

    private static List<Layer> layers(Candidate candidate, Pen pen, double reach, boolean withZones) {
        Baseline baseline = candidate.offer().baseline();
        Fit fit = candidate.fit();
        if (baseline == null || fit == null) {
            return List.of();
        }
        PumpCurve curve = baseline.curve();
        List<Layer> layers = new ArrayList<>();
        layers.add(Series.curve(
                        candidate.offer().name(),
                        curve::headM,
                        0,
                        Math.min(
                                reach,
                                Math.max(
                                        curve.tested().highM3h(),
                                        1.05 * fit.flow().high())))
                .testedBetween(curve.tested().lowM3h(), curve.tested().highM3h())
                .withReadings(
                        fit.flow().median() > 0 ? List.of(Point.of(fit.flow().median(), fit.headM())) : List.of())
                .with(pen));
        if (withZones) {
            layers.addAll(
                    Overlay.zones(baseline.zone(), candidate.offer().model().makersRange(), 1));
        }
        return layers;
    }
}
