package napor.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DocumentsTest {
    @Test
    void theRecommendationHasAllThatIsSignedForOnTwoPages() {
        Portal.importSample("logged");

        byte[] pdf = download("/wells/" + Portal.wellId("Южный", "2") + "/recommendation.pdf?asOf=2022-12-31");

        assertThat(PdfText.pages(pdf)).isEqualTo(2);
        assertThat(PdfText.of(pdf).replaceAll("[\\s\\h]+", " "))
                .contains("Водозабор «Южный», скважина № 2", "Южный-P2", "Состояние насоса: Близок к пределу")
                .contains("журнал телеметрии с", "Напорная характеристика", "Главная причина — износ насоса")
                .contains("Требуемая рабочая точка", "Окупаемость", "ЧДД")
                .contains("при потере напора 10 %", "подпись");
    }

    @Test
    void aCloggedWellIsOfferedNoPump() {
        Portal.importSample("logged");

        assertThat(Forms.open("/wells/" + Portal.wellId("Южный", "3") + "/recommendation?asOf=2022-12-31")
                        .text())
                .contains("Регенерация скважины", "Требуемая рабочая точка")
                .doesNotContain("Подходящие насосы");
    }

    @Test
    void anIssuedDocumentPrintsTheSameAfterTheDataChangeAndSaysThatTheyHave() {
        long well = surveyedWell("Архив-1");
        String card = issue(well);
        byte[] issued = download(card + "/pdf");
        String printed = Forms.open(card + "/print").select(".document").text();
        assertThat(Forms.open(card).text()).contains("данные не менялись");
        Response again = Forms.post("/wells/" + well + "/documents", "asOf", "2021-07-01");
        assertThat(again.statusCode()).as("a second click").isEqualTo(409);
        assertThat(Forms.html(again).select("main a.primary").attr("href")).isEqualTo(card);

        survey("Архив-1", "2021-06-01", 0.2);

        assertThat(download(card + "/pdf")).isEqualTo(issued);
        assertThat(Forms.open(card + "/print").select(".document").text()).isEqualTo(printed);
        assertThat(Forms.open(card).text()).contains("данные изменились: обследования.");
        assertThat(new String(download(card + "/inputs"), UTF_8))
                .contains("2021-05-01", "headLossLimitPct")
                .doesNotContain("2021-06-01");
        assertThat(Forms.open("/wells/" + well + "/delete").select("main").text())
                .contains("Работы");
    }

    @Test
    void aDocumentGoesFromIssuedToApprovedToDoneAndNoOtherWay() {
        String card = issue(surveyedWell("Архив-2"));

        assertThat(Forms.post(card, "status", "done").statusCode()).isEqualTo(409);
        Portal.page(Roles.VIEWER)
                .formParam("status", "approved")
                .post(card)
                .then()
                .statusCode(403);
        assertThat(Forms.post(card, "status", "approved", "note", "Приказ 5").statusCode())
                .isEqualTo(303);
        assertThat(Forms.post(card, "status", "done").statusCode()).isEqualTo(303);
        assertThat(Forms.post(card, "status", "rejected").statusCode()).isEqualTo(409);
        assertThat(Forms.open(card).select("ol li b").eachText())
                .containsExactly("Выбрана", "Выпущена", "Утверждена", "Выполнена");
        assertThat(Forms.open("/documents?status=done").text()).contains("Архив-2");
    }

    @Test
    void aRejectedDocumentPrintsAsRejectedAndASecondOneTakesTheFirstsPlace() {
        long well = surveyedWell("Архив-5");
        String first = issue(well);
        String second = Forms.post(
                        "/wells/" + well + "/documents", "asOf", "2021-07-01", "insteadOf", first.replaceAll("\\D", ""))
                .header("Location")
                .replaceFirst("\\?.*", "");

        assertThat(PdfText.of(download(first + "/pdf"))).contains("ЗАМЕНЕНА", number(second));
        assertThat(PdfText.of(download(second + "/pdf"))).doesNotContain("ЗАМЕНЕНА", "ОТКЛОНЕНА");
        assertThat(Forms.errorAt(Forms.post(second, "status", "rejected"), "note"))
                .contains("причину");

        Forms.post(second, "status", "rejected", "note", "<b>Нет денег</b>");

        assertThat(Forms.open(second + "/print").select(".void").text()).contains("ОТКЛОНЕНА", "<b>Нет денег</b>");
        assertThat(PdfText.of(download("/documents/together?number=" + number(second))))
                .contains("ОТКЛОНЕНА", "Нет денег");
    }

    @Test
    void documentsAreNumberedInTurnAndPrintTogether() {
        String first = number(issue(surveyedWell("Архив-3")));
        String second = number(issue(surveyedWell("Архив-4")));

        assertThat(Integer.parseInt(second.substring(5))).isEqualTo(Integer.parseInt(first.substring(5)) + 1);
        assertThat(Forms.open("/documents/choose").select("input[name=number]").eachAttr("value"))
                .contains(first, second);
        assertThat(PdfText.of(download("/documents/together?number=" + second + "&number=" + first)))
                .containsSubsequence(first, "Архив-3", second, "Архив-4");
    }

    private static long surveyedWell(String name) {
        Portal.importCsv("wells", "intake,well\n" + name + ",1\n");
        Portal.importCsv("pump-models", "model,rated_flow_m3h,rated_head_m\nЭЦВ 8-50-52,50,52\n");
        Portal.importCsv("pumps", "pump,model\n" + name + ",ЭЦВ 8-50-52\n");
        Portal.importCsv(
                "installations",
                "intake,well,pump,installed_on,riser_length_m,riser_diameter_mm\n%s,1,%s,2020-01-01,30,100\n"
                        .formatted(name, name));
        survey(name, "2021-05-01", 0.28);
        return Portal.wellId(name, "1");
    }

    private static void survey(String intake, String date, double pressureMpa) {
        Portal.importCsv(
                "surveys",
                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\n%s,1,%s,50,%s,20\n"
                        .formatted(intake, date, pressureMpa));
    }

    private static String issue(long well) {
        Portal.confirmPrices();
        Response answer = Forms.post("/wells/" + well + "/documents", "asOf", "2021-07-01");
        assertThat(answer.statusCode()).isEqualTo(303);
        return answer.header("Location").replaceFirst("\\?.*", "");
    }

    private static String number(String card) {
        return Forms.open(card).selectFirst("h3").text().replaceFirst("\\D+(\\d+-\\d+).*", "$1");
    }

    private static byte[] download(String path) {
        return Portal.page(Roles.VIEWER)
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }
}
