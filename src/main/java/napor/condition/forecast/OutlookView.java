package napor.condition.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.condition.forecast.WellOutlook.Ahead;
import napor.condition.forecast.WellOutlook.Banded;
import napor.condition.state.MeasuredDuty;
import napor.condition.view.Cells;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Pen;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A well's outlook as tiles, a table and charts. */
public final class OutlookView {
    private static final List<Integer> TABLE_MONTHS = List.of(0, 6, 12, 24, 36);
    private static final int CHART_MONTHS = 36;
    private static final int YEAR = 12;

    /** A forecast for a day so soon after the measurement would only repeat it. */
    private static final int FIRST_FORECAST_DAYS = 30;

    /** As the flow nears zero, kWh/m³ grows without bound; the chart ends where it may pass so many times today's. */
    private static final double ENERGY_REACH = 2.5;

    private final WellOutlook outlook;
    private final List<Ahead> months;
    private final Texts texts;

    public record Tile(Message name, String figure, Message source) {}

    OutlookView(WellOutlook outlook, Texts texts) {
        this.outlook = outlook;
        this.months = IntStream.rangeClosed(0, CHART_MONTHS)
                .mapToObj(outlook::inMonths)
                .toList();
        this.texts = texts;
    }

    public List<Tile> tiles() {
        Tile survey = new Tile(
                Message.of("outlook.nextSurvey"),
                texts.of(NextSurveys.when(
                        outlook.nextSurvey(), outlook.prognosis().asOf())),
                Message.of("nextSurvey." + outlook.nextSurvey().why().name()));
        return List.of(
                tile("outlook.lossInAYear", Ahead::lossM, 1, Unit.M),
                tile("outlook.flowInAYear", Ahead::flowM3h, 1, Unit.M3_H),
                tile("outlook.energyInAYear", Ahead::kwhPerM3, 3, Unit.KWH_M3),
                survey);
    }

    public Table table() {
        Cells cells = new Cells(texts);
        return new Table(
                List.of(
                        Cells.text("outlook.date"),
                        Cells.figure("outlook.hours", Unit.HOURS),
                        Cells.figure("outlook.loss", Unit.M),
                        Cells.figure("outlook.byLaw", Unit.M),
                        Cells.figure("outlook.flow", Unit.M3_H),
                        Cells.figure("outlook.energy", Unit.KWH_M3)),
                Stream.concat(
                                Stream.of(outlook.measured()),
                                TABLE_MONTHS.stream()
                                        .map(months::get)
                                        .filter(ahead -> ahead.horizon()
                                                .date()
                                                .isAfter(outlook.prognosis()
                                                        .last()
                                                        .date()
                                                        .plusDays(FIRST_FORECAST_DAYS))))
                        .map(ahead -> List.of(
                                ahead.horizon()
                                                .date()
                                                .equals(outlook.prognosis()
                                                        .last()
                                                        .date())
                                        ? cells.of(outlook.prognosis().last().name())
                                        : cells.date(ahead.horizon().date()),
                                cells.number(ahead.horizon().runningHours(), 0),
                                banded(ahead.lossM(), 1),
                                ahead.horizon().byLawM()
                                                < outlook.prognosis()
                                                        .baseline()
                                                        .curve()
                                                        .headM(0)
                                        ? cells.number(ahead.horizon().byLawM(), 1)
                                        : cells.of(Message.of("outlook.wholeHead")),
                                outlook.duty() != null && ahead.flowM3h().value() == null
                                        ? cells.of(Message.of("outlook.noFlow"))
                                        : banded(ahead.flowM3h(), 1),
                                banded(ahead.kwhPerM3(), 3)))
                        .toList());
    }

    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        List<Ahead> flowing = months.stream()
                .takeWhile(ahead -> ahead.flowM3h().value() != null)
                .toList();
        if (flowing.size() > 1) {
            charts.add(chart("outlook.flowChart", Axis.FLOW.tight(), flowing, Ahead::flowM3h, Colour.BLUE));
        }
        Double todays = months.get(0).kwhPerM3().value();
        List<Ahead> bounded = months.stream()
                .takeWhile(ahead -> todays != null && isBelow(ahead, ENERGY_REACH * todays))
                .toList();
        if (bounded.size() > 1) {
            Axis axis = Axis.of(Message.of("outlook.energy"), Message.naming(Unit.KWH_M3), 3);
            charts.add(chart("outlook.energyChart", axis, bounded, Ahead::kwhPerM3, Colour.AMBER));
        }
        return charts;
    }

    /** What the figures rest on. */
    public List<Message> basis() {
        MeasuredDuty duty = outlook.duty();
        List<Message> basis = new ArrayList<>(outlook.prognosis().basis());
        basis.add(Message.of(
                outlook.prognosis().use().known() ? "outlook.use" : "wear.useUnknown",
                outlook.prognosis().use().hoursPerYear()));
        if (duty == null) {
            basis.add(Message.of("outlook.noDuty"));
            return basis;
        }
        basis.add(Message.of(
                duty.demand() == null ? "outlook.duty" : "outlook.demand",
                duty.flowM3h(),
                duty.source().name()));
        basis.add(Message.of(duty.assessment().specificEnergyKwhM3() == null ? "outlook.noPower" : "outlook.power"));
        return basis;
    }

    private Tile tile(String key, Function<Ahead, Banded> which, int decimals, Unit unit) {
        Banded ahead = which.apply(months.get(YEAR));
        String now = texts.number(which.apply(outlook.measured()).value(), decimals);
        Message source = ahead.low() == null || ahead.high() == null
                ? Message.of("outlook.now", now)
                : Message.of(
                        "outlook.bandAndNow",
                        texts.number(ahead.low(), decimals),
                        texts.number(ahead.high(), decimals),
                        now);
        return new Tile(Message.of(key), texts.quantity(ahead.value(), decimals, unit), source);
    }

    private Cell banded(Banded figure, int decimals) {
        String value = texts.number(figure.value(), decimals);
        if (figure.value() == null || figure.low() == null) {
            return Cell.of(value, figure.value());
        }
        String low = texts.number(figure.low(), decimals);
        return Cell.of(
                figure.high() == null
                        ? texts.of("outlook.bandFrom", value, low)
                        : texts.of("outlook.band", value, low, texts.number(figure.high(), decimals)),
                figure.value());
    }

    private static boolean isBelow(Ahead ahead, double mostKwhPerM3) {
        Double highest = ahead.lossM().high() == null
                ? ahead.kwhPerM3().value()
                : ahead.kwhPerM3().high();
        return highest != null && highest <= mostKwhPerM3;
    }

    private static Chart chart(
            String key, Axis axis, List<Ahead> months, Function<Ahead, Banded> which, Colour colour) {
        List<Ahead> banded = months.stream()
                .filter(ahead -> Stream.of(
                                which.apply(ahead).low(), which.apply(ahead).high())
                        .allMatch(Objects::nonNull))
                .toList();
        Chart chart = Chart.of(Message.of(key), Axis.DATE, axis)
                .with(Series.line(
                                Message.of("outlook.expected"),
                                points(months, ahead -> which.apply(ahead).value()))
                        .with(Pen.of(colour, Dash.LONG).bold()));
        return banded.isEmpty()
                ? chart
                : chart.with(new Layer.Band(
                        Message.of("outlook.band90"),
                        points(banded, ahead -> which.apply(ahead).low()),
                        points(banded, ahead -> which.apply(ahead).high()),
                        colour));
    }

    private static List<Point> points(List<Ahead> days, Function<Ahead, @Nullable Double> figure) {
        return days.stream()
                .map(ahead -> Point.at(ahead.horizon().date(), figure.apply(ahead)))
                .toList();
    }
}
