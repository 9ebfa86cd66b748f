package napor.overview;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.wear.Verdict;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList.Row;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.web.list.Cell;
import napor.web.list.Table.Column;

/** Wells' summaries as the rows of the well list. */
record WellRows(Cells cells) {
    static final Column SAVING = Column.number("saving", Message.of("fleet.saving"));

    static final List<Column> COLUMNS = List.of(
            Column.text("well", Message.of("wear.well")),
            Column.text("intake", Message.of("fleet.intake")),
            Column.text("action", Message.of("fleet.action")),
            SAVING,
            Column.text("verdict", Message.of("fleet.verdict")),
            Column.text("pump", Message.of("wear.pump")),
            Column.text("measured", Message.of("wear.lastMeasured")),
            Column.number("loss", Unit.PCT.label(Message.of("fleet.measuredLoss"))),
            Column.number("efficiency", Unit.PCT.label(Message.of("wear.efficiencyDrop"))),
            Column.text("limit", Message.of("fleet.limit")));

    /** The columns that sort with no figure worked out. */
    static final Map<String, String> SORTS_BY_CARD = Map.of("well", "w.number", "intake", "i.name");

    static final Map<String, String> SORTS_BY_FIGURE = Map.of(
            "action",
            "(-coalesce(s.due_in_months, 9999), s.urgency, coalesce(s.saving_kwh_per_year, '-infinity'))",
            "saving",
            "s.saving_kwh_per_year",
            "verdict",
            WellQuery.rank("s.verdict", Verdict.values()),
            "pump",
            "s.installed_model",
            "measured",
            "s.measured_on",
            "loss",
            "s.measured_loss_pct",
            "efficiency",
            "s.efficiency_drop_pct",
            "limit",
            "s.limit_month");

    /** With the date of its figures, if they await their refresh. */
    Cell well(Row<?> row) {
        FleetWell well = row.well();
        Instant since = row.outdatedSince();
        String text = since == null ? well.number() : cells.texts().of("summary.wellAsOf", well.number(), since);
        return Cell.of(text, well.number()).linkedTo("/wells/" + well.id());
    }

    Cell intake(FleetWell well) {
        return cells.flagged(well.intake(), well.provenance());
    }

    Cell action(WellBrief.Decided decision) {
        return cells.of(decision.name()).inBadge(decision.tone());
    }

    /** With the half-width of its 90 % range. Keeping and measuring promise none. */
    Cell saving(WellBrief.Decided decision) {
        return decision.savingKwhPerYear() == null ? Cell.of("") : cells.amountWithError(decision.savingKwhPerYear());
    }

    List<Cell> row(Row<WellBrief> row) {
        WellBrief.PumpInWell pump = row.figures().pump();
        WellBrief.LimitMonth limit = pump == null ? null : pump.limit();
        return List.of(
                well(row),
                intake(row.well()),
                action(row.figures().decision()),
                saving(row.figures().decision()),
                cells.verdict(row.figures().verdict()),
                pump == null ? Cell.EMPTY : Cell.of(pump.model()).linkedTo("/pumps/" + pump.id()),
                cells.date(pump == null ? null : pump.measuredOn()),
                cells.number(pump == null ? null : pump.lossPct(), 1),
                cells.number(pump == null ? null : pump.efficiencyDropPct(), 1),
                limit == null ? Cell.EMPTY : Cell.of(cells.texts().of(limit.words()), limit.month()));
    }
}
