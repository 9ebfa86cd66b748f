package napor.decisions;

import static napor.decisions.CaseWells.AS_OF;
import static napor.decisions.CaseWells.INSTALLED_ON;
import static napor.decisions.CaseWells.READ_ON;
import static napor.decisions.WellAnswers.figure;
import static napor.decisions.WellAnswers.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import napor.decisions.SimulatedWell.TrueReading;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.Test;

/** What the portal advises, on cases whose truth the simulator knows. Money is at the default tariff and costs. */
@QuarkusTest
class DecisionCasesTest {
    private static final SimulatedWell SOUND = CaseWells.filling(SimulatedModel.of(40, 90), 40, 0, 50);
    /** 60 m³/h at 7.4 kgf/cm² before the valve and 2 after it, from a well that was tested to 70. */
    private static final SimulatedWell THROTTLED = CaseWells.filling(SimulatedModel.of(65, 110), 60, 54, 70);

    @Test
    void aPumpAtItsBestFlowBehindAHalfShutValveIsChanged() {
        WellAnswers well = CaseWells.surveyedOnce("Задвижка", THROTTLED);
        assertThrottlingIsCured(well);
        assertThat(well.page("/energy").text()).doesNotContain("подобран правильно");
        assertThat(well.decision().path("checkFirst").toString()).doesNotContainIgnoringCase("давление в сети");
    }

    @Test
    void aNewerLogWithOneGaugeDoesNotHideASurveysSecond() {
        UtilityFiles files = new UtilityFiles("Два манометра");
        CaseWells.register(files, "1", THROTTLED, "network_pressure_mpa", null);
        files.survey("1", READ_ON.minusMonths(2), THROTTLED.heldTo(60), "outlet_pressure_mpa", 0.196);
        files.log("1", READ_ON, THROTTLED.heldTo(60), THROTTLED.hole().staticM());
        WellAnswers well = CaseWells.imported(files);
        assertThrottlingIsCured(well);
        assertThat(well.decision().path("checkFirst").toString()).doesNotContainIgnoringCase("давление в сети");
    }

    @Test
    void anAssumedNetworkPressureIsTheFirstThingToCheck() {
        JsonNode decision = CaseWells.surveyedOnce("Без давления", THROTTLED, "network_pressure_mpa", null)
                .decision();
        assertThat(decision.path("action").asText()).isIn("measure", "replace", "speed_control");
        assertThat(decision.at("/checkFirst/0").asText()).containsIgnoringCase("давление в сети");
    }

    @Test
    void anOversizedPumpOnAConverterGivesWayToASmallOneWithinTheDailyPermit() {
        // 82 m³ a day are taken and 100 permitted. Any pump that meets the peak would pass that if it ran flat out.
        SimulatedWell truth = CaseWells.holdingPressure(3.4);
        JsonNode decision = CaseWells.surveyedOnce("Частотник", truth, "permitted_abstraction_m3_day", 100)
                .decision();
        SimulatedWell after = replaced(truth, decision);
        assertThat(after.fullFlowM3h()).isGreaterThan(truth.demand().peakM3h());
        assertThat(after.kwhPerYear()).isLessThan(0.65 * truth.kwhPerYear());
        assertThat(figure(decision, "/savingKwhPerYear"))
                .isCloseTo(truth.kwhPerYear() - after.kwhPerYear(), withinPercentage(30));
    }

    @Test
    void thePumpForAConverterMeetsThePeakAndNotJustTheReading() {
        SimulatedWell truth = CaseWells.holdingPressure(2.6);
        JsonNode decision =
                CaseWells.surveyedOnce("Пик", truth, "peak_flow_m3h", 6.2).decision();
        assertThat(replaced(truth, decision).fullFlowM3h()).isGreaterThan(0.97 * 6.2);
    }

    @Test
    void aPumpFarRightOfItsBestFlowIsChangedOnEveryTab() {
        SimulatedWell truth = CaseWells.filling(SimulatedModel.of(65, 110), 83, 0, 90);
        WellAnswers well = CaseWells.surveyedOnce("Справа", truth);
        assertThat(truth.bestSavingKwhPerYear()).isGreaterThan(20_000);

        Agreement.onRoutes(well);
        assertThat(well.route("energy").path("placement").asText()).isEqualTo("right_of_best");
        assertThat(truth.kwhPerYear() - replaced(truth, well.decision()).kwhPerYear())
                .isGreaterThan(0.6 * truth.bestSavingKwhPerYear());
        assertThat(well.page("/replacements").text()).doesNotContain("подходит скважине");
    }

    @Test
    void aWornOutPumpGetsOneActionAndGetsItNow() {
        WellAnswers well = wearing("Предел", 0.1, 0.2, 0.3);
        JsonNode decision = well.decision();
        assertThat(decision.path("verdict").asText()).isEqualTo("replace");
        assertThat(decision.path("action").asText()).isIn("replace", "repair");

        String other = decision.path("action").asText().equals("replace") ? "Отремонтировать насос" : "Заменить насос";
        assertThat(Stream.of("reasons", "measures", "checkFirst")
                        .map(field -> decision.path(field).toString()))
                .noneMatch(text -> text.contains(other));
        for (String tab : List.of("", "/replacements", "/recommendation")) {
            assertThat(well.page(tab)
                            .expectFirst("[data-state=action]")
                            .parent()
                            .text())
                    .as(tab)
                    .doesNotContain(other);
        }
        String now = YearMonth.from(AS_OF).toString();
        assertThat(option(well, decision.path("action").asText())
                        .path("cheapestMonth")
                        .asText(now))
                .isEqualTo(now);
        assertThat(WellAnswers.get("plan?intake=Предел&asOf=" + AS_OF)
                        .at("/items/0/month")
                        .asText())
                .isEqualTo(now);
    }

    @Test
    void theNetPresentValueDoesNotKeepAFailingPumpForEightYears() {
        WellAnswers well = wearing("Выгода", 0.02, 0.06, 0.13);
        JsonNode replace = option(well, "replace");
        double savingPerYear = 0.3 * (figure(option(well, "keep"), "/kwhPerYear") - figure(replace, "/kwhPerYear"));
        // The pump is within a year or two of its limit and goes then anyway. Eight years at 10 % are worth 5.33.
        assertThat(savingPerYear).isPositive();
        assertThat(figure(replace, "/netPresentValue")).isLessThan(5.33 * savingPerYear);
    }

    @Test
    void aLeakingRiserIsTestedBeforeAnythingIsBought() {
        UtilityFiles files = new UtilityFiles("Свищ");
        TrueReading tight = SOUND.heldTo(40);
        for (String number : List.of("1", "2")) {
            CaseWells.register(files, number, SOUND);
            Stream.of(INSTALLED_ON.plusDays(10), READ_ON.minusMonths(14), READ_ON.minusMonths(3))
                    .forEach(date -> CaseWells.survey(files, number, date, SOUND));
            // The pump lifts as before and the meter sees three quarters. The rest falls back into well 1, and misses
            // well 2.
            double levelM = number.equals("1") ? SOUND.hole().levelM(30) : tight.levelM();
            files.survey(
                    number,
                    READ_ON,
                    tight,
                    "flow_m3h",
                    30,
                    "dynamic_level_m",
                    levelM,
                    "static_level_m",
                    SOUND.hole().staticM());
        }
        files.importAll();
        for (String number : List.of("1", "2")) {
            JsonNode decision = files.answers(number, AS_OF).decision();
            assertThat(decision.path("checkFirst").toString())
                    .as("well " + number)
                    .containsIgnoringCase("герметичн");
            assertThat(decision.path("action").asText()).as("well " + number).isNotIn("keep", "regenerate");
        }
    }

    @Test
    void withNoBudgetThePlanBuysWhatTheWellsAdviseAndNotTheDearestSaving() {
        UtilityFiles files = new UtilityFiles("Без бюджета");
        SimulatedModel golden = new SimulatedModel("Золотой 65-60", 65, 60);
        files.model(golden, 550_000, 0.85);
        List<WellAnswers> wells = threeWastefulAndOneSound(files);

        Agreement.inPlan("Без бюджета", wells);
        assertThat(wells)
                .extracting(well -> well.decision().path("model").asText())
                .doesNotContain(golden.name());
        assertThat(wells.get(3).action()).isEqualTo("keep");
    }

    @Test
    void underABudgetThePlanNamesEachWellWhereItDeparts() {
        List<WellAnswers> wells = threeWastefulAndOneSound(new UtilityFiles("Лимит"));
        String route = "plan?intake=Лимит&asOf=" + AS_OF;
        long budget = Math.round(0.55 * figure(WellAnswers.get(route), "/totalCost"));
        JsonNode plan = WellAnswers.get(route + "&budget=" + budget);
        assertThat(figure(plan, "/totalCost")).isPositive().isLessThanOrEqualTo((double) budget);

        int departures = 0;
        for (int i = 0; i < 3; i++) {
            WellAnswers well = wells.get(i);
            JsonNode decision = well.decision();
            assertThat(decision.path("action").asText()).isIn(WellAnswers.WORK);
            boolean followed = list(plan.path("items")).stream()
                    .anyMatch(item -> item.path("wellId").asLong() == well.id()
                            && item.path("action").equals(decision.path("action"))
                            && item.path("model").equals(decision.path("model")));
            if (!followed) {
                departures++;
                String number = "70" + i + "ю";
                assertThat(list(plan.path("warnings")))
                        .anySatisfy(warning ->
                                assertThat(warning.asText()).contains(number).containsIgnoringCase("бюджет"));
            }
        }
        assertThat(departures).isPositive();
    }

    @Test
    void theDocumentPrintsTheDecision() {
        WellAnswers well = CaseWells.surveyedOnce("Документ", THROTTLED, "network_pressure_mpa", 0.196);
        JsonNode decision = well.decision();
        String text = PdfText.of(Portal.api(Roles.VIEWER)
                        .accept("application/pdf")
                        .get("/api/v1/wells/" + well.id() + "/recommendation?asOf=" + AS_OF)
                        .asByteArray())
                .replaceAll("[\\s\\h]+", " ");
        assertThat(decision.path("action").asText()).isEqualTo("replace");
        assertThat(text).contains(decision.path("model").asText()).contains("Решение: Заменить");
    }

    private static void assertThrottlingIsCured(WellAnswers well) {
        double bestKwh = THROTTLED.bestSavingKwhPerYear();
        assertThat(bestKwh).isCloseTo(82_000, withinPercentage(15));
        assertThat(THROTTLED.opened().overpumps()).isTrue();

        Agreement.onRoutes(well);
        assertThat(figure(well.route("energy"), "/excessKwhPerYear")).isCloseTo(bestKwh, withinPercentage(20));
        JsonNode decision = well.decision();
        assertThat(decision.path("action").asText()).isIn("replace", "speed_control");
        assertThat(figure(decision, "/savingKwhPerYear")).isCloseTo(bestKwh, withinPercentage(20));
        assertThat(figure(decision, "/savingLowKwhPerYear"))
                .isBetween(0.4 * bestKwh, figure(decision, "/savingKwhPerYear") - 1);
    }

    private static SimulatedWell replaced(SimulatedWell truth, JsonNode decision) {
        assertThat(decision.path("action").asText()).as("%s", decision).isEqualTo("replace");
        assertThat(SimulatedModel.named(decision.path("model").asText()))
                .as("%s", decision)
                .isPresent();
        return truth.replacedBy(
                SimulatedModel.named(decision.path("model").asText()).orElseThrow());
    }

    private static JsonNode option(WellAnswers well, String action) {
        List<JsonNode> found = list(well.route("replacements").path("options")).stream()
                .filter(option -> option.path("action").asText().equals(action))
                .toList();
        assertThat(found).as("the option " + action).hasSize(1);
        return found.get(0);
    }

    /** Surveyed when new, and then once a year with these leaks. */
    private static WellAnswers wearing(String intake, double... leaks) {
        UtilityFiles files = new UtilityFiles(intake);
        CaseWells.register(files, "1", CaseWells.worn(SOUND, leaks[leaks.length - 1]));
        CaseWells.survey(files, "1", INSTALLED_ON.plusDays(2), SOUND);
        for (int i = 0; i < leaks.length; i++) {
            CaseWells.survey(files, "1", READ_ON.minusYears(leaks.length - 1L - i), CaseWells.worn(SOUND, leaks[i]));
        }
        return CaseWells.imported(files);
    }

    private static List<WellAnswers> threeWastefulAndOneSound(UtilityFiles files) {
        List<SimulatedWell> truths = List.of(
                THROTTLED,
                CaseWells.filling(SimulatedModel.of(40, 125), 36, 50, 42),
                CaseWells.worn(SOUND, 0.35),
                SOUND);
        List<String> numbers = List.of("700ю", "701ю", "702ю", "703ю");
        for (int i = 0; i < truths.size(); i++) {
            CaseWells.register(files, numbers.get(i), truths.get(i));
            CaseWells.survey(files, numbers.get(i), READ_ON, truths.get(i));
        }
        files.importAll();
        return numbers.stream().map(number -> files.answers(number, AS_OF)).toList();
    }
}
