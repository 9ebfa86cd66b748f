package napor.energy.pages;

import static napor.condition.view.Cells.numeric;
import static napor.condition.view.Cells.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.energy.Assessment;
import napor.calc.energy.Excess;
import napor.calc.energy.Loss;
import napor.calc.energy.Position;
import napor.calc.energy.Season;
import napor.calc.logs.Channel;
import napor.calc.logs.LogPeriod;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** What an assessment found, as tables for the page and the report alike. */
record ResultTables(Cells cells) {
    private record Line(String key, Function<WellEnergy, Cell> cell) {}

    /** The period's figures, with those of winter and summer beside them where the log has either. */
    Table results(WellEnergy period, Map<Season, WellEnergy> seasons) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(text("energy.col.quantity"), numeric("energy.col.period")));
        List<Season> shown = seasons.isEmpty() ? List.of() : List.of(Season.values());
        shown.forEach(season -> columns.add(Table.Column.number("", Message.naming(season))));
        List<List<Cell>> rows = new ArrayList<>();
        for (Line line : lines(
                period.source().log() != null || !seasons.isEmpty(),
                period.assessment().ofBook())) {
            List<Cell> row =
                    new ArrayList<>(List.of(cells.of(line.key()), line.cell().apply(period)));
            shown.forEach(season -> row.add(
                    Optional.ofNullable(seasons.get(season)).map(line.cell()).orElse(Cell.EMPTY)));
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    Table split(WellEnergy energy) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Loss loss : energy.assessment().ofBook() ? new Loss[0] : Loss.values()) {
            rows.add(yearly(cells.named(loss), energy, energy.lossKwhM3(loss)));
        }
        Excess excess = energy.excess();
        rows.add(yearly(cells.of("energy.row.excessTotal").inBadge("neutral"), energy, energy.excessKwhM3()));
        if (excess != null) {
            Figure reference =
                    new Figure(excess.referenceKwhM3(), 0, excess.total().estimated());
            List<Cell> row = new ArrayList<>(yearly(cells.of("energy.row.reference"), energy, reference));
            row.set(1, cells.figure(reference, 3));
            rows.add(row);
        }
        rows.add(yearly(
                cells.of("energy.row.consumed").inBadge("neutral"),
                energy,
                energy.assessment().specificEnergyKwhM3()));
        return new Table(
                List.of(
                        text("energy.col.loss"),
                        numeric("Unit.KWH_M3"),
                        numeric("energy.col.share"),
                        numeric("energy.col.kwhPerYear"),
                        numeric("energy.col.moneyPerYear", energy.currency())),
                rows);
    }

    /** One row for each loss worth acting on. */
    List<List<Cell>> measuresOf(WellEnergy energy) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Loss loss : energy.conclusions().notableLosses()) {
            rows.add(measure(energy, energy.conclusions().measure(loss), energy.lossKwhM3(loss)));
        }
        // Books show an excess, but not its parts.
        Figure excess = energy.excessKwhM3();
        if (energy.assessment().ofBook() && excess != null && excess.exceedsItsError()) {
            rows.add(measure(energy, Message.of("energy.measure.findCause"), excess));
        }
        return rows;
    }

    private List<Cell> measure(WellEnergy energy, Message words, @Nullable Figure savedKwhM3) {
        return List.of(
                Cell.of(energy.well().number),
                cells.of(words),
                cells.amountWithError(energy.kwhPerYear(savedKwhM3)),
                cells.figure(energy.co2TonnesPerYear(savedKwhM3), 1),
                cells.amount(energy.moneyPerYear(savedKwhM3)));
    }

    /** The largest first; with a well's column where there are several wells. */
    Table measures(List<List<Cell>> measures, String currency, boolean namingWells) {
        List<List<Cell>> rows = new ArrayList<>(measures);
        rows.sort(Comparator.comparingDouble(row -> row.get(4).value() instanceof Double money ? -money : 0));
        List<Table.Column> columns = List.of(
                text("field.well"),
                text("energy.col.measure"),
                numeric("energy.col.savingKwh"),
                numeric("energy.col.co2"),
                numeric("energy.col.moneyPerYear", currency));
        int first = namingWells ? 0 : 1;
        return new Table(
                columns.subList(first, columns.size()),
                rows.stream().map(row -> row.subList(first, row.size())).toList());
    }

    private List<Cell> yearly(Cell name, WellEnergy energy, @Nullable Figure perM3) {
        Figure all = energy.assessment().specificEnergyKwhM3();
        return List.of(
                name,
                cells.withError(perM3, 3),
                cells.number(perM3 == null || all == null ? null : 100 * perM3.value() / all.value(), 1),
                cells.amount(energy.kwhPerYear(perM3)),
                cells.amount(energy.moneyPerYear(perM3)));
    }

    private List<Line> lines(boolean logged, boolean ofBook) {
        List<Line> lines = new ArrayList<>();
        if (logged) {
            lines.add(new Line(
                    "energy.row.from",
                    energy -> Cell.of(cells.texts().date(energy.source().from()))));
            lines.add(new Line(
                    "energy.row.to",
                    energy -> Cell.of(cells.texts().date(energy.source().to()))));
            lines.add(new Line(
                    "energy.row.days",
                    energy -> ofLog(energy, log -> cells.number(energy.source().steadyDays(), 0))));
            lines.add(new Line("energy.row.volume", energy -> ofPowered(energy, LogPeriod::poweredM3)));
            lines.add(new Line("energy.row.kwh", energy -> ofPowered(energy, LogPeriod::poweredKwh)));
        }
        lines.add(new Line(
                "energy.row.flow", energy -> cells.band(energy.assessment().flowM3h(), 1)));
        lines.add(new Line(
                "energy.row.pressure",
                energy -> cells.band(energy.source().readings().pressure(), 3)));
        lines.add(new Line("energy.row.level", this::level));
        lines.add(new Line(
                ofBook ? "book.row.head" : "energy.row.head",
                energy -> cells.withError(energy.assessment().headM(), 1)));
        lines.add(new Line(
                "energy.row.headLoss",
                energy -> cells.withError(energy.assessment().headLossM(), 1)));
        lines.add(new Line(
                ofBook ? "book.row.efficiency" : "energy.row.efficiency",
                energy -> cells.withError(energy.assessment().efficiencyPct(), 1)));
        lines.add(new Line(
                "energy.row.specific",
                energy -> cells.withError(energy.assessment().specificEnergyKwhM3(), 3)));
        lines.add(new Line(
                "energy.row.perMetre",
                energy -> cells.withError(energy.assessment().perMetreOfLift(), 2)));
        lines.add(new Line("energy.row.excess", energy -> cells.withError(energy.excessKwhM3(), 3)));
        lines.add(new Line(
                "energy.row.placement",
                energy -> cells.placement(energy.assessment().placement())));
        lines.add(new Line(
                "energy.row.range", energy -> ofPosition(energy, position -> cells.named(position.rangeKept()))));
        if (logged) {
            lines.add(new Line(
                    "energy.row.inZone",
                    energy -> ofLog(
                            energy,
                            log -> ofPosition(energy, position -> cells.number(100 * position.shareInZone(), 0)))));
        }
        return lines;
    }

    private Cell level(WellEnergy energy) {
        Assessment assessment = energy.assessment();
        Double level = assessment.duty().levelM();
        return cells.withError(
                level == null
                        ? null
                        : new Figure(
                                level,
                                assessment.errors().levelM(),
                                !assessment.readings().has(Channel.LEVEL)),
                1);
    }

    /** A total of the very samples that the kWh/m³ is of. Where that is the book's, the log has no such totals. */
    private Cell ofPowered(WellEnergy energy, ToDoubleFunction<LogPeriod> total) {
        return energy.source().book() != null || !energy.assessment().powerRead()
                ? Cell.EMPTY
                : ofLog(energy, log -> cells.number(total.applyAsDouble(log), 0));
    }

    private static Cell ofLog(WellEnergy energy, Function<LogPeriod, Cell> cell) {
        return Optional.ofNullable(energy.source().log()).map(cell).orElse(Cell.EMPTY);
    }

    private static Cell ofPosition(WellEnergy energy, Function<Position, Cell> cell) {
        return Optional.ofNullable(energy.assessment().position()).map(cell).orElse(Cell.EMPTY);
    }
}
