package napor.calc.electrical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import napor.calc.electrical.CurrentImbalance.ImbalanceSource;
import napor.calc.electrical.StartChoice.StartMethod;
import napor.calc.working.Finding;
import napor.calc.working.Worked;
import org.junit.jupiter.api.Test;

/** The examples of the Grundfos handbook, and hand calculations where it has none. */
class ElectricalTest {
    private static final String MMS_8000 =
            "currentA: 96.5, voltageV: 400, powerFactor: 0.82, lengthM: 200, resistivityOhmMm2M: 0.02";

    @Test
    void theHandbooksCableIsSizedByItsVoltageDrop() {
        CableSizing.Sizing sizing = Worked.result(CableSizing.class, MMS_8000);

        assertThat(sizing.ampacitySectionMm2()).isEqualTo(25);
        assertThat(sizing.requiredSectionMm2()).isCloseTo(52, within(0.5));
        assertThat(sizing.sectionMm2()).isEqualTo(70);
    }

    @Test
    void aCablesLossHasNoPowerFactorInIt() {
        double thinner = Wiring.THREE_CORE.lossKw(96.5, 200, 150, 0.02);
        double thicker = Wiring.THREE_CORE.lossKw(96.5, 200, 185, 0.02);

        assertThat(thinner).isCloseTo(0.745, within(0.0005));
        assertThat(4000 * (thinner - thicker)).isCloseTo(464 / 0.82, withinPercentage(1));
    }

    @Test
    void starDeltaHasTwoThirdsOfTheDropAndLossOfThreeLikeCores() {
        String installed = MMS_8000 + ", installedSectionMm2: 50";
        CableSizing.Sizing six = Worked.result(CableSizing.class, installed + ", wiring: 'star_delta'");

        assertThat(six.installedDropPct()
                        / Worked.result(CableSizing.class, installed).installedDropPct())
                .isCloseTo(2.0 / 3, within(1e-9));
        assertThat(Wiring.STAR_DELTA.lossKw(96.5, 200, 150, 0.02)).isCloseTo(0.745 * 2 / 3, within(0.0005));
        assertThat(six.ampacitySectionMm2()).isEqualTo(10);
    }

    @Test
    void theEconomicSectionObeysKelvinsLaw() {
        // Cost is 100·q + 3·96.5²·0.02·200·4·0.3·10/q, least at q = 116 mm².
        assertThat(Worked.result(CableSizing.class, MMS_8000 + ", tariffPerKwh: 0.3, cableUnitPrice: 0.5")
                        .economicSectionMm2())
                .isEqualTo(120);
        assertThat(Worked.result(CableSizing.class, MMS_8000 + ", lengthM: 5000")
                        .sectionMm2())
                .isNull();
    }

    @Test
    void theHandbooksThirdConnectionIsTheOneToKeep() {
        CurrentImbalance.Imbalance found = Worked.result(
                CurrentImbalance.class,
                "currentsA: [31, 26, 28], secondCurrentsA: [30, 26, 29], thirdCurrentsA: [29, 27, 29]");

        // The handbook rounds the mean to 28.3 A, and so prints 9.5, 8.1 and 4.6.
        assertThat(found.connections())
                .extracting(each -> Math.round(10 * each.imbalancePct()))
                .containsExactly(94L, 82L, 47L);
        assertThat(found.bestConnection()).isEqualTo(3);
    }

    @Test
    void threeRotationsTellTheSupplyFromTheMotor() {
        assertThat(source("[33, 29, 28]", "[29, 28, 33]", "[28, 33, 29]")).isEqualTo(ImbalanceSource.SUPPLY);
        assertThat(source("[33, 29, 28]", "[28, 33, 29]", "[29, 28, 33]")).isEqualTo(ImbalanceSource.SUPPLY);
        assertThat(source("[33, 29, 28]", "[33, 28, 29]", "[34, 28, 28]")).isEqualTo(ImbalanceSource.MOTOR);
        assertThat(source("[34, 28, 28]", "[31, 31, 28]", "[31, 28, 31]")).isEqualTo(ImbalanceSource.BOTH);
    }

    @Test
    void coldWaterMakesUpForASlowFlowOnlyOnTheHandbooksConditions() {
        String slow = "flowM3h: 6, casingDiameterMm: 200, motorDiameterMm: 143, waterTemperatureC: ";

        assertThat(Worked.result(MotorCooling.class, slow + "10").sufficient()).isTrue();
        for (String condition : List.of(
                "20",
                "10, frequencyConverter: true",
                "10, adverseService: true",
                "10, belowFilter: true, flowM3h: 60")) {
            assertThat(Worked.result(MotorCooling.class, slow + condition).sufficient())
                    .as(condition)
                    .isFalse();
        }
        assertThat(Worked.result(MotorCooling.class, slow + "25, shroudDiameterMm: 185")
                        .sufficient())
                .isTrue();
        assertThat(Worked.result(MotorCooling.class, slow + "25").widestShroudMm())
                .isCloseTo(186, within(0.1));
    }

    @Test
    void theHandbooksThirtyKilowattsGiveTwentyTwoAndAHalfAtFiftyDegrees() {
        assertThat(Worked.result(
                                MotorCooling.class,
                                "flowM3h: 60, casingDiameterMm: 200, motorDiameterMm: 143, waterTemperatureC: 50, motorPowerKw: 30")
                        .deratedPowerKw())
                .isEqualTo(22.5);
    }

    @Test
    void aGeneratorFollowsTheTableAndIsDeratedBeyondIt() {
        assertThat(Worked.result(GeneratorSizing.class, "motorPowerKw: 22, altitudeM: 750, airTemperatureC: 40")
                        .engineKw())
                .isEqualTo(57);
        assertThat(Worked.result(GeneratorSizing.class, "motorPowerKw: 20, altitudeM: 450, airTemperatureC: 35.5")
                        .engineKw())
                .isCloseTo(50 / 0.965 / 0.98, within(1e-9));
        assertThat(Worked.result(GeneratorSizing.class, "motorPowerKw: 22, altitudeM: 1300, externallyRegulated: true")
                        .generatorKva())
                .isCloseTo(1.5 * 55 / 0.975, within(1e-9));
    }

    @Test
    void theHandbooksPumpsOnOneMainHaveItsPowersAndEnergies() {
        double[][] printed = {
            {58, 47.3, 22, 0.81, 12.3, 61, 0.21},
            {58, 56.3, 26, 0.79, 14.2, 62, 0.25},
            {56, 57.3, 26, 0.79, 14.2, 61, 0.25},
            {66, 47.3, 26, 0.79, 14.2, 60, 0.22},
            {200, 127.49, 180, 0.85, 106.0, 65.5, 0.53}
        };
        for (double[] row : printed) {
            var found = Worked.result(
                    SpecificEnergy.class,
                    "flowM3h: %s, headM: %s, currentA: %s, powerFactor: %s, voltageV: 400"
                            .formatted(row[0], row[1], row[2], row[3]));
            assertThat(found.powerKw()).isCloseTo(row[4], within(0.05));
            assertThat(found.efficiencyPct()).isCloseTo(row[5], within(0.6));
            assertThat(found.specificEnergyKwhM3()).isCloseTo(row[6], within(0.005));
        }
        assertThat(Worked.result(
                                SpecificEnergy.class,
                                "flowM3h: 200, headM: 127.49, shaftPowerKw: 89, motorEfficiencyPct: 86")
                        .powerKw())
                .isCloseTo(104, within(0.6));
        assertThat(Worked.refused(SpecificEnergy.class, "flowM3h: 200, headM: 127, powerKw: 9"))
                .isEqualTo("powerKw");
    }

    @Test
    void aPowerGivenTwiceSaysWhichWasTaken() {
        String read = "flowM3h: 58, headM: 47.3, currentA: 22, voltageV: 400, powerFactor: 0.81";

        assertThat(Worked.findings(SpecificEnergy.class, read)).containsExactly("specificEnergy.found");
        assertThat(Worked.findings(SpecificEnergy.class, read + ", powerKw: 13"))
                .contains("specificEnergy.byInput");
    }

    @Test
    void theStartingMethodFollowsPowerGridAndMain() {
        Map.of(
                        "motorPowerKw: 30", StartMethod.DIRECT,
                        "motorPowerKw: 37", StartMethod.STAR_DELTA,
                        "motorPowerKw: 22, gridLimitA: 150", StartMethod.AUTOTRANSFORMER,
                        "motorPowerKw: 22, surgeRisk: true", StartMethod.SOFT_STARTER,
                        "motorPowerKw: 22, startsPerHour: 40", StartMethod.FREQUENCY_CONVERTER)
                .forEach((inputs, method) -> assertThat(Worked.result(StartChoice.class, "currentA: 50, " + inputs)
                                .method())
                        .isEqualTo(method));
        assertThat(Worked.solution(StartChoice.class, "currentA: 50, motorPowerKw: 22, surgeRisk: true, rampS: 5")
                        .findings())
                .anyMatch(Finding::failed);
    }

    @Test
    void againstFrictionAloneAConverterFollowsTheAffinityLaws() {
        String duty =
                "flowM3h: 60, headM: 50, staticHeadM: 0, converterEfficiencyPct: 100, outputFilter: true, targetFlowM3h: ";
        SpeedControl.Regulation slowed = Worked.result(SpeedControl.class, duty + 48);

        assertThat(slowed.frequencyHz()).isCloseTo(40, within(1e-9));
        assertThat(slowed.powerKw()).isCloseTo(0.512 * 9.81 * 60 * 50 / 3600 / 0.6, within(1e-9));
        assertThat(Worked.solution(SpeedControl.class, duty + 30).findings()).anyMatch(Finding::failed);
    }

    @Test
    void anIndustrialMotorPaysByItsEfficiencyOrIsNeededForItsService() {
        String motor =
                "shaftPowerKw: 10, motorEfficiencyPct: 80, industrialEfficiencyPct: 85, tariffPerKwh: 0.2, extraPrice: 1000, hoursPerYear: ";

        assertThat(Worked.result(MotorChoice.class, motor + 6800).paybackYears())
                .isCloseTo(1, within(1e-9));
        assertThat(Worked.result(MotorChoice.class, motor + 680).industrialAdvised())
                .isFalse();
        assertThat(Worked.result(MotorChoice.class, motor + "680, generatorSupply: true")
                        .industrialAdvised())
                .isTrue();
    }

    private static ImbalanceSource source(String first, String second, String third) {
        return Worked.result(
                        CurrentImbalance.class,
                        "currentsA: %s, secondCurrentsA: %s, thirdCurrentsA: %s".formatted(first, second, third))
                .imbalanceSource();
    }
}
