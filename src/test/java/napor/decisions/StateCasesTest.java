package napor.decisions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.decisions.CaseWells.AS_OF;
import static napor.decisions.CaseWells.INSTALLED_ON;
import static napor.decisions.CaseWells.READ_ON;
import static napor.decisions.WellAnswers.figure;
import static napor.decisions.WellAnswers.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import napor.decisions.SimulatedWell.TrueReading;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** What the portal makes of a well's readings, on cases worked by hand or by the simulator. */
@QuarkusTest
class StateCasesTest {
    private static final SimulatedWell SOUND = CaseWells.filling(SimulatedModel.of(40, 90), 40, 0, 50);

    @Test
    void aSurveyOutranksALogOfFourYearsBeforeEverywhere() throws IOException {
        importFirstLoggedWell();
        Portal.importCsv("surveys", """
                intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,static_level_m,power_kw
                Южный,1,2026-12-15,40,0.33,30.8,15.6,18.2
                """);
        // The main ends beside the well at the gauge's head: 201.2 + 0.8 + 33.6 m.
        Portal.importCsv(
                "field-nodes", "intake,node,elevation_m,well,outlet_head_m\nЮжный,W,201.2,1,\nЮжный,T,201.2,,235.6\n");
        Portal.importCsv("field-pipes", "intake,pipe,from,to,length_m,diameter_mm\nЮжный,P,W,T,10,250\n");
        WellAnswers well = new WellAnswers(Portal.wellId("Южный", "1"), LocalDate.of(2026, 12, 15));

        JsonNode state = Agreement.onRoutes(well);
        assertThat(figure(state, "/flowM3h")).isCloseTo(40, within(0.05));
        // H = 30.8 + 0.8 + 33.64 + 2.14 + 0.16 = 67.5 m, where the bench gave 79.5 m.
        assertThat(figure(state, "/headLossM")).isCloseTo(12, within(0.5));
        assertThat(figure(state, "/specificEnergyKwhM3")).isCloseTo(18.2 / 40, within(0.002));
        assertThat(state.path("date").asText()).isEqualTo("2026-12-15");
        Agreement.onPages(well, state);
        JsonNode mains = WellAnswers.get("intakes/" + intakeId("Южный") + "/operating-point?asOf=" + well.asOf());
        assertThat(figure(mains, "/totalFlowM3h")).isCloseTo(40, withinPercentage(3));
    }

    @Test
    void aPublishedWellHasOneFlowAndOneAnswerOnItsNextSurvey() {
        Portal.importSample("petrovshchina");
        long id = Portal.wellId("Петровщина", "12б");
        for (LocalDate asOf : List.of(LocalDate.of(2019, 7, 1), AS_OF)) {
            WellAnswers well = new WellAnswers(id, asOf);
            JsonNode state = Agreement.onRoutes(well);
            assertThat(figure(state, "/flowM3h")).isCloseTo(67.6, within(0.05));
            Agreement.onPages(well, state);

            boolean due = links(Forms.open("/wells?only=due&intake=" + intakeId("Петровщина") + "&asOf=" + asOf), id);
            String next = Forms.open("/replay/next?asOf=" + asOf)
                    .select("tr:contains(Петровщина, 12б)")
                    .text();
            assertThat(next).isNotEmpty();
            assertThat(next.matches("(?iu).*сейчас.*"))
                    .as("on %s, due is %s, and the next survey: %s", asOf, due, next)
                    .isEqualTo(due);
        }
    }

    @Test
    void soundPumpsOnConvertersShowNoWear() {
        for (double meanM3h : new double[] {2, 3.4, 8, 15}) {
            WellAnswers well =
                    CaseWells.surveyedOnce("Без износа " + Math.round(meanM3h), CaseWells.holdingPressure(meanM3h));
            JsonNode state = Agreement.onRoutes(well);
            // A parabola misses this curve by up to 1.5 m.
            assertThat(state.path("headLossM").asDouble(0))
                    .as("at %s m³/h", meanM3h)
                    .isCloseTo(0, within(2.5));
            assertThat(well.action()).as("at %s m³/h", meanM3h).isNotEqualTo("repair");
        }
    }

    @Test
    void aWellThatHoldsAPressureIsAssessedOverItsDayAndForecast() {
        SimulatedWell truth = CaseWells.holdingPressure(3.4);
        WellAnswers well = CaseWells.surveyedOnce("Сутки", truth, "peak_flow_m3h", 5.8);
        assertThat(figure(well.route("energy"), "/excessKwhPerYear"))
                .isCloseTo(truth.bestSavingKwhPerYear(), withinPercentage(35));
        assertThat(figure(well.route("replacements"), "/requiredDuty/flowM3h")).isCloseTo(5.8, within(0.05));
        assertThat(figure(well.route("forecast?runningHours=8760"), "/expected/headLossM"))
                .isBetween(-2.5, 10.0);
        assertThat(Portal.api(Roles.VIEWER)
                        .queryParam("intake", "Сутки")
                        .get("/api/v1/exports/wells")
                        .asString())
                .contains("feeds", "network_pressure_mpa", "peak_flow_m3h", "tested_flow_m3h", ",pressure", "5.8");
    }

    @Test
    void aLoggedFiftyHertzIsNoConverter() {
        UtilityFiles files = new UtilityFiles("Сеть50");
        for (String number : List.of("1", "2")) {
            CaseWells.register(files, number, SOUND, "feeds", null);
            files.log(
                    number,
                    READ_ON,
                    SOUND.heldTo(40),
                    SOUND.hole().staticM(),
                    "frequency_hz",
                    number.equals("1") ? 50.0 : null);
        }
        WellAnswers withFrequency = CaseWells.imported(files);
        WellAnswers without = files.answers("2", AS_OF);

        assertThat(withFrequency.action()).isEqualTo(without.action()).isEqualTo("keep");
        for (String part : List.of("/requiredDuty", "/options")) {
            assertThat(withFrequency.route("replacements").at(part).toString())
                    .isEqualTo(without.route("replacements").at(part).toString());
        }
        assertThat(withFrequency.route("checks").path("items").toString())
                .isEqualTo(without.route("checks").path("items").toString());
    }

    @Test
    void amperesWithNoPowerFactorAreEnough() {
        UtilityFiles files = new UtilityFiles("Клещи");
        TrueReading read = SOUND.heldTo(40);
        CaseWells.register(files, "1", SOUND);
        CaseWells.register(files, "2", SOUND);
        files.survey("1", READ_ON, read, "power_kw", null, "current_a", 30, "voltage_v", 400);
        files.survey("2", READ_ON, read, "power_kw", null, "current_a", 31.5);
        files.importAll();

        // √3 · 400 V · 30 A · 0.82 = 17.0 kW, and so is √3 · 380 V · 31.5 A · 0.82.
        for (String number : List.of("1", "2")) {
            JsonNode energy = files.answers(number, AS_OF).route("energy");
            assertThat(figure(energy, "/specificEnergyKwhM3")).isCloseTo(17.0 / 40, withinPercentage(3.5));
            assertThat(figure(energy, "/specificEnergyErrorKwhM3")).isGreaterThan(0.04 * 17.0 / 40);
            assertThat(energy.path("excessKwhPerYear").isNumber()).isTrue();
            assertThat(list(energy.path("notes")))
                    .filteredOn(note -> note.asText().contains("cos"))
                    .hasSize(1);
        }
    }

    @Test
    void aWornPumpAgainstAnEstimateWearsOnAtTheFleetsRate() {
        UtilityFiles files = new UtilityFiles("Оценка");
        SimulatedModel model = new SimulatedModel("ЭЦВ 12-160-100", 160, 100);
        SimulatedWell worn = CaseWells.worn(CaseWells.filling(model, 160, 0, 200), 0.2);
        files.row("pump-models", "model", model.name(), "rated_flow_m3h", 160, "rated_head_m", 100);
        CaseWells.register(files, "1", worn);
        CaseWells.survey(files, "1", READ_ON, worn);
        WellAnswers well = CaseWells.imported(files);

        double nowM = figure(well.route("forecast?runningHours=0"), "/expected/headLossM");
        JsonNode later = well.route("forecast?runningHours=8760");
        assertThat(nowM).isGreaterThan(5);
        assertThat(figure(later, "/expected/headLossM") - nowM).isBetween(0.5, 15.0);
    }

    @Test
    void aStaticLevelWithinItsErrorIsNoFallingAquifer() {
        // Far left on a flat curve in a generous well, 0.4 m moves the flow by several per cent.
        SimulatedModel model = SimulatedModel.of(65, 40);
        SimulatedPump pump = SimulatedPump.asCatalogued(model);
        SimulatedWell before = new SimulatedWell(
                pump,
                SimulatedBorehole.around(model, 35, pump.headM(35, 1), 1.5, 20, 0.04, 80),
                0,
                new SimulatedDemand("reservoir", 12, 0, 0));
        UtilityFiles files = new UtilityFiles("Пласт");
        for (String number : List.of("1", "2")) {
            SimulatedWell after = before.in(before.hole().lowered(number.equals("1") ? 0.4 : 3));
            assertThat(after.fullFlowM3h()).isLessThan(0.97 * 35);
            CaseWells.register(files, number, before);
            CaseWells.survey(files, number, INSTALLED_ON.plusDays(10), before);
            CaseWells.survey(files, number, READ_ON, after);
        }
        assertThat(CaseWells.imported(files)
                        .route("diagnosis")
                        .path("mainCause")
                        .asText())
                .isNotEqualTo("water_level");
        assertThat(files.answers("2", AS_OF)
                        .route("diagnosis")
                        .path("mainCause")
                        .asText())
                .isEqualTo("water_level");
    }

    @Test
    void anAbandonedWellLeavesTheFirstPageAndThePlan() {
        // No other well of this portal has a pump so early, so none crowds these out of the page's short lists.
        LocalDate asOf = LocalDate.of(2005, 6, 1);
        SimulatedWell worn = CaseWells.worn(SOUND, 0.35);
        UtilityFiles files = new UtilityFiles("Тампонаж");
        for (String number : List.of("1", "2")) {
            files.card(number, worn, "status", number.equals("1") ? "abandoned" : "working");
            files.installation(number, worn, asOf.minusYears(3), null);
            files.hours(number, worn, asOf.minusYears(3), asOf);
            CaseWells.survey(files, number, asOf.minusDays(5), worn);
        }
        files.importAll();
        long abandoned = files.answers("1", asOf).id();
        long working = files.answers("2", asOf).id();

        Document first = Forms.open("/?asOf=" + asOf);
        assertThat(links(first, working)).isTrue();
        assertThat(links(first, abandoned)).isFalse();
        assertThat(list(WellAnswers.get("plan?intake=Тампонаж&asOf=" + asOf).path("items")))
                .extracting(item -> item.path("wellId").asLong())
                .containsExactly(working);
    }

    private static boolean links(Document page, long wellId) {
        return page.select("main a[href]").eachAttr("href").stream()
                .anyMatch(href -> href.matches("/wells/" + wellId + "([/?#].*)?"));
    }

    private static long intakeId(String name) {
        return WellAnswers.get("intakes?name=" + name).at("/items/0/id").asLong();
    }

    /** Without the sample's other models, which would be every case's candidates. */
    private static void importFirstLoggedWell() throws IOException {
        for (String kind : List.of("wells", "pump-models", "pumps", "installations", "bench-tests", "telemetry")) {
            boolean packed = kind.equals("telemetry");
            try (InputStream file = StateCasesTest.class.getResourceAsStream(
                    "/samples/logged/" + kind + (packed ? ".csv.gz" : ".csv"))) {
                List<String> lines = new String((packed ? new GZIPInputStream(file) : file).readAllBytes(), UTF_8)
                        .lines()
                        .toList();
                Portal.importCsv(
                        kind,
                        lines.stream()
                                .filter(line -> line.matches("(Южный,1|Южный-P1|SIM 65-65),.*"))
                                .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n")));
            }
        }
    }
}
