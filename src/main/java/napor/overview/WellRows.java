package napor.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.condition.InstallationWear;
import napor.condition.fleet.FleetWell;
import napor.condition.view.Cells;
import napor.condition.view.ConditionView;
import napor.planning.WellVerdict;
import napor.web.Unit;
import napor.web.list.Cell;
import napor.web.list.Table.Column;

/** Judged wells as the rows of the well list. */
record WellRows(Cells cells) {
    static final List<Column> COLUMNS = List.of(
            Column.text("well", Message.of("wear.well")),
            Column.text("intake", Message.of("fleet.intake")),
            Column.text("verdict", Message.of("fleet.verdict")),
            Column.text("pump", Message.of("wear.pump")),
            Column.text("measured", Message.of("wear.lastMeasured")),
            Column.number("loss", Unit.PCT.label(Message.of("fleet.measuredLoss"))),
            Column.number("efficiency", Unit.PCT.label(Message.of("wear.efficiencyDrop"))),
            Column.text("limit", Message.of("fleet.limit")));

    Cell well(FleetWell well) {
        return Cell.of(well.number()).linkedTo("/wells/" + well.id());
    }

    Cell intake(FleetWell well) {
        return cells.flagged(well.intake(), well.provenance());
    }

    List<Cell> row(WellVerdict judged) {
        FleetWell well = FleetWell.of(judged.well());
        InstallationWear current = judged.condition().current();
        Measurement last = current == null ? null : current.history().last();
        Double dropPct = current == null || current.history().withEfficiency().isEmpty()
                ? null
                : Objects.requireNonNull(
                                current.history().withEfficiency().get(0).efficiency())
                        .dropPct();
        return List.of(
                well(well),
                intake(well),
                cells.verdict(judged.verdict()),
                current == null
                        ? Cell.EMPTY
                        : Cell.of(current.installation().pump.model.name)
                                .linkedTo("/pumps/" + current.installation().pump.id),
                cells.date(last == null ? null : last.date()),
                cells.number(last == null ? null : last.headLossPct(), 1),
                cells.number(dropPct, 1),
                limit(judged));
    }

    private Cell limit(WellVerdict judged) {
        Prognosis prognosis = judged.condition().prognosis();
        if (prognosis == null) {
            return Cell.EMPTY;
        }
        double limitM = prognosis.baseline().lossM(judged.condition().rules().headLossLimitPct());
        if (prognosis.headLossM() >= limitM) {
            boolean measured = prognosis.last().headLossM() >= limitM;
            return Cell.of(
                    cells.texts().of(measured ? "tile.reached" : "fleet.reachedByForecast"),
                    YearMonth.from(prognosis.asOf()));
        }
        LocalDate day = prognosis.dayOfLoss(limitM).orElse(null);
        return prognosis.hasRate()
                ? Cell.of(
                        cells.texts().of(ConditionView.when(day, prognosis.asOf())),
                        day == null ? null : YearMonth.from(day))
                : Cell.EMPTY;
    }
}
