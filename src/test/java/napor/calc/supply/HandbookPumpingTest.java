package napor.calc.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import napor.calc.working.Solution;
import napor.calc.working.Worked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of chapters 3 and 4 of the Grundfos handbook. docs/methods/calculators.md lists the figures corrected. */
class HandbookPumpingTest {
    private static final String MAIN_OF_FOUR = """
            pumps: [{flowM3h: 58, headM: 47.3, powerKw: 12.3}, {flowM3h: 58, headM: 56.3, powerKw: 14.2},
            {flowM3h: 52.6, headM: 60, powerKw: 14.2}, {flowM3h: 56, headM: 57.3, powerKw: 14.2}]""";

    /** Its second well, whose levels are those that the tables use. */
    private static final String TWO_WELLS = """
            staticHeadM: 69.5, frictionM: 25, riserLossM: 3.36, pumpCount: 4, wellCount: 2,
            steps: [{flowM3h: 50, drawdownM: 2.5}, {flowM3h: 75, drawdownM: 3.75}, {flowM3h: 100, drawdownM: 5},
            {flowM3h: 125, drawdownM: 7}, {flowM3h: 150, drawdownM: 11}, {flowM3h: 200, drawdownM: 33}],
            """;

    private static final String YEAR = """
            profile: [{flowM3h: 200, hoursPerYear: 365}, {flowM3h: 120, hoursPerYear: 915}, {flowM3h: 65, hoursPerYear: 2920}]""";

    @Test
    void frictionCostsTheFartherPumpsMoreThanTheFirst() {
        // The printed 19, 19 and 28 % are ratios of energies already rounded to 0.01 kWh/m³. These are by hand.
        assertThat(Worked.result(StartOrder.class, MAIN_OF_FOUR).order())
                .extracting(each -> Math.round(10 * each.excessPct()))
                .containsExactly(0L, 154L, 196L, 273L);
    }

    @Test
    void theFourthPumpAloneIsNearlyAsCheapAsTheFirst() {
        StartOrder.Ranked alone = Worked.result(
                        StartOrder.class,
                        "pumps: [{flowM3h: 58, headM: 47.3, powerKw: 12.3}, {flowM3h: 66, headM: 47.3, powerKw: 14.2}]")
                .order()
                .get(1);

        // Printed as 5–10 %, from 0.22 over 0.21.
        assertThat(alone.excessPct()).isCloseTo(1.45, within(0.01));
    }

    @Test
    void tenYearsOfHalfAMillionCubicMetresTakeThePrintedEnergy() {
        StartOrder.Order found = Worked.result(StartOrder.class, MAIN_OF_FOUR);
        double volumeM3 = 10 * 500_000;

        assertThat(volumeM3 * found.specificEnergyKwhM3()).isCloseTo(1_250_000, withinPercentage(2.5));
        // With every pump as cheap as the first: 54.9/224.6 − 12.3/58. The printed 200,000 kWh is of 0.25 − 0.21.
        assertThat(volumeM3
                        * (found.specificEnergyKwhM3() - found.order().get(0).specificEnergyKwhM3()))
                .isCloseTo(161_800, withinPercentage(0.1));
    }

    /** The handbook names no bores or roughness. PVC 200 and 250 are taken with walls of a twenty-first of that. */
    @ParameterizedTest
    @CsvSource({
        "new_steel, 120, 200, 200, 2.60",
        "new_steel, 80, 100, 65, 6.0",
        "new_steel, 80, 100, 60, 5.60",
        "plastic, 100, 181, 200, 2.50",
        "plastic, 100, 181, 65, 0.30",
        "plastic, 100, 181, 60, 0.24",
        "plastic, 100, 226, 200, 0.75",
        "plastic, 100, 226, 65, 0.10",
        // Printed as 1.75 and 0.20. These are the same pipes' 2.50 and 0.75 at 200 m³/h, scaled by Q^1.774.
        "plastic, 100, 181, 100, 0.73",
        "plastic, 100, 226, 120, 0.30"
    })
    void aPipeLosesAboutWhatIsPrinted(String material, double lengthM, double boreMm, double flowM3h, double lossM) {
        String pipe = "mainMaterial: '%s', mainLengthM: %s, mainDiameterMm: %s, flowM3h: %s, localLossPct: 0"
                .formatted(material, lengthM, boreMm, flowM3h);

        assertThat(Worked.result(MainsSizing.class, pipe).lossM()).isCloseTo(lossM, withinPercentage(13));
    }

    @Test
    void theWellsTestGivesTheHeadsOfOnePumpAndOfFour() {
        ParallelPumps.Comparison found = Worked.result(ParallelPumps.class, TWO_WELLS + YEAR);

        assertThat(found.singleHeadM()).isCloseTo(127.49, within(0.1));
        assertThat(found.loads().get(0).headM()).isCloseTo(100, within(0.5));
        // The handbook has its filter clogged at the peak and clean at these two loads, so its heads are lower.
        assertThat(found.loads().get(1).headM()).isCloseTo(82.39, withinPercentage(4));
        assertThat(found.loads().get(2).headM()).isCloseTo(80.21, withinPercentage(2));
        assertThat(found.oneOutSharePct()).isCloseTo(85, within(2.5));
    }

    @Test
    void itsPeakEfficienciesAloneGiveMostOfItsSaving() {
        // 127.49 m and 100 m at 200 m³/h take 106 and 90 kW.
        ParallelPumps.Comparison found = Worked.result(
                ParallelPumps.class, TWO_WELLS + "singleEfficiencyPct: 65.5, efficiencyPct: 60.6, " + YEAR);

        assertThat(found.singleKwhPerYear() / found.yearlyVolumeM3()).isCloseTo(0.53, within(0.002));
        // The usual shape has its best point at the peak, where the handbook's pump has it at the lighter loads.
        assertThat(found.savingPct()).isBetween(23.0, 29.0);
    }

    @Test
    void itsPowersGiveItsEnergies() {
        String powered = TWO_WELLS + "singlePowerKw: 106, profile: ";
        ParallelPumps.Comparison found = Worked.result(ParallelPumps.class, powered + """
                [{flowM3h: 200, hoursPerYear: 365, powerKw: 90}, {flowM3h: 120, hoursPerYear: 915, powerKw: 45},
                {flowM3h: 65, hoursPerYear: 2920, powerKw: 22.5}]""");

        assertThat(found.loads())
                .extracting(load -> Math.round(load.energyKwhPerYear()))
                .containsExactly(32_850L, 41_175L, 65_700L);
        assertThat(Worked.result(ParallelPumps.class, powered + "[{flowM3h: 200, hoursPerYear: 1954}]")
                        .singleKwhPerYear())
                .isCloseTo(207_124, within(0.5));
        // 0.53·372,600 − 139,725 a year. The printed 673,990 kWh is for unequal volumes.
        assertThat(10 * found.savingKwhPerYear()).isCloseTo(577_530, within(0.5));
    }

    @Test
    void pastTheTestedFlowsTheLastYieldIsHeldAndThatIsSaid() {
        Solution<ParallelPumps.Comparison> solution =
                Worked.solution(ParallelPumps.class, TWO_WELLS + "profile: [{flowM3h: 400, hoursPerYear: 100}]");

        assertThat(solution.result().singleHeadM()).isCloseTo(69.5 + 2 * 33 + 25, within(0.2));
        assertThat(solution.findings()).extracting(each -> each.message().key()).contains("parallel.beyondSteps");
    }

    @Test
    void stepsThatHadNotSettledGiveWayToTheSpecificYield() {
        Solution<ParallelPumps.Comparison> solution = Worked.solution(ParallelPumps.class, TWO_WELLS + """
                steps: [{flowM3h: 10, drawdownM: 3}, {flowM3h: 20, drawdownM: 4}, {flowM3h: 30, drawdownM: 4.5}],
                specificYieldM3hM: 10,""" + YEAR);

        assertThat(solution.result().singleHeadM()).isCloseTo(69.5 + 20 + 25, within(1e-9));
        assertThat(solution.findings()).extracting(each -> each.message().key()).contains("parallel.stepsUnused");
    }
}
