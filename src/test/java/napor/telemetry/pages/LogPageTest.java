package napor.telemetry.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LogPageTest {
    /** Hourly from 1 December 2021 for 800 days, with nothing from 10:00 to 14:00 on the 5th and a spike on the 6th. */
    private static String loggedWell(String intake) {
        long well = Forms.well(intake, "1");
        Portal.importCsv(
                "telemetry",
                IntStream.range(0, 800 * 24)
                        .filter(hour -> hour < 106 || hour >= 110)
                        .mapToObj(hour -> intake + ",1,"
                                + LocalDateTime.of(2021, 12, 1, 0, 0).plusHours(hour) + ",60,"
                                + (hour == 130 ? 0.9 : 0.35))
                        .collect(Collectors.joining("\n", "intake,well,time,flow_m3h,pressure_mpa\n", "")));
        return "/wells/" + well + "/log";
    }

    private static Document follow(Document page, String text) {
        return Forms.open(page.selectFirst("main a:matchesOwn(^" + text + "$)").attr("href"));
    }

    @Test
    void linksLeadFromYearsToAnHourAndShowGapsAndSpikes() {
        Document all = follow(Forms.open(loggedWell("Журнал по годам")), "Всё");
        Document month = follow(follow(all, "2021"), "12.2021");
        assertThat(month.select("tr:contains(Выброс) td").get(1).text()).isEqualTo("1");
        assertThat(month.select(".chart-legend").text()).contains("Выброс");

        Document day = follow(month, "05.12.2021");
        assertThat(day.select(".tile b").eachText()).startsWith("20 ч", "1 200 м³", "нет данных");
        assertThat(day.selectFirst("figure").attr("data-figure")).contains("null");
        assertThat(follow(day, "08:00").selectFirst("input[name=to]").val()).isEqualTo("05.12.2021 09:00");
        assertThat(follow(day, "11:00").text()).contains("За этот период данных нет");
    }

    @Test
    void anExcludedPeriodIsCountedNotedAndCanBeTakenBack() {
        String log = loggedWell("Журнал с исключением");
        String api = "/api/v1" + log;
        Response wrong =
                Forms.post(log + "/exclusions", "starts", "03.01.2022", "ends", "02.01.2022 06:00", "note", "");
        assertThat(Forms.errorAt(wrong, "ends")).contains("позже");
        assertThat(Forms.errorAt(wrong, "note")).isNotEmpty();

        Forms.post(log + "/exclusions", "starts", "02.01.2022 18:00", "ends", "03.01.2022", "note", "<b>поверка</b>")
                .then()
                .statusCode(303);
        assertThat(Portal.api(Roles.VIEWER).get(api).jsonPath().getInt("totals.leftOut.excluded"))
                .isEqualTo(30);
        Document page = Forms.open(log + "?from=2022-01-01&to=2022-01-07");
        assertThat(page.text()).contains("<b>поверка</b>");
        assertThat(Forms.open(log.replace("/log", "/history")).text()).contains("<b>поверка</b>");

        String remove = page.selectFirst("form[action$=/delete]").attr("action");
        Portal.page(Roles.VIEWER).formParam("from", "").post(remove).then().statusCode(403);
        Forms.post(remove, "from", "").then().statusCode(303);
        assertThat(Portal.api(Roles.VIEWER).get(api).jsonPath().getMap("totals.leftOut"))
                .containsOnlyKeys("spike");
    }

    @Test
    void aWellWithNoLogSaysWhatToDo() {
        assertThat(Forms.open("/wells/" + Forms.well("Журнал пуст", "1") + "/log")
                        .select(".empty a")
                        .text())
                .contains("Загрузить телеметрию");
    }
}
