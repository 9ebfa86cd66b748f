package napor.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.condition.Conditions;
import napor.registry.PumpModel;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Language;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.pdf.PdfText;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChecksTest {
    private static final String AS_OF = "?asOf=2021-07-01";

    @Inject
    Conditions conditions;

    @Inject
    Checks checks;

    @Test
    void aSoundInstallationPassesAllThatItsRecordsAllow() {
        long well = recorded("Проверки 1", 60, 100, 35, 380, 10);
        readings("Проверки 1", "1,30,9", "2000,1900,1950", "40,41,40", 99.5, "30,30,30");

        assertThat(outcomes(well))
                .containsEntry("starts", "needs_data")
                .hasSize(16)
                .allSatisfy((check, outcome) ->
                        assertThat(outcome).as(check).isEqualTo(check.equals("starts") ? "needs_data" : "passed"));
    }

    @Test
    void eachFaultFailsItsOwnCheckAndReachesTheFirstPageAndTheRecommendation() {
        long well = recorded("Проверки 2", 36, 0, 4, 330, 22);
        readings("Проверки 2", "18,1400,25", "600,300,150", "44,37,40", 92, "26,30,34");

        assertThat(outcomes(well).entrySet().stream()
                        .filter(each -> each.getValue().equals("failed"))
                        .map(Map.Entry::getKey))
                .containsExactly(
                        "cavitation",
                        "submergence_ahead",
                        "cavitation_ahead",
                        "cable",
                        "voltage",
                        "imbalance",
                        "insulation",
                        "sand",
                        "sand_plug",
                        "corrosion",
                        "water_hammer");
        assertThat(Portal.api(Roles.VIEWER)
                        .get("/api/v1/wells/" + well + "/recommendation" + AS_OF)
                        .asString())
                .contains("Не пройдена проверка «Кабель»");
        assertThat(PdfText.of(Portal.api(Roles.VIEWER)
                        .accept("application/pdf")
                        .get("/api/v1/wells/" + well + "/recommendation" + AS_OF)
                        .asByteArray()))
                .contains("Удалить пробку гидроэлеватором");
        assertThat(Forms.open("/" + AS_OF).select("a[href^=/checks]").text())
                .startsWith("С непройденными проверками: ");
        assertThat(Forms.open("/checks" + AS_OF).select("a[href^=/wells/" + well + "/checks]"))
                .hasSize(11);

        Document jetPump = Forms.open(Forms.open("/wells/" + well + "/checks" + AS_OF)
                .select("#SAND_PLUG a")
                .attr("href"));
        assertThat(jetPump.select("[name=plugThicknessM]").val()).isEqualTo("8");
        assertThat(jetPump.select("#result").text()).contains("Время удаления пробки");
    }

    @Test
    void aBareInstallationFailsNothingAndSaysWhatEachCheckLacks() {
        long well = Forms.well("Проверки 3", "1");
        assertThat(Forms.open("/wells/" + well + "/checks").select(".empty").text())
                .contains("нет насоса");
        Forms.create("installations", Forms.installation(well, Forms.pump("П-3"), "2021-01-01", ""));

        assertThat(outcomes(well))
                .doesNotContainValue("failed")
                .containsEntry("cooling", "needs_data")
                .containsEntry("service", "passed");
        assertThat(Forms.open("/wells/" + well + "/checks" + AS_OF)
                        .select("#SAND a")
                        .attr("href"))
                .isEqualTo("/water-analyses/new?well=" + well + "&back=%2Fwells%2F" + well + "%2Fchecks");
        assertThat(Portal.api(Roles.VIEWER)
                        .get("/api/v1/wells/" + well + "/checks?asOf=2024-01-01")
                        .jsonPath()
                        .getList("items.find{it.check=='service'}.missing"))
                .containsExactly("runningHours");
        assertThat(Portal.api(Roles.VIEWER)
                        .get("/api/v1/wells/" + well + "/checks?asOf=2028-02-01")
                        .jsonPath()
                        .getString("items.find{it.check=='service'}.outcome"))
                .isEqualTo("failed");
    }

    @Test
    void aCalculatorGetsTheMeasuredLoadAndNoFalseDigits() {
        long well = recorded("Проверки нагрузки", 60, 100, 35, 380, 10);
        Portal.importCsv("surveys", """
                intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,power_kw
                Проверки нагрузки,1,2021-06-01,60,0.3,30,17
                """);
        String ofWell = AS_OF + "&well=" + well;

        // 17 kW at 83 %, where the rating is 18.5; and 17/60.
        assertThat(Forms.open("/calculators/industrial-motor" + ofWell)
                        .select("[name=shaftPowerKw]")
                        .val())
                .isEqualTo("14,11");
        assertThat(Forms.open("/calculators/daily-demand" + ofWell)
                        .select("[name=specificEnergyKwhM3]")
                        .val())
                .isEqualTo("0,2833");
    }

    @Test
    void startsAreCountedInTheLog() {
        long well = Forms.well("Проверки 4", "1");
        Forms.create("installations", Forms.installation(well, Forms.pump("П-4"), "2021-01-01", ""));
        LocalDateTime start = LocalDateTime.of(2021, 6, 1, 8, 0);
        // Two steady hours, then a start every 90 seconds for an hour.
        Portal.importCsv(
                "telemetry",
                IntStream.range(0, 720)
                        .mapToObj(i -> "Проверки 4,1,%s,%s"
                                .formatted(start.plusSeconds(15L * i), i >= 480 && i % 6 < 2 ? 0 : 60 + i % 7 / 10.0))
                        .collect(Collectors.joining("\n", "intake,well,time,flow_m3h\n", "\n")));

        assertThat(Forms.open("/wells/" + well + "/checks" + AS_OF)
                        .select("#STARTS")
                        .text())
                .contains("Не пройдено", "40 в час");
        assertThat(Forms.open("/calculators/starting-method" + AS_OF + "&well=" + well)
                        .select("[name=startsPerHour]")
                        .val())
                .isEqualTo("40");
    }

    @Test
    void aCandidateFailsOnWhatIsKnownAndOnlyLacksWhatIsNot() {
        long well = recorded("Проверки 5", 60, 100, 35, 380, 10);
        PumpModel slim = new PumpModel();
        slim.ratedFlowM3h = 16;
        slim.ratedHeadM = 60;
        slim.motorPowerKw = 5.5;
        slim.motorDiameterMm = 95.0;

        assertThat(candidate(well, slim, 30))
                .containsEntry(CheckKind.COOLING, CheckOutcome.NEEDS_DATA)
                .doesNotContainValue(CheckOutcome.FAILED);
        assertThat(candidate(well, slim, 59.5)).containsEntry(CheckKind.SUBMERGENCE, CheckOutcome.FAILED);
        Portal.importCsv("water-analyses", "intake,well,date,temperature_c\nПроверки 5,1,2021-05-01,24\n");
        assertThat(candidate(well, slim, 30))
                .containsEntry(CheckKind.COOLING, CheckOutcome.FAILED)
                .containsEntry(CheckKind.CABLE, CheckOutcome.PASSED);
    }

    @Test
    void anAnalysisImportsUnderALaboratorysHeadings() {
        long well = Forms.well("Проверки 6", "4в");
        Portal.importCsv(
                "water-analyses",
                "Водозабор;Скважина;Дата отбора;Песок, мг/л;Хлориды, мг/л;Температура, °C;pH;"
                        + "Железо общее, мг/л\nПроверки 6;4в;17.05.2021;0,8;35;8,5;7,4;1,2\n");

        assertThat(Forms.open("/water-analyses?well=" + well).select("tbody tr").text())
                .contains("17.05.2021", "0,8 35 8,5 7,4 1,2");
    }

    @Test
    void everyDatumAndCheckHasItsWords() {
        Texts texts = Texts.in(Language.EN);

        assertThat(Datum.PLACES.keySet())
                .allMatch(name -> texts.has(new Datum(name).label().key()));
        assertThat(CheckKind.values()).allMatch(kind -> texts.has(kind.remedy().key()));
    }

    private Map<CheckKind, CheckOutcome> candidate(long well, PumpModel model, double levelM) {
        return QuarkusTransaction.requiringNew()
                .call(() -> checks
                        .ofWell(conditions.of(Conditions.well(well), LocalDate.of(2021, 7, 1)))
                        .ofCandidate(model, null, 14, 18, levelM)
                        .stream()
                        .collect(Collectors.toMap(Check::kind, Check::outcome)));
    }

    /** A well of 100 m with a 65 m³/h pump that was installed on the first day of 2020. */
    private static long recorded(
            String intake, double riserM, double tankL, double sectionMm2, double voltageV, double npshM) {
        long well = Forms.create(
                "wells",
                "intake",
                Forms.intake(intake),
                "well",
                "1",
                "depth_m",
                100,
                "casing_diameter_mm",
                305,
                "static_level_m",
                20,
                "filter_top_m",
                80,
                "filter_bottom_m",
                96,
                "main_length_m",
                600,
                "main_diameter_mm",
                150,
                "surge_tank_l",
                tankL);
        Portal.importCsv("pump-models", """
                model,rated_flow_m3h,rated_head_m,max_flow_m3h,motor_power_kw,motor_efficiency_pct,outer_diameter_mm,steel_grade,flow_m3h,head_m,npsh_m
                %1$s,65,65,80,18.5,83,235,aisi_304,0,85,2
                %1$s,65,65,80,18.5,83,235,aisi_304,60,68,%2$s
                %1$s,65,65,80,18.5,83,235,aisi_304,80,54,30
                """.formatted(intake, npshM));
        long model = QuarkusTransaction.requiringNew()
                .call(() -> PumpModel.<PumpModel>find("name", intake).singleResult().id);
        long pump = Forms.create(
                "pumps", "pump", intake, "model", model, "motor_voltage_v", voltageV, "motor_current_a", 41);
        Forms.create(
                "installations",
                "well",
                well,
                "pump",
                pump,
                "installed_on",
                "2020-01-01",
                "riser_length_m",
                riserM,
                "riser_diameter_mm",
                114,
                "cable_length_m",
                80,
                "cable_section_mm2",
                sectionMm2);
        return well;
    }

    /** Three half-yearly rounds; the last has the survey, the analysis, the currents and the sounding too. */
    private static void readings(
            String intake, String water, String insulation, String currents, double soundedM, String levels) {
        List<String> days = List.of("2020-06-01", "2020-12-01", "2021-06-01");
        String[] level = levels.split(",", -1);
        Portal.importCsv(
                "water-analyses",
                "intake,well,date,sand_mg_l,chloride_mg_l,temperature_c\n%s,1,2021-06-01,%s\n"
                        .formatted(intake, water));
        Portal.importCsv(
                "surveys",
                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\n%s,1,2021-06-01,60,0.3,%s\n"
                        .formatted(intake, level[2]));
        StringBuilder rounds = new StringBuilder("intake,well,date,dynamic_level_m,flow_m3h,sounded_depth_m\n");
        StringBuilder electrical = new StringBuilder(
                "intake,well,date,insulation_mohm,first_voltage_v,first_current_a,second_current_a,third_current_a\n");
        for (int i = 0; i < days.size(); i++) {
            rounds.append("%s,1,%s,%s,60,%s\n".formatted(intake, days.get(i), level[i], soundedM));
            electrical.append("%s,1,%s,%s,385,%s\n"
                    .formatted(intake, days.get(i), insulation.split(",", -1)[i], currents));
        }
        Portal.importCsv("levels", rounds.toString());
        Portal.importCsv("electrical-readings", electrical.toString());
    }

    private static Map<String, String> outcomes(long well) {
        JsonPath answer = Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/" + well + "/checks" + AS_OF)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        Map<String, String> outcomes = new LinkedHashMap<>();
        answer.<Map<String, String>>getList("items")
                .forEach(check -> outcomes.put(check.get("check"), check.get("outcome")));
        return outcomes;
    }
}
