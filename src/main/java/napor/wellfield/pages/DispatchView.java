package napor.wellfield.pages;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.economics.DayProfile;
import napor.calc.fields.Unit;
import napor.calc.network.field.Dispatch;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.LoggedSaving;
import napor.calc.network.field.Regime;
import napor.condition.view.Cells;
import napor.energy.EnergySettings;
import napor.settings.SettingValues;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.wellfield.FieldLog;
import napor.wellfield.FieldModel;
import org.jspecify.annotations.Nullable;

/**
 * Which wells to run: for the demand that was asked, for every demand, and beside what the logs show.
 *
 * @param best null if no demand was asked, or none can be met
 * @param log null if the wells have none
 */
public record DispatchView(
        FieldModel model,
        Dispatch dispatch,
        @Nullable StateView best,
        List<Regime> ladder,
        @Nullable FieldLog log,
        List<LoggedSaving> savings,
        SettingValues settings,
        Texts texts) {
    private static final int MOST_EXACT_ROWS = 25;
    /** In a longer table, sets whose kWh/m³ differ by less are one line. */
    private static final double TOLERANCE = 0.005;

    private static final int MOST_LOGGED_ROWS = 12;

    static DispatchView of(
            FieldModel model,
            Dispatch dispatch,
            @Nullable Regime best,
            @Nullable FieldLog log,
            SettingValues settings,
            Texts texts) {
        List<Regime> ladder = dispatch.ladder();
        return new DispatchView(
                model,
                dispatch,
                best == null ? null : new StateView(model, model.field().run(best.running()), texts),
                ladder.size() <= MOST_EXACT_ROWS ? ladder : Dispatch.coarsened(ladder, TOLERANCE),
                log,
                log == null ? List.of() : LoggedSaving.of(model.field(), log.regimes(), dispatch),
                settings,
                texts);
    }

    public List<Message> offLogs() {
        return LogsView.warningOf(model, log, texts);
    }

    public Message method() {
        return Message.of(dispatch.isExact() ? "dispatch.exact" : "dispatch.search", dispatch.setsTried());
    }

    public Table operatorsTable() {
        Cells cells = new Cells(texts);
        List<List<Cell>> rows = new ArrayList<>();
        double fromM3h = 0;
        for (Regime regime : ladder) {
            double toM3h = Math.floor(regime.flowM3h());
            if (toM3h > fromM3h) {
                FieldState state = model.field().run(regime.running());
                List<String> amiss = model.field().names(state.amiss());
                rows.add(List.of(
                        cells.of(
                                fromM3h == 0
                                        ? Message.of("dispatch.upTo", toM3h)
                                        : Message.of("dispatch.between", fromM3h, toM3h)),
                        names(regime),
                        cells.number(regime.flowM3h(), 1),
                        cells.number(regime.powerKw(), 1),
                        Cell.of((state.estimated() ? "≈\u00a0" : "") + texts.number(regime.specificEnergyKwhM3(), 4)),
                        amiss.isEmpty()
                                ? cells.of(Message.of("no"))
                                : Cell.of(String.join(", ", amiss)).inBadge("warn")));
                fromM3h = toM3h;
            }
        }
        return new Table(
                List.of(
                        Table.Column.text("", Unit.M3_H.label(Message.of("dispatch.demand"))),
                        Cells.text("dispatch.run"),
                        Cells.figure("mains.flow", Unit.M3_H),
                        Cells.figure("mains.power", Unit.KW),
                        Cells.figure("mains.energy", Unit.KWH_M3),
                        Cells.text("mains.amiss")),
                rows);
    }

    public Chart chart() {
        Chart chart = Chart.of(
                        Message.of("dispatch.chart"),
                        Axis.FLOW,
                        Axis.of(Message.of("mains.energy"), Message.naming(Unit.KWH_M3), 4))
                .with(Series.joined(
                        Message.of("dispatch.bestSets"),
                        ladder.stream().map(DispatchView::point).toList()));
        chart = savings.isEmpty()
                ? chart
                : chart.with(Series.points(
                        Message.of("dispatch.asRun"),
                        savings.stream().map(saving -> point(saving.asRun())).toList()));
        return best == null
                ? chart
                : chart.with(Series.points(Message.of("dispatch.chosen"), List.of(point(best.regime()))));
    }

    public Message saving() {
        if (log == null || savings.isEmpty()) {
            return Message.of("dispatch.noLog");
        }
        double kwh = savings.stream().mapToDouble(LoggedSaving::savingKwh).sum();
        return Message.of(
                "dispatch.saving",
                savings.stream().mapToInt(LoggedSaving::hours).sum(),
                kwh,
                LoggedSaving.percent(savings),
                kwh * EnergySettings.tariff(settings).meanPrice(DayProfile.even(DayProfile.HOURS)),
                settings.of(EnergySettings.CURRENCY));
    }

    /** The most frequent regimes. */
    public Table logged() {
        Table.Column energy = Table.Column.number("", Message.naming(Unit.KWH_M3));
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        Cells.text("dispatch.asRun"),
                        Cells.figure("dispatch.hours", Unit.HOURS),
                        Cells.figure("mains.flow", Unit.M3_H),
                        energy,
                        Cells.text("dispatch.instead"),
                        Cells.figure("mains.flow", Unit.M3_H),
                        energy,
                        Cells.figure("dispatch.saved", Unit.KWH)),
                savings.stream()
                        .limit(MOST_LOGGED_ROWS)
                        .map(saving -> List.of(
                                names(saving.asRun()),
                                cells.number((double) saving.hours(), 0),
                                cells.number(saving.asRun().flowM3h(), 0),
                                cells.number(saving.asRun().specificEnergyKwhM3(), 4),
                                saving.best().equals(saving.asRun())
                                        ? cells.of(Message.of("dispatch.same"))
                                        : names(saving.best()),
                                cells.number(saving.best().flowM3h(), 0),
                                cells.number(saving.best().specificEnergyKwhM3(), 4),
                                cells.number(saving.savingKwh(), 0)))
                        .toList());
    }

    private Cell names(Regime regime) {
        return Cell.of(String.join(", ", model.field().names(regime.running())));
    }

    private static Point point(Regime regime) {
        return new Point(regime.flowM3h(), regime.specificEnergyKwhM3());
    }
}
