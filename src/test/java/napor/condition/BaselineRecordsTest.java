package napor.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.util.Map;
import napor.condition.wear.WearSettings;
import napor.measurements.Survey;
import napor.settings.Settings;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

/** Stored records as they bear on a baseline and a verdict. Each pump gives 75 − 0.01·Q² when new, and its pipes lose next to nothing. */
@QuarkusTest
class BaselineRecordsTest {
    @Inject
    Settings settings;

    @Test
    void aRepairThatNamesNoPumpVoidsTheTestOfThePumpThatCameOut() {
        register("Ремонтный", "2020-06-01");
        Portal.importCsv("installations", """
                intake,well,pump,installed_on,riser_length_m,riser_diameter_mm
                Ремонтный,1,Ремонтный,2020-08-01,30,900
                """);
        bench("Ремонтный", "flow_m3h,head_m", "20,71", "50,50", "60,39");
        assertThat(get("Ремонтный", "wear").getString("baseline.source")).isEqualTo("bench_test");

        Portal.importCsv("events", "intake,well,date,kind\nРемонтный,1,2020-07-01,repair\n");

        assertThat(get("Ремонтный", "wear").getString("baseline.source")).isEqualTo("estimate");
        assertThat(get("Ремонтный", "wear?asOf=2020-05-01").getString("baseline.source"))
                .isEqualTo("bench_test");
    }

    /** At 90 % of 2,900 rpm the points have 0.9 of the flow and 0.81 of the head. */
    @Test
    void aSlowBenchTestIsBroughtToRatedSpeed() {
        register("Медленный", "");
        bench("Медленный", "flow_m3h,head_m,speed_rpm", "18,57.51,2610", "45,40.5,2610", "54,31.59,2610");

        assertThat(get("Медленный", "wear").getDouble("baseline.c")).isCloseTo(75, within(0.01));
    }

    @Test
    void aBenchTestByPressureAndLevelGivesItsHeadsAndSaysWhatWasAssumed() {
        register("Манометр", "");
        bench("Манометр", "flow_m3h,pressure_mpa,dynamic_level_m", "20,0.67689,2", "50,0.47088,2", "60,0.36297,2");

        JsonPath wear = get("Манометр", "wear");

        assertThat(wear.getDouble("baseline.c")).isCloseTo(75, within(0.01));
        assertThat(wear.getString("warnings")).contains("Высота установки манометра не указана");
    }

    @Test
    void theAdministratorsLimitDecidesTheVerdict() {
        register("Порог", "");
        bench("Порог", "flow_m3h,head_m", "20,71", "50,50", "60,39");
        Portal.importCsv(
                "surveys",
                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\nПорог,1,2020-02-01,50,0.2943,17\nПорог,1,2020-02-01,40,0.38259,17\n");
        String route = "recommendation?asOf=2020-02-01";
        assertThat(get("Порог", route).getString("verdict")).isIn("watch", "plan_replacement");

        settings.set(Map.of(WearSettings.HEAD_LOSS_LIMIT, 5.5));
        try {
            assertThat(get("Порог", route).getString("verdict")).isEqualTo("replace");
        } finally {
            settings.set(Map.of(WearSettings.HEAD_LOSS_LIMIT, Settings.UNSET));
        }
    }

    @Test
    void aSurveyMarkedAsMadeAtCommissioningBecomesTheBaseline() {
        register("Пуск", "");
        Portal.importCsv("surveys", """
                intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m
                Пуск,1,2020-01-02,20,0.50031,20
                Пуск,1,2020-01-02,50,0.2943,20
                Пуск,1,2020-01-02,60,0.18639,20
                """);
        long well = Portal.wellId("Пуск", "1");
        QuarkusTransaction.requiringNew().run(() -> Survey.update("commissioning = true where well.id = ?1", well));

        JsonPath wear = get("Пуск", "wear");

        assertThat(wear.getString("baseline.source")).isEqualTo("commissioning_survey");
        assertThat(wear.getDouble("baseline.c")).isCloseTo(75, within(0.01));
    }

    /** The survey finds 1 m lost; the log's sensor reads 6 m low. */
    @Test
    void aLogThatContradictsASurveyIsSaidToAndCondemnsNothing() {
        register("Датчик", "");
        bench("Датчик", "flow_m3h,head_m", "20,71", "50,50", "60,39");
        Portal.importCsv(
                "surveys",
                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\nДатчик,1,2023-03-01,50,0.2943,19\n");
        StringBuilder log = new StringBuilder("intake,well,time,flow_m3h,pressure_mpa,dynamic_level_m\n");
        for (int hour = 0; hour < 72; hour++) {
            double noise = Math.sin(hour) / 100;
            log.append("Датчик,1,%s,%s,%s,%s\n"
                    .formatted(
                            LocalDateTime.of(2023, 3, 2, 0, 0).plusHours(hour),
                            50 + noise,
                            0.23544 + noise / 100,
                            19 - noise));
        }
        Portal.importCsv("telemetry", log.toString());

        JsonPath verdict = get("Датчик", "recommendation?asOf=2023-03-05");

        assertThat(get("Датчик", "wear").getDouble("fromLogs[0].headLossM")).isCloseTo(7, within(0.05));
        assertThat(verdict.getString("reasons")).contains("неисправен один из приборов");
        assertThat(verdict.getString("verdict")).isEqualTo("keep");
    }

    @Test
    void aWellRegeneratedSinceItsSurveyIsNotToldToRegenerateAgain() {
        register("Промывка", "");
        bench("Промывка", "flow_m3h,head_m", "20,71", "50,50", "60,39");
        Portal.importCsv("surveys", """
                intake,well,date,static_level_m,flow_m3h,pressure_mpa,dynamic_level_m
                Промывка,1,2020-01-10,15,50,0.2943,20
                Промывка,1,2021-01-10,15,40,0.2943,29
                """);
        Portal.importCsv("events", "intake,well,date,kind\nПромывка,1,2021-03-01,regeneration\n");

        JsonPath before = get("Промывка", "diagnosis?asOf=2021-02-01");

        assertThat(before.getString("mainCause")).isEqualTo("well_clogging");
        assertThat(before.getDouble("causes[0].lostFlowM3h")).isCloseTo(10, within(0.01));
        assertThat(before.getString("advice")).contains("закольматирована");
        assertThat(get("Промывка", "diagnosis").getList("advice", String.class))
                .singleElement()
                .asString()
                .contains("после регенерации");
    }

    private static void register(String name, String removedOn) {
        Portal.importCsv("wells", "intake,well\n" + name + ",1\n");
        Portal.importCsv("pump-models", "model,rated_flow_m3h,rated_head_m\nЭЦВ 8-50-53,50,53\n");
        Portal.importCsv("pumps", "pump,model\n" + name + ",ЭЦВ 8-50-53\n");
        Portal.importCsv(
                "installations",
                "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm\n%s,1,%s,2020-01-01,%s,30,900\n"
                        .formatted(name, name, removedOn));
    }

    private static void bench(String pump, String columns, String... rows) {
        StringBuilder csv = new StringBuilder("pump,date," + columns + "\n");
        for (String row : rows) {
            csv.append(pump).append(",2019-12-01,").append(row).append('\n');
        }
        Portal.importCsv("bench-tests", csv.toString());
    }

    private static JsonPath get(String intake, String route) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/" + Portal.wellId(intake, "1") + "/" + route)
                .jsonPath();
    }
}
