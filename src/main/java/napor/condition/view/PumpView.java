package napor.condition.view;

import static napor.condition.view.Cells.figure;
import static napor.condition.view.Cells.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.TestedPoints;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.PumpPast;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.registry.Visible;
import napor.registry.WellEvent;
import napor.web.Texts;
import napor.web.Today;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A pump's life: its bench tests overlaid, its wells, its failures and repairs. */
public record PumpView(PumpPast past, List<InstallationWear> installations, List<WellEvent> events, Texts texts) {
    private static final Pen CATALOGUE = Pen.of(Pen.Colour.GREY, Pen.Dash.DOTTED);

    public Pump pump() {
        return past.pump();
    }

    /** Why it has no wells to show. */
    public Message noWells() {
        return Message.of(
                IntakeLimit.lifted(() -> Installation.count("pump.id", pump().id))
                                > Installation.count("pump.id", pump().id)
                        ? "pumpPage.hiddenWells"
                        : "pumpPage.noWells");
    }

    public Message whereabouts() {
        if (pump().writtenOffOn != null) {
            return Message.of("pumpPage.writtenOff", pump().writtenOffOn);
        }
        if (pump().sentForRepairOn != null && pump().isInRepairOn(Today.date())) {
            return Message.of("pumpPage.inRepair", pump().sentForRepairOn);
        }
        return installations.stream()
                .filter(wear -> wear.removedOn() == null)
                .findFirst()
                .map(wear -> Message.of(
                        "pumpPage.inWell", wear.installation().well.label(), wear.installation().installedOn))
                .orElseGet(() -> Message.of(
                        Visible.atWorkElsewhere("pump.id", pump().id) ? "limit.elsewhere" : "pumpPage.spare"));
    }

    public @Nullable Chart heads() {
        List<Layer> layers = new ArrayList<>();
        for (TestedPoints test : past.benchTests()) {
            Message label = Message.of("pumpPage.test", test.date());
            layers.add(fit(test)
                    .map(curve -> CurveChart.curve(label, curve, curve.tested().highM3h()))
                    .orElse(Series.points(label, List.of()))
                    .withReadings(CurveChart.heads(test.points()))
                    .with(Pen.nth(layers.size())));
        }
        Baseline model = past.ofModel();
        if (model != null) {
            layers.add(CurveChart.curve(
                            modelLabel(model),
                            model.curve(),
                            model.curve().tested().highM3h())
                    .with(CATALOGUE));
        }
        return layers.isEmpty()
                ? null
                : Chart.of(Message.of("pumpPage.heads"), Axis.FLOW, Axis.HEAD.tight())
                        .with(layers);
    }

    public @Nullable Chart efficiencies() {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < past.benchTests().size(); i++) {
            TestedPoints test = past.benchTests().get(i);
            Pen pen = Pen.nth(i);
            fit(test)
                    .filter(curve -> curve.power() != null)
                    .ifPresent(curve -> layers.add(EfficiencyChart.curve(
                                    Message.of("pumpPage.test", test.date()),
                                    curve,
                                    curve.tested().highM3h())
                            .withReadings(EfficiencyChart.points(test.points()))
                            .with(pen)));
        }
        Baseline model = past.ofModel();
        if (model != null && model.curve().power() != null) {
            layers.add(EfficiencyChart.curve(
                            modelLabel(model),
                            model.curve(),
                            model.curve().tested().highM3h())
                    .with(CATALOGUE));
        }
        return layers.isEmpty()
                ? null
                : Chart.of(Message.of("pumpPage.efficiencies"), Axis.FLOW, Axis.EFFICIENCY)
                        .with(layers);
    }

    public Table tests() {
        Cells cells = new Cells(texts);
        double ratedFlow = pump().model.ratedFlowM3h;
        List<List<Cell>> rows = new ArrayList<>();
        for (TestedPoints test : past.benchTests()) {
            Optional<PumpCurve> curve = fit(test);
            Optional<PumpCurve> powered = curve.filter(known -> known.power() != null);
            rows.add(List.of(
                    cells.date(test.date()).linkedTo("/bench-tests/" + test.id()),
                    curve.map(known -> Cell.of(Workings.polynomial(known.head(), texts)))
                            .orElse(cells.of(Message.of("pumpPage.noCurve"))),
                    cells.number(curve.map(known -> known.headM(ratedFlow)).orElse(null), 1),
                    cells.number(powered.map(PumpCurve::bestFlowM3h).orElse(null), 1),
                    cells.number(
                            powered.map(known -> known.efficiencyPct(known.bestFlowM3h()))
                                    .orElse(null),
                            1)));
        }
        return new Table(
                List.of(
                        text("wear.date"),
                        text("pumpPage.curve"),
                        Table.Column.number("", Message.of("wear.headAt", ratedFlow)),
                        figure("pumpPage.bestFlow", Unit.M3_H),
                        figure("pumpPage.bestEfficiency", Unit.PCT)),
                rows);
    }

    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        installations.stream()
                .map(InstallationWear::benchCheck)
                .filter(Objects::nonNull)
                .forEach(check -> notes.add(check.message()));
        past.benchTests().forEach(test -> notes.addAll(test.notes()));
        return notes;
    }

    public Table wells() {
        return new WearTables(texts).installations(installations, true);
    }

    public Table repairs() {
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        text("wear.date"),
                        text("pumpPage.event"),
                        text("wear.well"),
                        text("diagnosis.cause"),
                        figure("pumpPage.cost", Unit.NONE)),
                events.stream()
                        .map(event -> List.of(
                                cells.date(event.date).linkedTo("/events/" + event.id),
                                cells.of(
                                        event.warranty
                                                ? Message.of("pumpPage.warranty", event.kind)
                                                : Message.naming(event.kind)),
                                Cell.of(event.well.label()).linkedTo("/wells/" + event.well.id),
                                Cell.of(event.cause),
                                cells.number(event.cost, 0)))
                        .toList());
    }

    private Optional<PumpCurve> fit(TestedPoints test) {
        return PumpCurve.fit(test.points(), pump().model.ratedFlowM3h);
    }

    private static Message modelLabel(Baseline model) {
        return Message.of("pumpPage.model", model.source());
    }
}
