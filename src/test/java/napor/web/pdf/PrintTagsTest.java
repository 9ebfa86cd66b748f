package napor.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Inject;
import java.time.LocalDate;
import napor.calc.Message;
import napor.web.chart.ExampleCharts;
import napor.web.chart.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
@ActivateRequestContext
class PrintTagsTest {
    @Inject
    Engine engine;

    @Test
    void aChartOnScreenCarriesItsDataAndItsTableButNoInlineScript() {
        Document page = Jsoup.parse(engine.parse("{#chart overlay /}")
                .data("overlay", ExampleCharts.overlay())
                .render());

        assertThat(page.select("figure.chart").attr("data-figure")).startsWith("{\"title\":\"Совмещённый график\"");
        assertThat(page.select("table td").eachText()).contains("78,5");
        assertThat(page.select("script:not([src]), [style]")).isEmpty();
    }

    @Test
    void eachDocumentHasPagesOfItsOwnWithItsHeadAndSignatures() {
        String template = """
                {#printPage title=name back='/wells'}
                {#document title=name date=day number='7' organisation='Водоканал'}{#printChart overlay /}{#signatures /}{/document}
                {#document title='Второй' date=day}{#sketch drawing /}{/document}
                {/printPage}""";
        byte[] pdf = Pdf.render(engine.parse(template)
                .data(
                        "name",
                        "Скважина <b>4в</b>",
                        "day",
                        LocalDate.of(2019, 5, 17),
                        "overlay",
                        ExampleCharts.overlay())
                .data("drawing", new Sketch(Message.verbatim("Разрез"), 200, 100).line(0, 0, 200, 100))
                .render());

        assertThat(PdfText.pages(pdf)).isEqualTo(2);
        assertThat(PdfText.of(pdf))
                .contains("Водоканал", "№ 7 от 17.05.2019", "Скважина <b>4в</b>", "Главный инженер", "Разрез", "2 / 2")
                .doesNotContain("Назад");
    }
}
