package napor.overview;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.condition.fleet.SummarySql;
import napor.energy.LoggedTestWell;
import napor.settings.SettingValues;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import napor.web.Today;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The menu, the tabs, the search, the map, and what the first page tells of changes. */
@QuarkusTest
class WayInTest {

    @Inject
    SummarySql sql;

    @Test
    void theMenuAndAWellsTabsAreShortAndEveryListIsStillReached() {
        long well = Forms.well("Меню", "1");

        Document page = Forms.html(Portal.page(Roles.ADMIN).get("/wells/" + well + "/books"));

        assertThat(page.select("#menu a")).hasSize(8);
        assertThat(page.select(".tabs a").eachText())
                .containsExactly("Решение", "Энергия", "Состояние", "Замена", "Работы", "Паспорт");
        assertThat(page.select(".section-tabs [aria-current]").text()).isEqualTo("Учёт");
        assertThat(page.select(".heading .actions").text()).doesNotContain("Заменить насос");
        assertThat(Forms.open("/data").select("main a").eachAttr("href"))
                .contains("/imports", "/surveys", "/installations", "/pump-models", "/meter-books");
    }

    @ParameterizedTest
    @CsvSource({
        "/wells, поиск 8a",
        "/wells, поиск скв. 8а",
        "/wells, поиск №8-A",
        "/wells, ЭЦВ8-41-91",
        "/pumps, ЭЦВ8-41-91",
        "/pumps, эцв 8-41-91"
    })
    void aSearchMatchesNamesAsAnImportDoes(String list, String words) {
        Portal.importCsv(
                "register",
                "intake,well,model,pump,installed_on\nПоиск,8а,ЭЦВ 8-41-91,П-1,2020-01-01\nПоиск,12,ЭЦВ 6-10-80,П-2,2020-01-01");

        assertThat(Forms.html(Portal.page(Roles.VIEWER).queryParam("q", words).get(list))
                        .select("tbody tr")
                        .eachText())
                .singleElement()
                .asString()
                .contains("8а", "Поиск");
    }

    @Test
    void theMapHasTheWellsWithCoordinatesAndLoadsTilesOnlyFromANamedServer() {
        Portal.importCsv("wells", "intake,well,latitude,longitude\nКарта,1,53.9,27.5\nКарта,2,,");

        JsonPath wells = Portal.api(Roles.VIEWER).get("/api/v1/wells.geojson").jsonPath();

        assertThat(wells.getList("features.findAll { it.get('properties').intake == 'Карта' }.geometry.coordinates"))
                .containsExactly(List.of(27.5f, 53.9f));
        assertThat(Portal.page(Roles.VIEWER).get("/map").header("Content-Security-Policy"))
                .contains("img-src 'self' data:;");
        assertThat(MapSettings.tileOrigin(
                        new SettingValues(Map.of("map.tiles", "http://tiles.invalid:81/a/{z}/{x}/{y}.png"))))
                .contains("http://tiles.invalid:81");
        assertThat(Stream.of(
                        "http://a; script-src */{z}/{x}/{y}",
                        "javascript:/{z}/{x}/{y}",
                        "https://tiles.invalid/{z}.png"))
                .allMatch(address -> MapSettings.tileOrigin(new SettingValues(Map.of("map.tiles", address)))
                        .isEmpty());
    }

    @Test
    void aChangeIsToldThroughOneVisitAndNotInTheNext() {
        TwoPumpWell well = TwoPumpWell.named("Новости").withFirstPump();
        assertThat(Forms.open("/").select("#news").text()).doesNotContain("Новости");

        Portal.importCsv("surveys", TwoPumpWell.STEPS + well.steps(Today.date().toString(), 15, ","));
        leave();

        for (int look = 0; look < 2; look++) {
            assertThat(Forms.open("/").select("#news li:contains(Новости, 1)").text())
                    .contains("Нет данных → Предел пройден");
        }
        leave();
        assertThat(Forms.open("/").select("#news").text()).doesNotContain("Новости");
    }

    @Test
    void theFirstPageAndThePlanPutTheSameWellFirst() {
        Portal.importSample("logged");
        Portal.importSample("mismatched");

        String first = Forms.open("/?asOf=2022-12-31")
                .select("#ranked tr:has(td.num b) a")
                .attr("href");

        assertThat(first)
                .startsWith("/wells/"
                        + Portal.api(Roles.VIEWER)
                                .get("/api/v1/plan?asOf=2022-12-31")
                                .path("items[0].wellId") + "?");
    }

    @Test
    void aWellsTimelineHasItsFourQuantitiesAndItsChangeOfPump() {
        LoggedTestWell well = LoggedTestWell.in("Лента", "1");
        well.logAll("2015-08-01", 45, 11);
        well.swap("2015-09-09");
        well.logAll("2015-10-01", 60, 0);

        assertThat(Forms.open("/wells/" + well.id()).select("#timeline").html())
                .contains("Удельный расход", "Подача", "Потеря напора", "Динамический уровень", "09.09.2015");
    }

    @Test
    void theTimelineOfOneReadingStillShowsWhenThePumpWentIn() {
        Portal.importSample("petrovshchina");

        assertThat(Forms.open("/wells/" + Portal.wellId("Петровщина", "10в"))
                        .select("#timeline")
                        .html())
                .contains("01.09.2018");
    }

    @Test
    void aSavingOnAnOldSurveyIsNotCalledSure() {
        // The others bring makers' curves, which narrow its range.
        Stream.of("petrovshchina", "logged", "mismatched").forEach(Portal::importSample);
        String line = "#ranked tr:has(a:containsOwn(Петровщина, 10в))";

        assertThat(Forms.open("/?asOf=2020-07-01").select(line).text())
                .contains("по замеру")
                .doesNotContain("низкая");
        assertThat(Forms.open("/?asOf=2021-07-01").select(line).text()).contains("низкая по замеру");
    }

    @Test
    void aListOfDecisionsLabelsItsCellsForAPhonesCardsAndAListOfRecordsDoesNot() {
        Portal.importSample("petrovshchina");

        assertThat(Forms.open("/wells").select(".cards tbody tr:first-child td").eachAttr("data-label"))
                .startsWith("Скважина", "Водозабор", "Решение");
        assertThat(Forms.open("/surveys").select("tbody td"))
                .isNotEmpty()
                .noneMatch(cell -> cell.hasAttr("data-label"));
    }

    private void leave() {
        sql.list("update last_visit set seen_at = seen_at - interval '1 hour' returning 1", row -> true);
    }
}
