package napor.condition.view;

import static napor.condition.view.Cells.figure;
import static napor.condition.view.Cells.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Horizon;
import napor.calc.wear.Measurement;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.registry.Installation;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** Wear as tables, for pages and documents alike. */
public final class WearTables {
    private final Texts texts;
    private final Cells cells;

    public WearTables(Texts texts) {
        this.texts = texts;
        this.cells = new Cells(texts);
    }

    public Table surveys(List<SurveyWear> surveys) {
        return measurements(surveys.stream()
                .map(survey -> row(
                        cells.date(survey.date()).linkedTo("/surveys/" + survey.id()),
                        survey.runningHours(),
                        survey.measurement()))
                .toList());
    }

    public Table months(List<Measurement> months) {
        return measurements(months.stream()
                .map(month -> row(Cell.of(texts.month(month.month())), month.runningHours(), month))
                .toList());
    }

    /** Surveys and months together, each by its name. */
    public Table named(List<Measurement> measurements) {
        return measurements(measurements.stream()
                .map(each -> row(cells.of(each.name()), each.runningHours(), each))
                .toList());
    }

    public Table forecast(Baseline baseline, List<Horizon> horizons) {
        boolean banded = horizons.stream().anyMatch(horizon -> horizon.lowM() != null);
        List<Table.Column> columns = new ArrayList<>(List.of(
                text("wear.date"),
                figure("wear.hours", Unit.HOURS),
                figure("wear.lossM", Unit.M),
                figure("wear.lossM", Unit.PCT),
                Table.Column.number(
                        "", Message.of("wear.headAt", baseline.curve().bestFlowM3h()))));
        if (banded) {
            columns.add(3, figure("wear.band", Unit.M));
            columns.add(figure("wear.byLaw", Unit.M));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Horizon horizon : horizons) {
            List<Cell> row = new ArrayList<>(List.of(
                    horizon.months() == 0
                            ? cells.date(horizon.date())
                            : cells.of(Message.of("wear.inMonths", horizon.date(), horizon.months())),
                    cells.number(horizon.runningHours(), 0),
                    cells.number(horizon.headLossM(), 1),
                    cells.number(baseline.lossPct(horizon.headLossM()), 1),
                    cells.number(baseline.curve().lowered(horizon.headLossM()).bestHeadM(), 1)));
            if (banded) {
                row.add(3, band(horizon));
                row.add(
                        horizon.byLawM() > baseline.curve().headM(0)
                                ? cells.of(Message.of("wear.allHead"))
                                : cells.number(horizon.byLawM(), 1));
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** Each step's head, term by term, beside the baseline's. */
    public Table steps(SurveyWear survey) {
        boolean slowed =
                survey.steps().stream().anyMatch(each -> each.step().reading().frequencyHz() != null);
        List<Table.Column> columns = new ArrayList<>(List.of(
                figure("steps.flow", Unit.M3_H),
                figure("steps.level", Unit.M),
                figure("steps.pressure", Unit.M),
                figure("steps.rest", Unit.M),
                figure("steps.head", Unit.M)));
        if (slowed) {
            columns.addAll(List.of(figure("steps.ratedFlow", Unit.M3_H), figure("steps.ratedHead", Unit.M)));
        }
        columns.addAll(List.of(
                figure("steps.baseline", Unit.M),
                figure("wear.lossM", Unit.M),
                figure("steps.power", Unit.KW),
                figure("steps.efficiency", Unit.PCT),
                text("steps.counted")));
        return new Table(
                columns, survey.steps().stream().map(each -> step(each, slowed)).toList());
    }

    /** Installations of one well, named by their pumps, or of one pump, named by their wells. */
    public Table installations(List<InstallationWear> all, boolean byWell) {
        List<List<Cell>> rows = new ArrayList<>();
        for (InstallationWear wear : all) {
            Installation installation = wear.installation();
            Measurement last = wear.history().last();
            rows.add(List.of(
                    byWell
                            ? Cell.of(installation.well.label()).linkedTo("/wells/" + installation.well.id)
                            : Cell.of(installation.pump.number + ", " + installation.pump.model.name)
                                    .linkedTo("/pumps/" + installation.pump.id),
                    cells.date(installation.installedOn).linkedTo("/installations/" + installation.id),
                    wear.removedOn() == null ? cells.of(Message.of("wear.inWell")) : cells.date(wear.removedOn()),
                    cells.hours(wear.hours()),
                    last == null ? Cell.EMPTY : cells.of(last.name()),
                    cells.number(last == null ? null : last.headLossM(), 1),
                    cells.number(last == null ? null : last.headLossPct(), 1)));
        }
        return new Table(
                List.of(
                        text(byWell ? "wear.well" : "wear.pump"),
                        text("wear.installedOn"),
                        text("wear.removedOn"),
                        figure("wear.hours", Unit.HOURS),
                        text("wear.lastMeasured"),
                        figure("wear.lossM", Unit.M),
                        figure("wear.lossM", Unit.PCT)),
                rows);
    }

    private Cell band(Horizon horizon) {
        return horizon.lowM() == null
                ? Cell.EMPTY
                : Cell.of(texts.number(horizon.lowM(), 1) + " … " + texts.number(horizon.highM(), 1));
    }

    private List<Cell> step(SurveyWear.Compared compared, boolean slowed) {
        Step step = compared.step();
        TestPoint point = step.point();
        List<Cell> row = new ArrayList<>(List.of(
                cells.number(step.reading().flowM3h(), 1),
                term(step, HeadTerms::levelM),
                term(step, HeadTerms::pressureM),
                term(step, terms -> terms.totalM() - terms.levelM() - terms.pressureM()),
                term(step, HeadTerms::totalM)));
        if (slowed) {
            row.add(cells.number(point == null ? null : point.flowM3h(), 1));
            row.add(cells.number(point == null ? null : point.headM(), 2));
        }
        Cell power = cells.number(step.powerKw(), 1);
        row.addAll(List.of(
                cells.number(compared.baselineHeadM(), 2),
                cells.number(compared.headLossM(), 2),
                step.isPowerDoubted() ? Cell.of(power.text() + " ?").inBadge("warn") : power,
                cells.number(point == null ? null : point.efficiencyPct(), 1),
                cells.of(Message.of(compared.counted() ? "steps.yes" : "steps.no"))));
        return row;
    }

    private Cell term(Step step, ToDoubleFunction<HeadTerms> term) {
        return step.terms() == null ? Cell.EMPTY : cells.number(term.applyAsDouble(step.terms()), 2);
    }

    private List<Cell> row(Cell name, double runningHours, @Nullable Measurement measured) {
        EfficiencyDrop drop = measured == null ? null : measured.efficiency();
        return List.of(
                name,
                cells.number(runningHours, 0),
                cells.number(measured == null ? null : measured.headLossM(), 1),
                cells.number(measured == null ? null : measured.headLossPct(), 1),
                cells.number(drop == null ? null : drop.measuredPct(), 1),
                cells.number(drop == null ? null : drop.dropPct(), 1));
    }

    private static Table measurements(List<List<Cell>> rows) {
        return new Table(
                List.of(
                        text("wear.measured"),
                        figure("wear.hours", Unit.HOURS),
                        figure("wear.lossM", Unit.M),
                        figure("wear.lossM", Unit.PCT),
                        figure("wear.efficiency", Unit.PCT),
                        figure("wear.efficiencyDrop", Unit.PCT)),
                rows);
    }
}
