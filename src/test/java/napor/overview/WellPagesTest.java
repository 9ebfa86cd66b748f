package napor.overview;

import static napor.overview.OddWells.AS_OF;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WellPagesTest {
    private static final String[] BROKEN = {"NaN", "Infinity", "∞", "null", "NOT_FOUND"};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | не числится насос
            2  | снят 01.06.2021
            3  | оценка по марке или номиналу
            4  | нет ни обследования
            5  | прямая от нуля
            6  | Потеря напора отрицательна
            7  | только две точки
            8  | длина его трубки не указана
            9  | В рабочей зоне нет ни одной точки
            10 | оценка по марке
            11 | нужны хотя бы две точки
            12 | герметичность
            """)
    void anOddWellSaysWhatIsWrongOnItsPageAndOnPaper(String number, String words) {
        String well = "/wells/" + OddWells.id(number);
        Response pdf =
                Portal.api(Roles.VIEWER).accept("application/pdf").get("/api/v1" + well + "/recommendation?" + AS_OF);

        assertThat(Forms.open(well + "?" + AS_OF).text()).contains(words).doesNotContain(BROKEN);
        assertThat(pdf.contentType()).isEqualTo("application/pdf");
        assertThat(PdfText.of(pdf.asByteArray()).replaceAll("[\\s\\h]+", " "))
                .contains(words)
                .doesNotContain(BROKEN);
        for (String page : List.of("", "?lang=en", "/diagnosis?" + AS_OF, "/recommendation?asOf=2060-01-01")) {
            assertThat(Forms.open(well + page).text()).doesNotContain(BROKEN);
        }
        for (String route : List.of("/wear?", "/forecast?runningHours=900000&", "/diagnosis?", "/recommendation?")) {
            Response json = Portal.api(Roles.VIEWER).get("/api/v1" + well + route + AS_OF);
            assertThat(json.statusCode()).as(route).isEqualTo(200);
            assertThat(json.asString()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void usersTextStaysText() {
        for (String page : List.of("", "/recommendation")) {
            assertThat(Forms.open("/wells/" + OddWells.id("5") + page).text()).contains("<b>Икс</b> & Ко");
        }
    }

    @Test
    void aWellsPageLeadsWithItsVerdictAndShowsItsWorking() {
        Portal.importSample("petrovshchina");

        Document page = Forms.open("/wells/" + Portal.wellId("Петровщина", "10в") + "?asOf=2019-07-01&months=6,18");

        assertThat(page.selectFirst(".verdict h2").text()).startsWith("Заменить на");
        assertThat(page.select("figcaption").eachText())
                .containsExactly(
                        "Удельный расход и подача",
                        "Потеря напора и уровень",
                        "Напорная характеристика",
                        "Разрез скважины",
                        "Потеря напора по наработке",
                        "КПД агрегата: исходный и фактический");
        assertThat(page.select("#forecast").text()).contains("01.01.2020 (+6 мес.)", "01.01.2021 (+18 мес.)");
        assertThat(page.select("#workings").text()).contains("77,442 − 0,0027596·Q²", "= 59,00 м");
        assertThat(Forms.open(page.selectFirst("a[href^=/surveys/]:matches(17.05.2019)")
                                .attr("href"))
                        .text())
                .contains("потерял 4,0 м напора");
    }

    @Test
    void aPumpsPageOverlaysItsTestsAndChecksTheLastSurvey() {
        Portal.importSample("petrovshchina");
        Document well = Forms.open("/wells/" + Portal.wellId("Петровщина", "4в"));

        Document pump = Forms.open(well.selectFirst("main a[href^=/pumps/]").attr("href"));

        assertThat(pump.select(".chart-legend").text()).contains("03.10.2018", "30.08.2019");
        assertThat(pump.text()).contains("дала потерю напора 1,5 м", "Петровщина, 4в");
    }

    @Test
    void theListFiltersByVerdictAndByDueSurveys() {
        OddWells.id("1");
        String list = "/wells?q=%D0%9D%D0%B5%D0%BF%D0%BE%D0%BB%D0%BD%D1%8B%D0%B9&" + AS_OF;

        assertThat(numbers(list + "&verdict=no_data")).containsExactly("1", "2", "4", "8");
        assertThat(numbers(list + "&only=due")).containsExactly("4");
        assertThat(numbers(list + "&only=well")).containsExactly("12");
        assertThat(numbers(list + "&sort=-loss").get(0)).isEqualTo("12");
    }

    @Test
    void theFirstPageLeadsToTheWellsWhoseTroubleIsNotThePump() {
        Portal.importSample("logged");

        String list = Forms.open("/?asOf=2022-12-31")
                .select("a:contains(Дело не в насосе)")
                .attr("href");

        assertThat(Forms.open(list)
                        .select("tbody tr:contains(Южный) td:first-child")
                        .eachText())
                .contains("3")
                .doesNotContain("1");
    }

    @Test
    void aWellThatWasNeverSurveyedIsDue() {
        long well = Forms.well("Прибавка", "1");
        Forms.create("installations", Forms.installation(well, Forms.pump("Прибавка"), "1990-01-01", ""));

        String due = Forms.open("/").select("a:contains(Пора обследовать)").attr("href");

        assertThat(Forms.open(due + "&q=" + URLEncoder.encode("Прибавка", StandardCharsets.UTF_8))
                        .select("tbody tr"))
                .hasSize(1);
    }

    @Test
    void badParametersAreRefusedInWords() {
        String well = "/wells/" + OddWells.id("5");

        Portal.api(Roles.VIEWER)
                .get("/api/v1" + well + "/forecast?runningHours=-1")
                .then()
                .statusCode(422);
        Portal.api(Roles.VIEWER)
                .get("/api/v1" + well + "/wear?asOf=yesterday")
                .then()
                .statusCode(422);
        Portal.api(Roles.VIEWER).get("/api/v1/wells/999999999/wear").then().statusCode(404);
        Portal.page(Roles.VIEWER).get(well + "?months=soon").then().statusCode(422);
    }

    private static List<String> numbers(String list) {
        return Forms.open(list).select("tbody td:first-child").eachText();
    }
}
