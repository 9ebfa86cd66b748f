package napor.web.chart;

import static napor.calc.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import napor.web.Language;
import napor.web.Texts;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Drawing.Tick;
import napor.web.chart.Drawing.Trace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class ChartTest {
    private final Texts russian = Texts.in(Language.RU);

    @Test
    void threeAxesHaveNamesUnitsAndOneGrid() {
        Drawing figure = Composer.compose(ExampleCharts.overlay(), russian);

        assertThat(figure.upright())
                .extracting(Scale::name)
                .containsExactly("Напор H, м", "КПД η, %", "Мощность P1, кВт");
        assertThat(figure.upright())
                .extracting(
                        scale -> Math.round(scale.max() / scale.ticks().get(1).value()))
                .containsOnly(9L);
        assertThat(figure.upright().get(1).ticks()).allMatch(tick -> tick.value() <= 100);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExampleCharts.overlay()
                        .with(Series.points(verbatim("p"), List.of()).on(Axis.PRESSURE)));
    }

    @Test
    void linesDifferWithoutColour() {
        List<Drawing.Caption> lines =
                Composer.compose(ExampleCharts.overlay(), russian).legend().subList(0, 4);

        assertThat(lines).extracting(line -> line.stroke().dash()).doesNotHaveDuplicates();
    }

    @Test
    void aCurveIsDashedExactlyWhereItsTestEnds() {
        List<Trace> head = Composer.compose(ExampleCharts.overlay(), russian).traces().stream()
                .filter(trace -> trace.key() == 0 && trace.marker() == null)
                .toList();

        assertThat(head).extracting(trace -> trace.points().get(0).x()).containsExactly(20.0, 0.0, 85.0);
        assertThat(head).extracting(trace -> trace.stroke().dash().isEmpty()).containsExactly(true, false, false);
    }

    @Test
    void aGapInALogIsAGapOnPaper() {
        String svg = new ChartView(ExampleCharts.log(), russian).svg().getValue();

        assertThat(Jsoup.parse(svg).select("polyline").stream()
                        .filter(line -> line.attr("points").length() > 100))
                .hasSize(2);
    }

    @Test
    void stackedBarsStandOnOneAnother() {
        Drawing figure = Composer.compose(ExampleCharts.months(), russian);

        assertThat(figure.areas().get(12).corners()).extracting(Point::y).containsExactly(300.0, 300.0, 600.0, 600.0);
    }

    @Test
    void theTableGivesReadingsBandsAndLimitsInTheLanguage() {
        ChartTable table = new ChartView(ExampleCharts.fan(), russian).table();

        assertThat(table.headings()).containsExactly("Наработка, ч", "Обследования, м", "90 %: от, м", "90 %: до, м");
        assertThat(table.rows())
                .contains(List.of("3\u00a0356", "1,50", "", ""), List.of("14\u00a0000", "", "6,00", "8,50"));
        assertThat(table.remarks()).containsExactly("Предел, м: 6,50");
        assertThat(new ChartView(ExampleCharts.fan(), Texts.in(Language.EN))
                        .table()
                        .rows())
                .contains(List.of("3,356", "1.50", "", ""));
    }

    @Test
    void aLongTableSaysThatItIsThinned() {
        ChartTable table = new ChartView(ExampleCharts.log(), russian).table();

        assertThat(table.rows()).hasSizeBetween(100, ChartTable.MOST_ROWS);
        assertThat(table.remarks()).containsExactly("Показана каждая 3-я строка из 430");
    }

    @Test
    void usersTextStaysText() {
        String name = "</text><script>\"x\" & y";
        Chart chart = Chart.of(verbatim(name), Axis.FLOW, Axis.HEAD)
                .with(Series.points(verbatim(name), List.of(Point.of(1, 1))));
        Sketch sketch = new Sketch(verbatim(name), 100, 100).dimensionDown(10, 90, 20, 40, verbatim(name));

        for (String svg : List.of(
                new ChartView(chart, russian).svg().getValue(),
                sketch.svg(russian).getValue())) {
            var drawing = Jsoup.parse(svg, Parser.xmlParser());
            assertThat(drawing.select("script")).isEmpty();
            assertThat(drawing.select("text").eachText()).contains(name);
        }
    }

    @Test
    void aChartWithNothingOrOnePointStillDraws() {
        Chart empty = Chart.of(verbatim("—"), Axis.DATE, Axis.LEVEL).with(Series.joined(verbatim("L"), List.of()));
        Chart single = empty.with(Series.points(verbatim("L"), List.of(Point.at(LocalDate.of(2019, 5, 17), 31.0))));

        assertThat(new ChartView(empty, russian).isBlank()).isTrue();
        assertThat(new ChartView(single, russian).svg().getValue()).contains("17.05.2019");
    }

    @Property(seed = "1", tries = 300)
    void anAxisHoldsItsDataWithDistinctTicks(
            @ForAll @DoubleRange(min = -100, max = 100) double first,
            @ForAll @DoubleRange(min = -100, max = 100) double second,
            @ForAll @IntRange(min = -5, max = 7) int power) {
        double a = first * Math.pow(10, power);
        double b = second * Math.pow(10, power);
        Chart chart = Chart.of(verbatim("—"), Axis.PRESSURE, Axis.LEVEL)
                .with(Series.joined(verbatim("—"), List.of(Point.of(a, b), Point.of(b, a))));

        Scale scale = Composer.compose(chart, russian).across();

        double slack = (scale.max() - scale.min()) * 1e-6;
        assertThat(scale.min()).isLessThanOrEqualTo(Math.min(a, b) + slack);
        assertThat(scale.max()).isGreaterThanOrEqualTo(Math.max(a, b) - slack);
        assertThat(scale.ticks()).extracting(Tick::label).hasSizeBetween(2, 10).doesNotHaveDuplicates();
    }
}
