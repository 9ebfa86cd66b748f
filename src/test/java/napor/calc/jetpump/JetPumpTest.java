package napor.calc.jetpump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import napor.calc.working.Inputs;
import napor.calc.working.Solution;
import napor.calc.working.Worked;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The well at Uzla (Ivashechkin 2016). */
class JetPumpTest {
    private static final String WELL = """
            waterLevelM: 34, requiredLiftM: 35, supplyDiameterMm: 27, supplyLengthM: 43, nozzleDiameterMm: 7,
            washDiameterMm: 16, washLengthM: 42, washNozzleDiameterMm: 7, deliveryDiameterMm: 44, deliveryLengthM: 35,
            filterDiameterMm: 150, plugThicknessM: 5,
            """;
    private static final String PUMP =
            "pumpCurve: [{flowM3h: 0, headM: 155.5}, {flowM3h: 7.632, headM: 140}, {flowM3h: 11.556, headM: 120}]";

    @Test
    void thePapersTwoLitresASecondGiveItsStepsWithTheMisprintsCorrected() {
        Solution<JetPump.Design> solution = Worked.solution(JetPump.class, WELL + "workingFlowM3h: 7.2");

        Map.of(
                        "lossCoefficient",
                        25.7,
                        "jetVelocityMs",
                        52.0,
                        "drawnVelocityMs",
                        6.0,
                        "massRatio",
                        0.62,
                        "mixedVelocityMs",
                        34.4,
                        "deliveryVelocityMs",
                        2.1,
                        "deliveryLossM",
                        4.3,
                        "carriedSandKgM3",
                        64.0,
                        "chamberDiameterMm",
                        10.9,
                        "usefulLiftM",
                        35.7)
                .forEach((name, printed) ->
                        assertThat(Worked.step(solution, name)).as(name).isCloseTo(printed, withinPercentage(1.5)));
        JetPump.Design design = solution.result();
        assertThat(design.liftsSand()).isTrue();
        assertThat(design.efficiencyPct()).isCloseTo(18, within(0.5));
        assertThat(design.chamberLengthMm()).isCloseTo(8 * 10.9, within(0.5));
        // The paper rounds the plug up to 0.09 m³, and so prints 144 kg and 32 min.
        assertThat(Worked.step(solution, "sandMassKg")).isCloseTo(144, withinPercentage(2));
        assertThat(design.removalMinutes()).isCloseTo(32, withinPercentage(5));
        assertThat(solution.parts().get(1).steps().get(0).value())
                .as("the wash line's Σζ")
                .isCloseTo(2.5, within(0.01));
        assertThat(design.gapMm()).isEqualTo(10.5);
        assertThat(design.diffuserLengthMm()).isCloseTo(230, within(3.0));
    }

    @Test
    void thePapersPumpFallsShortWithTheCockOpenAndLiftsWithItShut() {
        JetPump.Design design = Worked.result(JetPump.class, WELL + PUMP);

        assertThat(design.workingFlowM3h() / 3.6).isCloseTo(1.89, within(0.01));
        assertThat(design.usefulLiftM()).isCloseTo(31.9, within(0.1));
        assertThat(design.liftsSand()).isFalse();
        // The paper's point A: 140 m and 2.12 L/s, read off its chart.
        assertThat(design.cockShut().pumpHeadM()).isCloseTo(140, withinPercentage(2));
        assertThat(design.cockShut().workingFlowM3h() / 3.6).isCloseTo(2.12, withinPercentage(6));
        assertThat(design.cockShut().liftsSand()).isTrue();
    }

    @Test
    void thePapersPointBIsNearWhereThePumpMeetsBothLines() {
        JetPump.Design design = Worked.result(JetPump.class, WELL + PUMP);

        // Read off its chart: 120 m, and 3.21 L/s of which 1.21 go to the wash jet.
        assertThat(design.pumpHeadM()).isCloseTo(120, withinPercentage(3));
        assertThat(design.washFlowM3h() / 3.6).isCloseTo(1.21, withinPercentage(3));
        assertThat((design.workingFlowM3h() + design.washFlowM3h()) / 3.6).isCloseTo(3.21, withinPercentage(5));
    }

    @Test
    void theUsualContractionAndTheMixedFlowAreThePapers() {
        String given = WELL + "workingFlowM3h: 7.2";

        assertThat(Inputs.bind(JetPump.class, Worked.values(given)).formula().contractionCoefficient())
                .isCloseTo(0.25 * Math.pow(1 / 0.615 - 1, 2), within(0.0005));
        assertThat(Worked.step(Worked.solution(JetPump.class, given), "mixedFlowM3h") / 3.6)
                .isCloseTo(3.2, within(1e-9));
    }

    @Test
    void everyRedesignLiftsTheSandWhenItIsCalculatedOnItsOwn() {
        List<Redesign> redesigns = Worked.result(JetPump.class, WELL + PUMP).redesigns();

        assertThat(redesigns).isNotEmpty().allSatisfy(each -> {
            String sizes =
                    ", nozzleDiameterMm: %s, washNozzleDiameterMm: %s, supplyDiameterMm: %s, deliveryDiameterMm: %s"
                            .formatted(
                                    each.nozzleDiameterMm(),
                                    each.washNozzleDiameterMm(),
                                    each.supplyDiameterMm(),
                                    each.deliveryDiameterMm());
            assertThat(Worked.result(JetPump.class, WELL + PUMP + sizes).usefulLiftM())
                    .isGreaterThanOrEqualTo(35);
        });
    }

    @Test
    void aLiftThatNoSizesReachHasNoRedesign() {
        assertThat(Worked.result(JetPump.class, WELL + PUMP + ", requiredLiftM: 120")
                        .redesigns())
                .isEmpty();
    }

    @Test
    void impossibleSizesAreRefusedByName() {
        assertThat(Worked.refused(JetPump.class, WELL + PUMP + ", nozzleDiameterMm: 30"))
                .isEqualTo("nozzleDiameterMm");
        assertThat(Worked.refused(JetPump.class, WELL + PUMP + ", deliveryDiameterMm: 10"))
                .isEqualTo("deliveryDiameterMm");
        assertThat(Worked.refused(
                        JetPump.class, WELL + "pumpCurve: [{flowM3h: 0, headM: 90}, {flowM3h: 9, headM: 99}]"))
                .isEqualTo("pumpCurve");
        assertThat(Worked.refused(JetPump.class, WELL + PUMP.replace("140", "14")))
                .isEqualTo("pumpCurve[1].headM");
    }

    @Test
    void ownSizesAreHeldToTheRulesOfARedesign() {
        String lifting = WELL + "workingFlowM3h: 7.2";

        // 3.2 L/s in 66 mm is 0.94 m/s, and 1.35·(27 + 66) is 126 mm.
        assertThat(Worked.findings(JetPump.class, lifting + ", deliveryDiameterMm: 66, filterDiameterMm: 120"))
                .contains("jet.slowPulp", "jet.tightFit");
        assertThat(Worked.findings(JetPump.class, lifting)).containsExactly("jet.open.pass", "jet.pumpDuty");
        assertThat(Worked.findings(JetPump.class, WELL + PUMP)).contains("jet.timeIdle");
    }

    @Property(seed = "1", tries = 25)
    void bothLinesAndThePumpMeetAtOneHead(
            @ForAll @DoubleRange(min = 4, max = 12) double nozzle,
            @ForAll @DoubleRange(min = 5, max = 80) double level) {
        JetPump given = Inputs.bind(
                        JetPump.class,
                        Worked.values(WELL + PUMP + ", requiredLiftM: 0.1, nozzleDiameterMm: " + nozzle
                                + ", waterLevelM: " + level))
                .formula();
        JetPump.Design design = given.solution().result();

        assertThat(given.pump().headM(design.workingFlowM3h() + design.washFlowM3h()))
                .isCloseTo(design.pumpHeadM(), within(1e-4));
        assertThat(new Elevator(given, given.sizes()).wash().headM(design.washFlowM3h()))
                .isCloseTo(design.pumpHeadM(), within(1e-4));
        assertThat(design.cockShut().workingFlowM3h()).isGreaterThan(design.workingFlowM3h());
    }
}
