package napor.energy.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.fleet.FleetWell;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.registry.Well;
import napor.web.Address;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/**
 * Wells side by side, the most wasteful first.
 *
 * @param unassessed the wells with no readings
 */
public record Ranking(List<RankedWell> wells, List<Well> unassessed, String currency, Cells cells) {
    /** More bars than this cannot be read; the table has them all. */
    private static final int MOST_BARS = 15;

    public Ranking {
        wells = wells.stream()
                .sorted(descending(RankedWell::wastedMoneyPerYear))
                .toList();
    }

    /** Links lead to the same period. */
    public Table table(Address here) {
        List<Table.Column> columns = columns(currency);
        return new Table(
                        columns.subList(1, columns.size()),
                        wells.stream()
                                .map(well -> well.row().subList(1, columns.size()))
                                .toList())
                .carrying(here, "from", "to", "asOf");
    }

    /** With the intake's first, for a list of the whole fleet. */
    static List<Table.Column> columns(String currency) {
        return List.of(
                Table.Column.text("intake", Message.of("field.intake")),
                Table.Column.text("well", Message.of("field.well")),
                Table.Column.text("placement", Message.of("energy.row.placement")),
                Table.Column.number("flow", Message.of("energy.row.flow")),
                Table.Column.number("specific", Message.of("energy.col.specific")),
                Table.Column.number("perMetre", Message.of("energy.col.perMetre")),
                Table.Column.text("loss", Message.of("energy.col.mainLoss")),
                Table.Column.number("kwh", Message.of("energy.col.wastedKwh")),
                Table.Column.number("money", Message.of("energy.col.wastedMoney", currency)),
                Table.Column.text("basis", Message.of("energy.col.basis")));
    }

    /** For paper, where the flows and sources are in each well's own section. */
    public Table brief() {
        Table whole = table(Address.of("/"));
        List<Integer> kept = IntStream.range(0, whole.columns().size())
                .filter(index -> !List.of("flow", "basis")
                        .contains(whole.columns().get(index).name()))
                .boxed()
                .toList();
        return new Table(
                kept.stream().map(whole.columns()::get).toList(),
                whole.rows().stream()
                        .map(row -> kept.stream().map(row::get).toList())
                        .toList());
    }

    public Chart bySpecificEnergy() {
        return bars("energy.chart.bySpecific", Message.of("Unit.KWH_M3"), 3, RankedWell::specificEnergyKwhM3);
    }

    public Chart byWastedMoney() {
        return bars(
                "energy.chart.byMoney",
                Message.of("energy.col.moneyPerYear", currency),
                0,
                RankedWell::wastedMoneyPerYear);
    }

    public Table measures() {
        return new ResultTables(cells)
                .measures(
                        wells.stream().flatMap(well -> well.measures().stream()).toList(), currency, true);
    }

    /** Why no measure is listed: no data is not the same as no loss. */
    public Message whyNoMeasures() {
        return Message.of(
                wells.stream().anyMatch(well -> well.excessKwhM3() != null)
                        ? "energy.measures.none"
                        : "energy.intake.noTotals");
    }

    public List<String> unassessedNumbers() {
        return unassessed.stream().map(well -> well.number).toList();
    }

    /** The intake's totals, over the wells whose excess is known. */
    public Message summary() {
        List<RankedWell> known =
                wells.stream().filter(well -> well.excessKwhM3() != null).toList();
        double volume = known.stream().mapToDouble(RankedWell::volumeM3PerYear).sum();
        if (volume <= 0) {
            return Message.of("energy.intake.noTotals");
        }
        Figure used = total(known, RankedWell::usedKwhPerYear);
        return Message.of(
                "energy.intake.totals",
                known.size(),
                wells.size() + unassessed.size(),
                cells.amount(used).text(),
                used.value() / volume,
                cells.amountWithError(total(known, RankedWell::wastedKwhPerYear))
                        .text(),
                cells.amount(total(known, RankedWell::wastedMoneyPerYear)).text(),
                currency,
                total(known, RankedWell::wastedCo2TonnesPerYear).value());
    }

    static List<Cell> row(WellEnergy energy, Cells cells) {
        return RankingRow.of(energy).cells(FleetWell.of(energy.well()), cells);
    }

    private Chart bars(String key, Message unit, int decimals, Function<RankedWell, @Nullable Figure> figure) {
        List<RankedWell> shown = wells.stream()
                .filter(energy -> figure.apply(energy) != null)
                .sorted(descending(figure))
                .limit(MOST_BARS)
                .toList();
        Message name = Message.of(key + ".axis");
        return Chart.of(
                        Message.of(key),
                        Axis.categories(
                                Message.of("field.well"),
                                shown.stream()
                                        .map(energy -> Message.of("energy.chart.well", energy.well().number))
                                        .toList()),
                        Axis.of(name, unit, decimals).fromZero())
                .with(Series.barsOf(
                        name,
                        shown.stream()
                                .map(energy -> Objects.requireNonNull(figure.apply(energy)))
                                .map(each -> decimals == 0 ? Cells.shownAmount(each) : each.value())
                                .toList()))
                .sized(shown.size() > 8 ? Chart.Height.USUAL : Chart.Height.LOW);
    }

    private static Figure total(List<RankedWell> wells, Function<RankedWell, @Nullable Figure> figure) {
        return wells.stream().map(figure).filter(Objects::nonNull).reduce(new Figure(0, 0, false), Figure::plus);
    }

    private static Comparator<RankedWell> descending(Function<RankedWell, @Nullable Figure> figure) {
        return Comparator.comparingDouble(energy ->
                -Optional.ofNullable(figure.apply(energy)).map(Figure::value).orElse(-1.0));
    }
}
