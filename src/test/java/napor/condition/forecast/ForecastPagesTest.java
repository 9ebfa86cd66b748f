package napor.condition.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ForecastPagesTest {
    /** The network asks for 44.5 m. At ΔH = 5 m, 100 − 5 − Q²/200 = 20 + Q/10 + 44.5 gives Q = 68.74. */
    @Test
    void futureFlowAndEnergyFollowFromTheWornCurve() {
        Field field = new Field("Будущее", 1981);
        long well = field.addWell(1);
        for (int year = 1; year <= 4; year++) {
            field.survey(1, (1981 + year) + "-01-01", year, Math.sqrt(100 + 200 * (35.5 - year)) - 10);
        }

        Document page = Forms.open("/wells/" + well + "/forecast?asOf=1985-01-01");

        List<Element> tiles = page.select(".tile b");
        assertThat(figure(tiles.get(0))).isCloseTo(5, within(0.2));
        assertThat(figure(tiles.get(1))).isCloseTo(68.74, within(0.3));
        assertThat(figure(tiles.get(2))).isCloseTo((20 + 6.874) / 68.74, within(0.002));
        assertThat(tiles.get(3).text()).isEqualTo("01.01.1986");
        assertThat(page.select("figure.chart")).hasSize(2);
    }

    /** The limit is 10 % of about 70 m. Two metres a year brings the band to it within the routine twelve months. */
    @Test
    void surveyIsBroughtForwardNearTheLimit() {
        Field field = new Field("Предел", 1976);
        long well = field.addWell(1);
        for (int year = 1; year <= 3; year++) {
            field.survey(1, (1976 + year) + "-01-01", 2 * year);
        }
        String page = "/wells/" + well + "/forecast?asOf=";
        assertThat(Forms.open(page + "1979-01-01").select(".tile").last().text())
                .containsPattern("\\.0[1-8]\\.1979")
                .contains("предел");
        assertThat(Forms.open(page + "1984-01-01").select(".tile").last().text())
                .contains("уже сейчас");
    }

    @Test
    void wellWithLittleOrOddDataSaysSoAndShowsNoNaN() {
        Field field = new Field("Пробелы", 1983);
        long unsurveyed = field.addWell(1);
        long early = field.addWell(2);
        field.survey(2, "1983-01-10", 0.2);
        long negative = field.addWell(3);
        field.survey(3, "1983-08-01", -2);
        long ruined = field.addWell(4);
        field.survey(4, "1983-08-01", 40);

        assertThat(Forms.open("/wells/" + unsurveyed + "/forecast")
                        .select(".empty")
                        .text())
                .isNotBlank();
        assertThat(Forms.open("/wells/" + early + "/forecast?asOf=1983-02-01").select(".tile"))
                .hasSize(4);
        assertThat(Forms.open("/wells/" + ruined + "/forecast?asOf=1983-08-01").text())
                .contains("не требуется");
        for (long well : List.of(early, negative, ruined)) {
            for (String query : List.of("", "?asOf=1983-08-01", "?asOf=1983-08-01&lang=en")) {
                assertThat(Forms.open("/wells/" + well + "/forecast" + query).text())
                        .doesNotContain("NaN", "∞", "null");
            }
        }
    }

    /** Two pumps run the 365 days of 1987, 17,520 h in all, and fail four times. */
    @Test
    void fleetPageComparesWearAndFailures() {
        Field field = new Field("Сравнение", 1987);
        for (int number = 1; number <= 2; number++) {
            field.addWell(number);
            field.survey(number, "1987-07-02", 3);
            field.survey(number, "1988-01-01", 6);
        }
        Portal.importCsv("events", """
                intake,well,date,kind
                Сравнение,1,1987-03-01,failure
                Сравнение,1,1987-04-01,failure
                Сравнение,2,1987-05-01,failure
                Сравнение,2,1987-06-01,failure
                Сравнение,2,1987-08-01,regeneration
                Сравнение,2,1989-01-01,failure
                """);
        String scope = "?asOf=1988-01-01&intake=" + intake("Сравнение");

        for (String by : List.of("model", "impeller", "repair", "sand", "intake")) {
            List<Element> row = Forms.open("/wear-rates" + scope + "&by=" + by).select("tbody td");
            assertThat(figure(row.get(1))).isEqualTo(2);
            assertThat(figure(row.get(3))).isCloseTo(6, within(0.2));
            assertThat(row.get(5).text()).startsWith("≈");
            assertThat(figure(row.get(7))).isEqualTo(17_520 / 4.0);
        }
        Portal.importCsv("water-analyses", """
                intake,well,date,sand_mg_l
                Сравнение,1,1986-01-01,60
                Сравнение,1,1987-03-01,4
                Сравнение,1,1987-09-01,10
                Сравнение,2,1985-01-01,60
                Сравнение,2,1986-01-01,0.5
                Сравнение,2,1989-01-01,60
                """);
        assertThat(Forms.open("/wear-rates" + scope + "&by=sand")
                        .select(".named-rows td:first-child")
                        .eachText())
                .containsExactlyInAnyOrder("5–15 мг/л", "до 1 мг/л");
        Portal.page(Roles.VIEWER).get("/wear-rates?format=xlsx").then().statusCode(200);
    }

    @Test
    void replayScoresEachSurveyThatHasAnEarlierOne() {
        Field field = new Field("Ретроспектива", 1985);
        long well = field.addWell(1);
        field.survey(1, "1986-01-01", 1);
        field.survey(1, "1987-01-01", 2);
        field.survey(1, "1988-01-01", 3);
        field.survey(1, "1989-01-01", 15);
        String scope = "?asOf=1989-01-01&intake=" + intake("Ретроспектива");

        Document summary = Forms.open("/replay" + scope);
        List<Element> surveys = Forms.open("/replay/surveys?well=" + well).select("tbody tr");

        assertThat(summary.text()).contains("2 из 3", "слишком мало");
        assertThat(surveys).hasSize(3);
        assertThat(surveys.get(0).text()).contains("01.01.1989", "вне интервала");
        // ψ = ln 2 from the first two surveys, so the paper's law doubles the second.
        assertThat(figure(surveys.get(1).child(8))).isEqualTo(4);
        assertThat(Forms.open("/replay/next" + scope).select("tbody tr")).hasSize(1);
        assertThat(Forms.open("/replay?asOf=1970-01-01").select(".empty")).hasSize(1);
    }

    private static long intake(String name) {
        return Portal.api(Roles.VIEWER)
                .queryParam("name", name)
                .get("/api/v1/intakes")
                .jsonPath()
                .getLong("items[0].id");
    }

    private static double figure(Element cell) {
        return Double.parseDouble(cell.text().replaceAll("[^\\d,]", "").replace(',', '.'));
    }
}
