package napor.energy.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.books.BookDoubt;
import napor.calc.books.BookEnergy;
import napor.calc.books.BookFault;
import napor.calc.books.BookVolume;
import napor.calc.books.MeterBook;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.Figure;
import napor.calc.fields.Unit;
import napor.calc.wear.Use;
import napor.condition.WellCondition;
import napor.condition.view.Cells;
import napor.condition.wear.InstallationWear;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;

/** A well's meter book as its tab and its documents show it. */
public record BookView(WellCondition condition, Cells cells) {
    /** A year. Sound pumps and their meters drift by less. */
    private static final double NOTABLE_RISE = 0.02;

    public boolean isEmpty() {
        return book().months().isEmpty();
    }

    public List<Message> doubts() {
        return book().doubts().stream().map(BookDoubt::words).toList();
    }

    public List<EnergyView.Tile> tiles() {
        Texts texts = cells.texts();
        BookEnergy energy = condition.wear().bookEnergy();
        BookVolume volume = condition.wear().bookVolume();
        Figure trend = energy == null ? null : energy.trendPerYear();
        Use use = condition.wear().running().lastKnownUse(condition.asOf());
        boolean written = book().months().get(book().months().size() - 1).hours() != null;
        List<EnergyView.Tile> tiles = new ArrayList<>();
        tiles.add(tile(
                "energy.row.specific",
                cells.withError(energy == null ? null : energy.kwhM3(), 3),
                texts.of("book.tile.specific")));
        tiles.add(tile(
                "book.trend",
                cells.withError(trend == null ? null : trend.times(100), 1),
                texts.of(
                        trend == null
                                ? "book.tile.noTrend"
                                : trend.low() > NOTABLE_RISE ? "book.tile.rising" : "book.tile.trend")));
        tiles.add(tile(
                "book.volume",
                cells.amountWithError(volume == null ? null : volume.m3PerYear()),
                volume == null ? "" : texts.of("book.tile.volume", volume.to())));
        tiles.add(tile(
                "book.hours",
                cells.amount(use.known() ? new Figure(use.hoursPerYear(), 0, !written) : null),
                use.known() ? texts.of(written ? "book.tile.hoursWritten" : "book.tile.hoursEstimated") : ""));
        if (volume != null && book().has(BookFault.OTHER_LOAD)) {
            tiles.add(tile(
                    "book.otherLoad",
                    cells.amount(new Figure(volume.otherKwhPerYear(), 0, true)),
                    texts.of("book.tile.otherLoad")));
        }
        return tiles;
    }

    /** kWh/m³ by month, with the changes of pump. A month that is left out would dwarf the rest, so it is a gap. */
    public Chart chart() {
        List<ScreenedMonth> months = book().months();
        Chart chart = Chart.of(
                        Message.of("book.chart"),
                        Axis.MONTH,
                        Axis.of(Message.of("book.chart.axis"), Message.naming(Unit.KWH_M3), 3)
                                .fromZero())
                .with(Series.joined(
                        Message.of("book.chart.pump"),
                        months.stream()
                                .map(month -> Point.at(month.month(), month.kwhM3()))
                                .toList()));
        if (book().has(BookFault.OTHER_LOAD)) {
            chart = chart.with(Series.line(
                            Message.of("book.chart.written"),
                            months.stream()
                                    .map(month -> Point.at(month.month(), month.counts() ? written(month) : null))
                                    .toList())
                    .with(Pen.of(Pen.Colour.GREY, Pen.Dash.DOTTED)));
        }
        return chart.with(condition.installations().stream()
                .map(InstallationWear::installation)
                .filter(pump -> !pump.installedOnAssumed
                        && pump.installedOn.isAfter(months.get(0).month().atDay(1)))
                .map(pump ->
                        Layer.Rule.atX(Message.of("book.chart.change", pump.installedOn), Point.x(pump.installedOn)))
                .toList());
    }

    /** Newest first. */
    public Table months() {
        List<List<Cell>> rows = new ArrayList<>();
        for (ScreenedMonth month : book().months()) {
            BookFault fault = month.fault();
            rows.add(
                    0,
                    List.of(
                            Cell.of(cells.texts().month(month.month()), month.month()),
                            cells.number(month.writtenM3(), 0),
                            cells.number(month.writtenKwh(), 0),
                            cells.number(month.hours(), 0),
                            cells.figure(month.believedM3(), 0),
                            cells.number(month.pumpKwh(), 0),
                            cells.number(month.kwhM3(), 3),
                            fault == null ? Cell.of(" ") : cells.named(fault).inBadge("warn")));
        }
        return new Table(
                List.of(
                        Cells.text("field.month"),
                        Cells.figure("field.volume_m3", Unit.M3),
                        Cells.figure("field.energy_kwh", Unit.KWH),
                        Cells.figure("field.hours", Unit.HOURS),
                        Cells.figure("book.col.believed", Unit.M3),
                        Cells.figure("book.col.pump", Unit.KWH),
                        Cells.numeric("Unit.KWH_M3"),
                        Cells.text("book.col.doubt")),
                rows);
    }

    private static double written(ScreenedMonth month) {
        return Objects.requireNonNull(month.writtenKwh()) / Objects.requireNonNull(month.writtenM3());
    }

    private MeterBook book() {
        return condition.wear().book();
    }

    private EnergyView.Tile tile(String key, Cell figure, String source) {
        return new EnergyView.Tile(
                cells.texts().of(key), figure.text().isEmpty() ? cells.texts().of("noData") : figure.text(), source);
    }
}
