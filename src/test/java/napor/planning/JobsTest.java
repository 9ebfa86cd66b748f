package napor.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.energy.LoggedTestWell;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wells whose pumps are 11 m under their curves, logged for a week from 1 September 2015. */
@QuarkusTest
class JobsTest {

    private static final String AS_OF = "asOf=2015-09-08";

    @Test
    void anotherPumpThanTheFirstIsFollowedEverywhereAndTheAdviceIsKept() {
        LoggedTestWell well = worn("Выбор", "1");
        JsonPath advice = well.get("recommendation?" + AS_OF);
        List<Map<String, Object>> items =
                well.get("replacements?" + AS_OF).getList("items.findAll { it.pump == null }");
        Map<String, Object> other = items.stream()
                .filter(item -> !item.get("model").equals(advice.get("model")))
                .findFirst()
                .orElseThrow();
        String model = (String) other.get("model");

        decide(well, Map.of("action", "replace", "model", model, "month", "2015-12"))
                .then()
                .statusCode(200);

        JsonPath chosen = well.get("recommendation?" + AS_OF);
        assertThat(chosen.getString("model")).isEqualTo(model);
        assertThat(chosen.getDouble("savingKwhPerYear"))
                .isCloseTo(((Number) other.get("savingKwhPerYear")).doubleValue(), within(1.0));
        assertThat(chosen.getMap("advised"))
                .containsEntry("action", advice.get("action"))
                .containsEntry("model", advice.get("model"));
        assertThat(plan("Выбор").getMap("items[0]"))
                .containsEntry("model", model)
                .containsEntry("month", "2015-12");
        assertThat(Forms.open("/wells/" + well.id() + "/recommendation?" + AS_OF)
                        .select(".conclusion")
                        .text())
                .containsSubsequence("Заменить на " + model, "Совет портала");
        assertThat(well.get("recommendation?asOf=2015-09-07").getString("jobId"))
                .as("the day before")
                .isNull();
    }

    @Test
    void theRecommendationKeepsThePeriodAndTheHorizonsOfTheScreen() {
        LoggedTestWell well = worn("Экран", "1");
        String choose = Forms.open(
                        "/wells/" + well.id() + "/replacements?from=2015-09-02&to=2015-09-04&months=18&" + AS_OF)
                .select("a:matchesOwn(^Выбрать$)")
                .attr("href");

        assertThat(new FilledForm(choose).press("Сохранить решение").statusCode())
                .isEqualTo(303);

        assertThat(Forms.open("/wells/" + well.id() + "/recommendation?" + AS_OF)
                        .text())
                .containsSubsequence("08.03.2017", "02.09.2015", "04.09.2015");
    }

    @Test
    void decliningNeedsAReasonAndHoldsOnlyForItsTime() {
        LoggedTestWell well = worn("Работа отклонена", "1");

        assertThat(decide(well, Map.of("action", "keep")).<String>path("errors[0].column"))
                .isEqualTo("note");
        assertThat(decide(well, Map.of("action", "replace", "model", "Нет такой"))
                        .<String>path("errors[0].column"))
                .isEqualTo("model");
        assertThat(decide(well, Map.of("action", "repair", "month", "2015-08")).<String>path("errors[0].column"))
                .isEqualTo("month");
        decide(well, Map.of("action", "keep", "month", "2015-11", "note", "Скважину закрывают"))
                .then()
                .statusCode(200);

        assertThat(well.get("recommendation?asOf=2015-11-30").getString("action"))
                .isEqualTo("keep");
        assertThat(plan("Работа отклонена").getList("items")).isEmpty();
        assertThat(well.get("recommendation?asOf=2015-12-01").getString("action"))
                .isIn("repair", "replace");
    }

    @Test
    void aRecordOfTheWorkClosesTheJobAndTakingItBackOpensItAgain() {
        LoggedTestWell well = worn("Закрытие", "1");
        int job = decide(well, Map.of("action", "regenerate")).path("id");

        Portal.importCsv("events", "intake,well,date,kind\nЗакрытие,1,2015-09-10,failure");
        assertThat(statusOf(job)).isEqualTo("chosen");
        Response recorded = Portal.importCsv("events", "intake,well,date,kind\nЗакрытие,1,2015-09-20,regeneration");

        assertThat(statusOf(job)).isEqualTo("done");
        assertThat(well.get("recommendation?asOf=2015-09-21").getString("action"))
                .isEqualTo("measure");
        assertThat(api("plan?intake=Закрытие&asOf=2015-09-21").getList("items")).isEmpty();

        Portal.api(Roles.ENGINEER)
                .post("/api/v1/imports/" + recorded.path("id") + "/undo")
                .then()
                .statusCode(200);
        assertThat(statusOf(job)).isEqualTo("chosen");
    }

    @Test
    void aFortnightOfLogVerifiesTheSavingAndTheYearAddsItUp() {
        LoggedTestWell well = worn("Проверка", "1");
        int job = decide(well, Map.of("action", "replace")).path("id");
        well.swap("2015-09-09");
        well.logAll("2015-09-10", 60, 0);
        assertThat(statusOf(job)).isEqualTo("done");

        well.logAll("2015-09-17", 60, 0);

        double before = well.get("energy?asOf=2015-09-08").getDouble("specificEnergyKwhM3");
        double after = well.get("energy?asOf=2015-09-24").getDouble("specificEnergyKwhM3");
        assertThat(statusOf(job)).isEqualTo("verified");
        assertThat(well.get("replacements").getDouble("lastChange.measuredKwhPerYear"))
                .isCloseTo((before - after) * 45 * 8760, withinPercentage(3));
        assertThat(Forms.open("/savings?year=2015")
                        .select("tr:contains(Проверка, 1)")
                        .text())
                .contains("Проверена");
    }

    /** Seeded runs of decisions, rejections and changes of pump over three wells and two spares. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void noSpareIsPromisedTwiceAndNoFinishedJobIsPlanned(int seed) {
        Random random = new Random(seed);
        String intake = "Склад " + seed;
        List<LoggedTestWell> wells =
                Stream.of("1", "2", "3").map(number -> worn(intake, number)).toList();
        List<String> spares = List.of(intake + "-a", intake + "-b");
        long model = Forms.create("pump-models", "model", intake + " M", "rated_flow_m3h", 900, "rated_head_m", 900);
        Map<String, Long> spareIds = spares.stream()
                .collect(Collectors.toMap(
                        number -> number, number -> Forms.create("pumps", "pump", number, "model", model)));
        Map<Long, String> promised = new HashMap<>();
        Map<Long, String> installed = new HashMap<>();
        Set<Integer> answers = new HashSet<>();
        LocalDate day = LocalDate.of(2015, 9, 8);

        for (int step = 0; step < 24; step++) {
            day = day.plusDays(1);
            LoggedTestWell well = wells.get(random.nextInt(wells.size()));
            String spare = spares.get(random.nextInt(spares.size()));
            int what = random.nextInt(8);
            if (what < 6 && !spare.equals(installed.get(well.id()))) {
                boolean taken = installed.containsValue(spare)
                        || (promised.containsValue(spare) && !spare.equals(promised.get(well.id())));
                int status = Portal.api(Roles.ENGINEER)
                        .contentType("application/json")
                        .body(Map.of("action", "replace", "pump", spare))
                        .post("/api/v1/wells/{id}/decisions?asOf={day}", well.id(), day.toString())
                        .statusCode();
                assertThat(status).as("step %d", step).isEqualTo(taken ? 409 : 200);
                answers.add(status);
                if (!taken) {
                    promised.put(well.id(), spare);
                }
            } else if (what == 6 && promised.remove(well.id()) != null) {
                Forms.post(
                                "/jobs/"
                                        + well.get("recommendation?asOf=" + day).getString("jobId"),
                                "status",
                                "rejected",
                                "note",
                                "Нет")
                        .then()
                        .statusCode(303);
            } else if (what == 7 && !installed.containsValue(spare)) {
                Forms.post(
                                "/wells/" + well.id() + "/replace-pump",
                                "installed_on",
                                day,
                                "pump",
                                spareIds.get(spare),
                                "riser_length_m",
                                42,
                                "riser_diameter_mm",
                                114)
                        .then()
                        .statusCode(303);
                installed.put(well.id(), spare);
                promised.remove(well.id());
                promised.values().remove(spare);
            }
            List<Map<String, Object>> open = api("jobs").<Map<String, Object>>getList("items").stream()
                    .filter(job -> job.get("pump") != null
                            && spares.contains(job.get("pump"))
                            && job.get("status").equals("chosen"))
                    .toList();
            assertThat(open.stream()
                            .collect(Collectors.toMap(
                                    job -> ((Number) job.get("wellId")).longValue(), job -> job.get("pump"))))
                    .as("step %d", step)
                    .isEqualTo(promised);
            if (what >= 6 || step == 23) {
                JsonPath plan = api("plan?intake=" + intake + "&asOf=" + day);
                assertThat(plan.<Object>getList("items.findAll { it.jobId != null }.jobId"))
                        .containsExactlyInAnyOrderElementsOf(
                                open.stream().map(job -> job.get("id")).toList());
                assertThat(plan.getList("items.wellId", Long.class))
                        .noneMatch(id -> installed.containsKey(id) && !promised.containsKey(id));
            }
        }
        assertThat(answers).containsExactlyInAnyOrder(200, 409);
    }

    @Test
    void aYearsBudgetHasItsBillItsFailuresAndItsExportStatesTheBudget() {
        LoggedTestWell well = worn("Бюджет", "1");
        double kwh = well.get("energy?" + AS_OF).getDouble("specificEnergyKwhM3") * 45 * 8760;

        JsonPath year = api("plan?intake=Бюджет&year=2016&" + AS_OF);

        assertThat(year.getDouble("energyKwh")).isCloseTo(kwh, withinPercentage(3));
        assertThat(year.getDouble("energyCost")).isCloseTo(0.3 * kwh, withinPercentage(3));
        assertThat(year.getString("items[0].month")).isEqualTo("2016-01");
        assertThat(year.getDouble("risks[0].failureChance")).isStrictlyBetween(0.0, year.getDouble("expectedFailures"));
        assertThat(year.getDouble("failureReserve")).isGreaterThan(1350 * year.getDouble("expectedFailures"));
        assertThat(Portal.api(Roles.VIEWER)
                        .get("/api/v1/plan?year=2014&" + AS_OF)
                        .statusCode())
                .isEqualTo(422);
        assertThat(Portal.page(Roles.VIEWER)
                        .get("/plan/works.csv?intake=Бюджет&budget=77000&" + AS_OF)
                        .asString())
                .contains(";77000");
        Document page = Forms.open("/plan?intake=Бюджет&year=2016&" + AS_OF);
        List<Long> sums = page.select("#year td.num").eachText().stream()
                .map(sum -> Long.parseLong(sum.replaceAll("\\D", "")))
                .toList();
        assertThat(sums.get(3)).isEqualTo(sums.get(0) + sums.get(1) + sums.get(2));
    }

    private static LoggedTestWell worn(String intake, String number) {
        Portal.importSample("mismatched");
        LoggedTestWell well = LoggedTestWell.in(intake, number);
        well.logAll("2015-09-01", 45, 11);
        return well;
    }

    private static Response decide(LoggedTestWell well, Map<String, String> decision) {
        return Portal.api(Roles.ENGINEER)
                .contentType("application/json")
                .body(decision)
                .post("/api/v1/wells/" + well.id() + "/decisions?" + AS_OF);
    }

    private static String statusOf(int job) {
        return api("jobs").getString("items.find { it.id == " + job + " }.status");
    }

    private static JsonPath plan(String intake) {
        return api("plan?intake=" + intake + "&" + AS_OF);
    }

    private static JsonPath api(String route) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/" + route)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
