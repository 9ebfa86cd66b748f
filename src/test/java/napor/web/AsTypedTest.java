package napor.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.Test;

/** Save and Print take the fields as they are now typed, though the page still shows an earlier result. */
@QuarkusTest
class AsTypedTest {
    private static final String GENERATOR = "/calculators/generator?run=1&motorPowerKw=18,5";

    @Test
    void aCalculatorPrintsWhatIsTyped() {
        Response printed = new FilledForm(GENERATOR).type("motorPowerKw", "37").press("Печать");

        assertThat(Forms.html(printed).select(".document").text())
                .contains("37")
                .doesNotContain("18,5");
    }

    @Test
    void aCalculatorSavesWhatIsTyped() {
        long well = Forms.well("Как набрано", "1");
        for (FilledForm form : new FilledForm[] {
            new FilledForm(GENERATOR).type("saveTo", well), new FilledForm(GENERATOR + "&well=" + well)
        }) {
            String saved = form.type("motorPowerKw", "37")
                    .press("Сохранить в скважину")
                    .header("Location");

            assertThat(saved).startsWith("/calculations/");
            assertThat(Forms.open(saved).select("main").text()).contains("37").doesNotContain("18,5");
        }
    }

    @Test
    void whatCannotBeSavedComesBackAsTyped() {
        long well = Forms.well("Не сохранено", "1");
        String noWell = new FilledForm(GENERATOR)
                .type("motorPowerKw", "37")
                .press("Сохранить в скважину")
                .header("Location");
        String wrong = new FilledForm(GENERATOR)
                .type("saveTo", well)
                .type("motorPowerKw", "много")
                .press("Сохранить в скважину")
                .header("Location");

        assertThat(noWell).doesNotContain("csrf");
        var page = Forms.open(noWell.replace("#result", ""));
        assertThat(page.select("[role=alert]").text()).contains("выберите скважину");
        assertThat(page.select("[name=motorPowerKw]").val()).isEqualTo("37");
        assertThat(Forms.errorAt(
                        Portal.page(Roles.ENGINEER).urlEncodingEnabled(false).get(wrong), "motorPowerKw"))
                .contains("много");
        assertThat(Forms.open("/calculations?well=" + well).select("tbody tr")).isEmpty();
    }

    @Test
    void reportsTakeThePeriodAsTyped() {
        Portal.importSample("petrovshchina");
        String energy = "/wells/" + Portal.wellId("Петровщина", "10в") + "/energy";

        assertThat(new FilledForm(energy).press("Открыть PDF").statusCode()).isEqualTo(200);
        assertThat(new FilledForm(energy)
                        .type("from", "1990-01-01")
                        .type("to", "1990-02-01")
                        .press("Открыть PDF")
                        .statusCode())
                .isEqualTo(422);
        assertThat(PdfText.of(new FilledForm("/abstraction?month=2019-03")
                        .type("month", "2018-07")
                        .press("Открыть PDF")
                        .asByteArray()))
                .contains("за 07.2018");
    }

    @Test
    void thePlanTakesTheDayAsTyped() {
        Portal.importSample("petrovshchina");

        assertThat(Forms.html(new FilledForm("/plan?asOf=2020-01-01")
                                .type("asOf", "2019-12-13")
                                .press("Печать"))
                        .select(".letterhead")
                        .text())
                .contains("13.12.2019");
    }
}
