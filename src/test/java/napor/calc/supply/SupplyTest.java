package napor.calc.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import napor.calc.working.Worked;
import org.junit.jupiter.api.Test;

/** The examples of the Grundfos handbook, and hand calculations where it has none. */
class SupplyTest {
    private static final String TWO_WELLS =
            "staticHeadM: 70, frictionM: 25, specificYieldM3hM: 20, pumpCount: 4, wellCount: 2, ";

    @Test
    void theHandbooksTownNeedsItsVolumeAndFlows() {
        String town = "peakFlowsM3h: [70, 30, 55, 110, 80], consumers: 8000";
        DailyDemand.Demand stored = Worked.result(DailyDemand.class, town + ", reservoirM3: 1600, hourlySharePct: 7.6");

        assertThat(List.of(stored.peakFlowM3h(), stored.dailyVolumeM3(), stored.evenFlowM3h()))
                .containsExactly(345.0, 2760.0, 115.0);
        assertThat(stored.reservoirSharePct()).isCloseTo(58, within(0.1));
        assertThat(stored.pumpFlowM3h()).isCloseTo(210, within(0.5));
        assertThat(stored.pumpingHours()).isCloseTo(13, within(0.2));
        assertThat(Worked.result(DailyDemand.class, town).pumpFlowM3h()).isEqualTo(345);
        assertThat(Worked.result(DailyDemand.class, town + ", reservoirM3: 2760")
                        .pumpFlowM3h())
                .isEqualTo(115);
    }

    @Test
    void theNightTariffSavesOnWhatTheReservoirHolds() {
        String village =
                "peakFlowsM3h: [100], consumers: 40, reservoirM3: 200, specificEnergyKwhM3: 0.5, tariffPerKwh: 0.3, nightTariffPerKwh: 0.2";

        assertThat(Worked.result(DailyDemand.class, village).yearlySaving())
                .isCloseTo(365 * 200 * 0.5 * 0.1, within(1e-6));
    }

    @Test
    void fourPumpsSaveTwentyNinePerCentAtEqualVolume() {
        ParallelPumps.Comparison found = Worked.result(ParallelPumps.class, TWO_WELLS + """
                singlePowerKw: 106, profile: [{flowM3h: 200, hoursPerYear: 365, powerKw: 90},
                {flowM3h: 120, hoursPerYear: 915, powerKw: 45}, {flowM3h: 65, hoursPerYear: 2920, powerKw: 22.5}]""");

        assertThat(found.severalKwhPerYear()).isCloseTo(139_725, within(0.5));
        assertThat(found.singleKwhPerYear() / found.yearlyVolumeM3()).isCloseTo(0.53, within(0.001));
        assertThat(found.savingPct()).isCloseTo(29, within(0.5));
        assertThat(found.loads()).extracting(ParallelPumps.Served::pumpsRunning).containsExactly(4, 2, 1);
        assertThat(found.loads())
                .extracting(load -> Math.round(100 * load.specificEnergyKwhM3()))
                .containsExactly(45L, 38L, 35L);
        assertThat(found.oneOutFlowM3h()).isCloseTo(170, withinPercentage(5));
    }

    @Test
    void withoutPowersTheUsualShapeComesNearTheHandbooksEnergy() {
        ParallelPumps.Comparison found = Worked.result(ParallelPumps.class, TWO_WELLS + """
                efficiencyPct: 61, profile: [{flowM3h: 200, hoursPerYear: 365}, {flowM3h: 120, hoursPerYear: 915}, {flowM3h: 65, hoursPerYear: 2920}]""");

        assertThat(found.severalKwhPerYear()).isCloseTo(139_725, withinPercentage(8));
    }

    @Test
    void theHandbooksFirstPumpLeads() {
        StartOrder.Order found = Worked.result(StartOrder.class, """
                pumps: [{flowM3h: 58, headM: 47.3, powerKw: 12.3}, {flowM3h: 58, headM: 56.3, powerKw: 14.2},
                {flowM3h: 52.6, headM: 60, powerKw: 14.2}, {flowM3h: 56, headM: 57.3, powerKw: 14.2}]""");

        assertThat(found.order()).extracting(StartOrder.Ranked::pump).containsExactly(1, 2, 4, 3);
        assertThat(found.order().get(3).excessPct()).isCloseTo(28, within(1.0));
    }

    @Test
    void aMainLosesWhatShevelevGivesAndDearerEnergyWidensIt() {
        String main =
                "flowM3h: 180, mainLengthM: 1000, mainDiameterMm: 200, mainMaterial: 'used_steel', localLossPct: 0, pipeUnitPrice: 0.5, tariffPerKwh: ";
        MainsSizing.Friction cheap = Worked.result(MainsSizing.class, main + 0.05);

        // A = 0.001735/0.2^5.3 = 8.787 s²/m⁶, and Q = 0.05 m³/s.
        assertThat(cheap.lossM()).isCloseTo(21.97, within(0.01));
        assertThat(cheap.lossKwhPerYear()).isCloseTo(9.81 * 0.05 * 21.97 / 0.6 * 6000, withinPercentage(0.1));
        assertThat(Worked.result(MainsSizing.class, main + 0.5).economicBoreMm())
                .isGreaterThan(cheap.economicBoreMm());
    }

    @Test
    void theHandbooksRiserLosesWhatItsTablePrints() {
        RiserCheck.Riser riser = Worked.result(
                RiserCheck.class,
                "flowM3h: 50, riserLengthM: 80, riserDiameterMm: 100, pressureMpa: 0.2, shutoffHeadM: 170, flexibleHose: true");

        assertThat(riser.lossM()).isCloseTo(3.36, withinPercentage(12));
        // Moody's chart gives λ = 0.038 at a relative roughness of 0.01.
        assertThat(riser.fouledLossM()).isCloseTo(0.038 * 800 * 0.1594, withinPercentage(1));
        assertThat(riser.pressureClassMpa()).isEqualTo(2.5);
        assertThat(riser.cableLengthM()).isCloseTo(83.2, within(1e-9));
    }

    @Test
    void aSuddenStopSurgesByJoukowskyAndNeedsTheHandbooksTank() {
        String main = "pressureMpa: 0.4, mainLengthM: 900, mainDiameterMm: 133, waveSpeedMs: 1000, flowM3h: ";
        WaterHammer.Surge surge = Worked.result(WaterHammer.class, main + 50);

        assertThat(surge.surgeMpa()).isCloseTo(1, within(0.001));
        assertThat(surge.prechargeMpa()).isCloseTo(0.28, within(1e-9));
        assertThat(surge.safe()).isFalse();
        Map.of(
                        "50, surgeTankL: 50",
                        true,
                        "51, surgeTankL: 50",
                        false,
                        "51, surgeTankL: 100",
                        true,
                        "51, stopping: 'soft_starter'",
                        false,
                        "51, stopping: 'soft_starter', surgeTankL: 50",
                        true,
                        "51, stopping: 'frequency_converter'",
                        true)
                .forEach((guard, safe) -> assertThat(
                                Worked.result(WaterHammer.class, main + guard).safe())
                        .as(guard)
                        .isEqualTo(safe));
    }

    @Test
    void aSlowStopWithoutATankIsToldOfAPowerCut() {
        String main =
                "flowM3h: 50, mainLengthM: 900, mainDiameterMm: 133, waveSpeedMs: 1000, stopping: 'frequency_converter', pressureMpa: ";

        assertThat(Worked.findings(WaterHammer.class, main + 0.4)).containsExactly("hammer.pass", "hammer.powerCut");
        assertThat(Worked.findings(WaterHammer.class, main + "0.4, surgeTankL: 50"))
                .containsExactly("hammer.pass");
        assertThat(Worked.findings(WaterHammer.class, main + "1.2, surgeTankL: 50"))
                .containsExactly("hammer.overClass");
    }

    @Test
    void aUsedRiserIsNotSaidToLoseLessWhenFouled() {
        String riser = "flowM3h: 50, riserLengthM: 80, riserDiameterMm: 100, pressureMpa: 0.2, riserMaterial: ";

        assertThat(Worked.findings(RiserCheck.class, riser + "'new_steel'")).contains("riser.class");
        assertThat(Worked.findings(RiserCheck.class, riser + "'used_steel'")).contains("riser.classFouled");
    }

    @Test
    void impellersMayFloatForMinutesButNoLonger() {
        String pump = "ratedFlowM3h: 60, ratedHeadM: 60, maxFlowM3h: 80, staticLevelM: 35, largestFlowM3h: ";

        assertThat(Worked.result(Upthrust.class, pump + "60, emptyVolumeM3: 3").startFlowM3h())
                .isCloseTo(90, within(1e-6));
        assertThat(Worked.result(Upthrust.class, pump + "60, emptyVolumeM3: 3").safe())
                .isTrue();
        assertThat(Worked.result(Upthrust.class, pump + "60, emptyVolumeM3: 30").safe())
                .isFalse();
        assertThat(Worked.result(Upthrust.class, pump + "85").safe()).isFalse();
    }
}
