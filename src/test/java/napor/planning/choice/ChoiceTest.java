package napor.planning.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.List;
import napor.energy.LoggedTestWell;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ChoiceTest {
    private static JsonPath replacements(String folder, String intake, String number, String asOf) {
        Portal.importSample(folder);
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/%d/replacements?asOf=%s".formatted(Portal.wellId(intake, number), asOf))
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    /** The flows are the middles of the expected bands, and the candidates' were worked by hand from the catalogue. */
    @ParameterizedTest
    @CsvSource({"1, 0.58, 38.1, 0.43178, SIM 40-75, 35.6", "3, , 87.2, 0.25838, SIM 120-45, 96.5"})
    void aMisplacedPumpsFirstCandidateRunsInItsZoneAndUsesLess(
            String number, Double networkMpa, double flow, double kwhM3, String model, double candidateFlow) {
        Portal.importSample("mismatched");
        // With no word of the network, so high a gauge would be taken for a shut valve.
        LoggedTestWell well = new LoggedTestWell("Западный", number, Portal.wellId("Западный", number));
        well.edit(card -> card.networkPressureMpa = networkMpa);
        JsonPath choice = replacements("mismatched", "Западный", number, "2022-01-07");
        well.edit(card -> card.networkPressureMpa = null);
        assertThat(choice.getDouble("requiredDuty.flowM3h")).isCloseTo(0.9 * flow, withinPercentage(1.5));
        assertThat(choice.getDouble("items[0].flowM3h") / choice.getDouble("items[0].bestFlowM3h"))
                .isBetween(0.7, 1.2);
        assertThat(choice.getDouble("items[0].flowM3h"))
                .isGreaterThanOrEqualTo(choice.getDouble("requiredDuty.flowM3h"));
        assertThat(choice.getDouble("items[0].specificEnergyKwhM3")).isLessThan(kwhM3);
        assertThat(choice.getDouble("items[0].savingKwhPerYear")).isPositive();
        assertThat(choice.getDouble("items.find { it.model == '" + model + "' }.flowM3h"))
                .isCloseTo(candidateFlow, withinPercentage(2));
        assertThat(choice.<List<String>>getList("rejected.reasons"))
                .isNotEmpty()
                .noneMatch(List::isEmpty);
    }

    @Test
    void aYearsSavingFromOneWeekOfLogIsMarkedAsAnEstimate() {
        assertThat(replacements("mismatched", "Западный", "1", "2022-01-07").getString("notes[0]"))
                .contains("экономия ≈");
        assertThat(replacements("logged", "Южный", "2", "2022-12-31").getString("notes[0]"))
                .contains("экономия")
                .doesNotContain("≈");
    }

    @Test
    void aSoundMatchedPumpIsKept() {
        assertThat(replacements("mismatched", "Западный", "2", "2022-01-07").getString("advice"))
                .isEqualTo("keep");
    }

    @Test
    void aCloggedWellIsRegeneratedAndNeverGetsANewPump() {
        assertThat(replacements("logged", "Южный", "3", "2022-12-31").getString("advice"))
                .isEqualTo("regenerate");
    }

    @Test
    void anIssuedRecommendationsPromiseIsTheOneChecked() {
        Portal.importSample("mismatched");
        LoggedTestWell well = LoggedTestWell.in("Обещание", "1");
        well.logAll("2015-09-01", 45, 11);
        double promised = well.get("replacements?asOf=2015-09-08").getDouble("items[0].savingKwhPerYear");
        Portal.confirmPrices();
        assertThat(Forms.post("/wells/" + well.id() + "/documents", "asOf", "2015-09-08")
                        .statusCode())
                .isEqualTo(303);
        well.swap("2015-09-09");
        well.logAll("2015-09-10", 46, 10);
        assertThat(well.get("replacements").getDouble("lastChange.promisedKwhPerYear"))
                .isCloseTo(promised, within(1.0));
        assertThat(Forms.open("/wells/" + well.id() + "/replacements").text())
                .contains("рекомендация №", "Экономия меньше обещанной");
    }

    @Test
    void theTabShowsAnyCandidateOnTheOverlayWithItsReasons() {
        Portal.importSample("mismatched");
        Document tab = Forms.open("/wells/" + Portal.wellId("Западный", "3") + "/replacements?asOf=2022-01-07");
        assertThat(tab.text())
                .contains("Требуемая рабочая точка", "Оставить как есть", "Частотный привод", "Если тариф изменится");
        String link =
                tab.select(".rejected a:matchesOwn(^SIM 65-60$)").attr("href").replace("#overlay", "");
        assertThat(Forms.open(link).select("#overlay").text())
                .contains("SIM 65-60", "правее рабочей зоны", "Рабочая зона");
    }

    @Test
    void theWellsOwnLimitsRejectPumps() {
        Portal.importSample("mismatched");
        LoggedTestWell well = LoggedTestWell.in("Узкая", "1");
        well.logAll("2015-03-01", 60, 0);
        well.edit(card -> {
            card.casingDiameterMm = 200.0;
            card.requiredFlowM3h = 30.0;
            card.permittedDrawdownM = 4.6;
        });
        JsonPath choice = well.get("replacements?asOf=2015-03-08");
        assertThat(choice.getDouble("requiredDuty.headM")).isCloseTo(59, within(0.1));
        assertThat(choice.getList("items.model")).contains("SIM 40-60");
        assertThat(choice.getString("rejected.find { it.model == 'SIM 65-65' }.reasons"))
                .contains("обсадную трубу", "Понижение");
        assertThat(choice.getList("items.find { it.model == 'SIM 40-60' }.cautions"))
                .isNotEmpty();

        // At 43 m³/h the water stands at 14.3 m, below a pump hung at 14 m.
        QuarkusTransaction.requiringNew()
                .run(() -> Installation.update("riserLengthM = 14 where well.id = ?1", well.id()));
        assertThat(well.get("replacements?asOf=2015-03-08")
                        .getString("items.find { it.model == 'SIM 40-60' }.cautions"))
                .contains("опустить насос глубже");
    }

    /** The well gives 60 m³/h, and its level is 10 + Q/10 m. */
    @ParameterizedTest
    @CsvSource({
        "900, 80, , , '100,0 м ниже забоя (80 м)'",
        "110, 80, 20, , '21,0 м ниже верха фильтра (20 м)'",
        "110, 80, 50, 9, '11,0 м больше допустимого 9 м'",
        "130, , , , 'вдвое выше нынешней (60,0 м³/ч)'",
        "110, 80, 50, 12, "
    })
    void aRequiredFlowThatTheWellMayNotGiveIsPrintedWithACaution(
            double flow, Double depth, Double filterTop, Double drawdown, String cause) {
        LoggedTestWell well = LoggedTestWell.in("Слабая " + flow + " " + drawdown, "1");
        well.logAll("2015-03-01", 60, 0);
        well.edit(card -> {
            card.requiredFlowM3h = flow;
            card.depthM = depth;
            card.filterTopM = filterTop;
            card.permittedDrawdownM = drawdown;
        });
        String warning = well.get("replacements?asOf=2015-03-08").getString("requiredDuty.warning");
        String tab = Forms.open("/wells/" + well.id() + "/replacements?asOf=2015-03-08")
                .text();
        if (cause == null) {
            assertThat(warning).isNull();
            assertThat(tab).contains("Требуемая рабочая точка").doesNotContain("может не дать");
        } else {
            assertThat(warning).contains(cause);
            assertThat(tab).contains("скважина может не дать такой подачи", cause);
        }
    }

    @Test
    void adviceThatFallsShortOfTheRequiredFlowSaysSo() {
        LoggedTestWell well = LoggedTestWell.in("Недобор", "1");
        well.logAll("2015-03-01", 40, 12);
        assertThat(well.get("replacements?asOf=2015-03-08").getString("notes[0]"))
                .doesNotContain("меньше требуемых");
        well.edit(card -> card.requiredFlowM3h = 500.0);
        JsonPath choice = well.get("replacements?asOf=2015-03-08");
        assertThat(choice.getString("advice")).isEqualTo("repair");
        assertThat(choice.getString("notes[0]")).contains("меньше требуемых 500,0");
    }

    @Test
    void aLiftedPumpIsASpareOnlyOnceTestedAndTheSavingIsCheckedAfterwards() {
        LoggedTestWell well = LoggedTestWell.in("Склад", "1");
        // The well asks for 56 + Q/10 m. Worn by 12 m the pump gives 40 m³/h for 16 kW; a new one, 60 for 18.
        well.logAll("2015-03-01", 40, 12);
        well.swap("2015-03-09");
        well.logAll("2015-03-10", 60, 0);
        JsonPath choice = well.get("replacements?asOf=2015-03-20");
        assertThat(choice.getDouble("lastChange.promisedKwhPerYear")).isCloseTo(0.1 * 40 * 8760, withinPercentage(1));
        assertThat(choice.getDouble("lastChange.achievedKwhPerYear")).isCloseTo(0.1 * 40 * 8760, withinPercentage(1));
        assertThat(Forms.open("/wells/" + well.id() + "/replacements").text())
                .contains("Обещанная экономия подтвердилась");
        assertThat(choice.getString("rejected.find { it.pump == 'Склад1A' }.reasons"))
                .contains("не испытан");

        Portal.importCsv(
                "bench-tests",
                "pump,date,flow_m3h,head_m,power_kw\n@,0,80,13\n@,30,75.5,16\n@,60,62,19\n@,90,39.5,22"
                        .replace("@", "Склад1A,2015-03-15"));
        assertThat(well.get("replacements?asOf=2015-03-20").getDouble("items.find { it.pump == 'Склад1A' }.cost"))
                .isEqualTo(1350);
        QuarkusTransaction.requiringNew()
                .run(() -> Pump.update("writtenOffOn = ?1 where number = 'Склад1A'", LocalDate.parse("2015-03-21")));
        assertThat(well.get("replacements").getList("items.pump")).doesNotContain("Склад1A");
    }
}
