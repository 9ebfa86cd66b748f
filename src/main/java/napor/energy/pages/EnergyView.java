package napor.energy.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.duty.MakersRange;
import napor.calc.energy.Assessment;
import napor.calc.energy.Loss;
import napor.calc.energy.Placement;
import napor.calc.energy.Position;
import napor.calc.energy.Season;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.telemetry.Exclusions;
import napor.web.Address;
import napor.web.Link;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;

/** One well's assessment as its tab and its report show it. */
public record EnergyView(
        WellEnergy energy, Map<Season, WellEnergy> seasons, List<Exclusions.Exclusion> excluded, Cells cells) {
    /** A headline figure, and where it came from. */
    public record Tile(String label, String figure, String source) {}

    public Message headline() {
        return energy.conclusions().headline();
    }

    public List<Message> findings() {
        return energy.conclusions().details();
    }

    public String tone() {
        Position position = energy.assessment().position();
        if (isOfBook()) {
            Figure excess = energy.excessKwhM3();
            return excess == null ? "neutral" : excess.exceedsItsError() ? "warn" : "good";
        } else if (position == null) {
            return "neutral";
        } else if (position.rangeKept() == MakersRange.Kept.BROKEN) {
            return "bad";
        } else if (position.placement() != Placement.MATCHED
                || energy.assessment().throttledM() != null
                || position.rangeKept() == MakersRange.Kept.PARTLY) {
            return "warn";
        }
        return energy.conclusions().notableLosses().stream().allMatch(loss -> loss == Loss.RISER || loss == Loss.CABLE)
                ? "good"
                : "watch";
    }

    public List<Tile> tiles() {
        Assessment assessment = energy.assessment();
        Texts texts = cells.texts();
        String basis = texts.of(energy.source().name());
        Figure money = energy.wastedMoneyPerYear();
        return List.of(
                tile("energy.row.flow", cells.band(assessment.flowM3h(), 1), assessment.flowAssumed() ? "" : basis),
                tile(
                        "energy.row.specific",
                        cells.withError(assessment.specificEnergyKwhM3(), 3),
                        energy.source().book() != null
                                ? texts.of(energy.source().energyName())
                                : texts.of(assessment.powerRead() ? "energy.tile.measured" : "energy.tile.noPower")),
                tile(
                        assessment.ofBook() ? "book.row.efficiency" : "energy.row.efficiency",
                        cells.withError(assessment.efficiencyPct(), 1),
                        texts.of("energy.tile.best", energy.reference().efficiencyPct())),
                new Tile(
                        texts.of("energy.col.wastedMoney", energy.currency()),
                        money == null
                                ? texts.of("noData")
                                : cells.amountWithError(money).text(),
                        money == null
                                ? ""
                                : texts.of(
                                        "energy.tile.kwh",
                                        cells.amount(energy.wastedKwhPerYear()).text())));
    }

    /** A book alone gives no duty to draw on a curve, and does not split the excess. */
    public boolean isOfBook() {
        return energy.assessment().ofBook();
    }

    public BookView book() {
        return new BookView(energy.condition(), cells);
    }

    public Chart overlay() {
        if (isOfBook()) {
            return book().chart();
        }
        return new Overlay(energy.assessment()).whole();
    }

    public Chart closeUp() {
        return new Overlay(energy.assessment()).closeUp();
    }

    public boolean hasExcess() {
        return energy.excess() != null;
    }

    public Chart losses() {
        List<Loss> known = Stream.of(Loss.values())
                .filter(loss -> energy.lossKwhM3(loss) != null)
                .toList();
        List<Double> money = known.stream()
                .map(loss -> Cells.shownAmount(Objects.requireNonNull(energy.moneyPerYear(energy.lossKwhM3(loss)))))
                .toList();
        Message name = Message.of("energy.chart.excess");
        return Chart.of(
                        Message.of("energy.chart.losses"),
                        Axis.categories(
                                Message.of("energy.col.loss"),
                                known.stream().map(Message::naming).toList()),
                        Axis.of(name, Message.of("energy.col.moneyPerYear", energy.currency()), 0)
                                .fromZero())
                .with(Series.barsOf(name, money));
    }

    public Table results() {
        return new ResultTables(cells).results(energy, seasons);
    }

    public Table split() {
        return new ResultTables(cells).split(energy);
    }

    public Table measures() {
        ResultTables tables = new ResultTables(cells);
        return tables.measures(tables.measuresOf(energy), energy.currency(), false);
    }

    public List<Message> scope() {
        return new Sources(cells, energy).scope();
    }

    public Table instruments() {
        return new Sources(cells, energy).instruments();
    }

    public List<Message> coverage() {
        return new Sources(cells, energy).coverage(excluded);
    }

    /** What was missing or assumed, with each season of which the log holds less than the method asks for. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(energy.notes());
        for (Season season : energy.source().log() == null ? new Season[0] : Season.values()) {
            WellEnergy inSeason = seasons.get(season);
            int days = inSeason == null ? 0 : inSeason.source().steadyDays();
            if (days < Season.LEAST_DAYS) {
                notes.add(Message.of("energy.note.shortSeason", season, days, Season.LEAST_DAYS));
            }
        }
        return notes;
    }

    /** The whole assessment of each season. */
    public List<Link> seasonLinks() {
        return seasons.entrySet().stream()
                .map(season -> new Link(
                        Message.naming(season.getKey()),
                        Address.of("/wells/" + energy.well().id + "/energy")
                                .with("from", season.getValue().source().from())
                                .with("to", season.getValue().source().to())
                                .toString()))
                .toList();
    }

    public List<Message> workings() {
        return EnergyWorkings.of(energy);
    }

    public List<Message> terms() {
        return EnergyWorkings.terms(energy);
    }

    private Tile tile(String key, Cell figure, String source) {
        return new Tile(
                cells.texts().of(key), figure.text().isEmpty() ? cells.texts().of("noData") : figure.text(), source);
    }
}
