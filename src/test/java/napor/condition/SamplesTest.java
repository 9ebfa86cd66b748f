package napor.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples, imported through the API, against results that were computed apart from the portal. */
@QuarkusTest
class SamplesTest {
    @ParameterizedTest
    @CsvSource({"petrovshchina, Петровщина, 4", "surveyed, Северный, 12"})
    void wearIsAsExpected(String folder, String intake, int wells) throws IOException {
        JsonNode all = expected(folder);
        assertThat(all).hasSize(wells);
        for (Map.Entry<String, JsonNode> well : all.properties()) {
            JsonNode expected = well.getValue();
            JsonNode wear = get(
                    intake, well.getKey(), "wear?asOf=" + expected.get("asOf").asText());

            assertThat(wear.at("/baseline/source").asText()).isEqualTo("bench_test");
            for (String figure : new String[] {"/baseline/c", "/baseline/a", "/baseline/b", "/baseline/bestFlowM3h"}) {
                assertClose(wear.at(figure), expected.at(figure));
            }
            assertThat(wear.get("surveys")).hasSameSizeAs(expected.get("surveys"));
            for (int i = 0; i < expected.get("surveys").size(); i++) {
                JsonNode survey = wear.get("surveys").get(i);
                JsonNode wanted = expected.get("surveys").get(i);
                assertThat(survey.get("date")).isEqualTo(wanted.get("date"));
                assertClose(survey.get("runningHours"), wanted.get("runningHours"));
                assertThat(survey.get("headLossM").asDouble())
                        .isCloseTo(wanted.get("headLossM").asDouble(), within(0.005));
            }
        }
    }

    @Test
    void thePapersLawIsAsExpected() throws IOException {
        for (Map.Entry<String, JsonNode> well : expected("surveyed").properties()) {
            JsonNode expected = well.getValue();
            JsonNode forecast = get(
                    "Северный",
                    well.getKey(),
                    "forecast?runningHours=8760&asOf=" + expected.get("asOf").asText());

            assertThat(forecast.get("psiPerYear").isNull()).isEqualTo(!expected.hasNonNull("psiPerYear"));
            if (expected.hasNonNull("psiPerYear")) {
                assertClose(forecast.get("psiPerYear"), expected.get("psiPerYear"));
            }
            assertClose(forecast.at("/exponential/headLossM"), expected.get("exponentialHeadLossIn8760HoursM"));
            assertThat(forecast.at("/curve/0/headM").asDouble()
                            + forecast.at("/expected/headLossM").asDouble())
                    .isCloseTo(expected.at("/baseline/c").asDouble(), within(0.01));
            assertThat(forecast.findValues("headM")).allMatch(head -> head.asDouble() >= 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"12б, replace", "10в, plan_replacement", "8а, watch", "4в, keep"})
    void thePapersWellsGetTheirVerdicts(String well, String verdict) throws IOException {
        Portal.importSample("petrovshchina");

        assertThat(get("Петровщина", well, "recommendation?asOf=2019-07-01")
                        .get("verdict")
                        .asText())
                .isEqualTo(verdict);
    }

    @Test
    void theImplausiblePowerDrawsAWarningAndDecidesNothing() throws IOException {
        Portal.importSample("petrovshchina");

        JsonNode survey = get("Петровщина", "12б", "wear?asOf=2019-07-01").at("/surveys/0");

        assertThat(survey.at("/warnings/0").asText()).contains("41,7 кВт", "22 кВт");
        assertThat(survey.get("efficiencyDropPct").isNull()).isTrue();
    }

    @Test
    void nothingDatedAfterTheDayIsUsed() throws IOException {
        Portal.importSample("petrovshchina");

        assertThat(get("Петровщина", "12б", "wear?asOf=2019-06-18").get("surveys"))
                .isEmpty();
        assertThat(get("Петровщина", "12б", "recommendation?asOf=2019-06-18")
                        .get("verdict")
                        .asText())
                .isEqualTo("no_data");
        assertThat(get("Петровщина", "12б", "wear?asOf=2018-02-28")
                        .get("baseline")
                        .isNull())
                .isTrue();
    }

    @Test
    void aBenchTestAfterRemovalIsNoBaseline() throws IOException {
        Portal.importSample("petrovshchina");

        assertThat(get("Петровщина", "4в", "wear?asOf=2020-01-01")
                        .at("/baseline/date")
                        .asText())
                .isEqualTo("2018-10-03");
    }

    @Test
    void logsGiveMonthlyWearAndTheCauseOfLostFlow() throws IOException {
        JsonNode all = expected("logged");
        assertThat(all).hasSize(5);
        for (Map.Entry<String, JsonNode> well : all.properties()) {
            JsonNode months =
                    get("Южный", well.getKey(), "wear?asOf=2022-12-31").get("fromLogs");
            JsonNode diagnosis = get("Южный", well.getKey(), "diagnosis?asOf=2022-12-31");

            assertThat(months).hasSize(12);
            assertThat(months.get(11).get("month").asText()).isEqualTo("2022-12");
            assertThat(months.get(11).get("headLossM").asDouble())
                    .isCloseTo(well.getValue().get("headLossM").asDouble(), within(0.5));
            assertThat(diagnosis.get("mainCause")).isEqualTo(well.getValue().get("mainCause"));
        }
    }

    @Test
    void adviceFollowsTheCause() throws IOException {
        Portal.importSample("logged");

        assertThat(get("Южный", "2", "recommendation?asOf=2022-12-31")
                        .get("measures")
                        .toString())
                .contains("Заменить на");
        assertThat(get("Южный", "3", "recommendation?asOf=2022-12-31")
                        .get("measures")
                        .toString())
                .contains("Регенерация скважины")
                .doesNotContainIgnoringCase("замен");
    }

    private static void assertClose(JsonNode found, JsonNode expected) {
        assertThat(found.asDouble()).isCloseTo(expected.asDouble(), withinPercentage(0.2));
    }

    private static JsonNode expected(String folder) throws IOException {
        Portal.importSample(folder);
        return new ObjectMapper()
                .readTree(SamplesTest.class
                        .getResource("/samples/" + folder + "/expected.json")
                        .openStream());
    }

    private static JsonNode get(String intake, String well, String route) throws IOException {
        String path = "/api/v1/wells/" + Portal.wellId(intake, well) + "/" + route;
        return new ObjectMapper()
                .readTree(Portal.api(Roles.VIEWER)
                        .get(path)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString());
    }
}
