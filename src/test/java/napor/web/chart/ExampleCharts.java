package napor.web.chart;

import static napor.calc.Message.verbatim;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;

/** One chart of each kind that the portal draws. */
public final class ExampleCharts {
    private ExampleCharts() {}

    public static Chart overlay() {
        List<Point> samples = IntStream.range(0, 300)
                .mapToObj(i -> Point.of(58 + 7 * Math.sin(i), head(58 + 7 * Math.sin(i)) - 4 + Math.cos(i * 7.0)))
                .toList();
        return Chart.of(verbatim("Совмещённый график"), Axis.FLOW, Axis.HEAD)
                .sized(Chart.Height.TALL)
                .with(
                        Series.curve(verbatim("Напор насоса"), ExampleCharts::head, 0, 95)
                                .testedBetween(20, 85)
                                .withReadings(List.of(Point.of(20, 78.5), Point.of(50, 70), Point.of(85, 51)))
                                .with(Pen.nth(0).bold())
                                .tagged("H"),
                        Series.curve(verbatim("КПД агрегата"), q -> q * (130 - q) / 70, 0, 95)
                                .on(Axis.EFFICIENCY)
                                .tagged("η"),
                        Series.curve(verbatim("Мощность"), q -> 11 + q / 9, 0, 95)
                                .on(Axis.POWER)
                                .tagged("P1"),
                        Series.curve(verbatim("Требуемый напор при наибольшем давлении"), q -> 50 + q * q / 250, 0, 80)
                                .tagged("Hтр"),
                        Series.cloud(verbatim("Замеры"), samples),
                        Layer.Rule.atX(verbatim("Q 10 %"), 52),
                        Layer.Rule.atX(verbatim("Q 90 %"), 64),
                        Layer.Zone.shaded(verbatim("Рабочая зона"), 45.5, 78),
                        Layer.Zone.hatched(verbatim("Вне диапазона изготовителя"), 85, Double.POSITIVE_INFINITY),
                        new Layer.Cross(verbatim("Допуск"), 65, 65, 60, 70, 62, 68));
    }

    private static double head(double flow) {
        return 80 - flow * flow / 250;
    }

    static Chart fan() {
        return Chart.of(verbatim("Прогноз"), Axis.RUNNING_HOURS, Axis.HEAD_LOSS)
                .with(
                        Series.joined(
                                verbatim("Обследования"),
                                List.of(Point.of(0, 0), Point.of(3356, 1.5), Point.of(8000, 4))),
                        new Layer.Band(
                                verbatim("90 %"),
                                Series.sample(t -> t / 2000 - (t - 8000) / 6000, 8000, 16000),
                                Series.sample(t -> t / 2000 + (t - 8000) / 4000, 8000, 16000),
                                Colour.BLUE),
                        Layer.Rule.atY(verbatim("Предел"), 6.5).with(Pen.of(Colour.RED, Dash.LONG)));
    }

    static Chart log() {
        LocalDateTime start = LocalDateTime.of(2021, 3, 1, 0, 0);
        List<Point> hours = IntStream.range(0, 480)
                .filter(hour -> hour < 100 || hour >= 150)
                .mapToObj(hour -> Point.at(start.plusHours(hour), 30 + Math.sin(hour / 9.0)))
                .toList();
        return Chart.of(verbatim("Журнал"), Axis.TIME, Axis.LEVEL)
                .sized(Chart.Height.LOW)
                .with(Series.line(verbatim("Уровень"), hours).brokenAfter(Duration.ofHours(2)));
    }

    static Chart months() {
        List<Point> volumes = IntStream.range(0, 12)
                .mapToObj(month -> Point.at(YearMonth.of(2021, 1).plusMonths(month), 300.0 + month * 10))
                .toList();
        return Chart.of(verbatim("По месяцам"), Axis.MONTH, Axis.RUNNING_HOURS)
                .with(Series.bars(verbatim("День"), volumes), Series.bars(verbatim("Ночь"), volumes.subList(0, 6)))
                .stackingBars();
    }

    static Chart causes() {
        Axis causes = Axis.categories(
                verbatim("Причина"),
                List.of(
                        verbatim("Износ насоса"),
                        verbatim("Кольматация <фильтра> & прифильтровой зоны скважины"),
                        verbatim("Сеть")));
        return Chart.of(verbatim("Причины"), causes, Axis.FLOW)
                .with(Series.barsOf(verbatim("Потеря"), List.of(7.5, 2.0, -1.0)));
    }
}
