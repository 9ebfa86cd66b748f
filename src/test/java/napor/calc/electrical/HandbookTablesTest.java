package napor.calc.electrical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import napor.calc.working.Finding;
import napor.calc.working.Worked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The electrical tables of the Grundfos handbook, row by row. docs/methods/calculators.md lists the figures corrected. */
class HandbookTablesTest {
    @ParameterizedTest
    @CsvSource({
        // Flow, head, P2, motor efficiency and rating; the printed P1 and load.
        "58, 47.3, 10.2, 82, 11, 12.44, 92",
        "66, 47.3, 11.9, 83, 13, 14.3, 91",
        "200, 127.49, 89, 86, 92, 104, 97",
        "50, 100, 18.7, 84, 22, 22.3, 85"
    })
    void aMotorsInputAndLoadFollowFromItsShaft(
            double flow, double head, double shaft, double efficiency, double rating, double input, double load) {
        SpecificEnergy.Consumption found = Worked.result(
                SpecificEnergy.class,
                "flowM3h: %s, headM: %s, shaftPowerKw: %s, motorEfficiencyPct: %s, motorPowerKw: %s"
                        .formatted(flow, head, shaft, efficiency, rating));

        assertThat(found.powerKw()).isCloseTo(input, withinPercentage(0.5));
        assertThat(found.motorLoadPct()).isCloseTo(load, within(0.8));
    }

    @Test
    void aShaftPowerOverTheRatingIsAnOverload() {
        String motor = "flowM3h: 58, headM: 47.3, motorEfficiencyPct: 82, motorPowerKw: 11, shaftPowerKw: ";

        assertThat(Worked.solution(SpecificEnergy.class, motor + 11).findings()).noneMatch(Finding::failed);
        assertThat(Worked.solution(SpecificEnergy.class, motor + 11.1).findings())
                .anyMatch(Finding::failed);
    }

    @ParameterizedTest
    @CsvSource({
        // The third pump of chapter 3: 9.81·52.6·60/3600 = 8.60 kW of 14.23, which is not the printed 62 %.
        "52.6, 60, 26, 0.79, 14.2, 60.4, 0.27",
        // One of chapter 4's four pumps, at the peak and at the base load. Their efficiencies are by hand.
        "50, 100, 40, 0.81, 22.5, 60.7, 0.45",
        "65, 80.21, 40, 0.81, 22.5, 63.3, 0.35"
    })
    void aPumpsReadingsGiveItsPowerAndEnergy(
            double flow, double head, double current, double factor, double input, double efficiency, double energy) {
        SpecificEnergy.Consumption found = Worked.result(
                SpecificEnergy.class,
                "flowM3h: %s, headM: %s, currentA: %s, powerFactor: %s, voltageV: 400"
                        .formatted(flow, head, current, factor));

        assertThat(found.powerKw()).isCloseTo(input, within(0.06));
        assertThat(found.efficiencyPct()).isCloseTo(efficiency, within(0.1));
        assertThat(found.specificEnergyKwhM3()).isCloseTo(energy, within(0.005));
    }

    @Test
    void starAndTheSixtyPerCentTapBothDrawAboutAThirdOfTheDirectCurrent() {
        assertThat(Worked.result(StartChoice.class, "motorPowerKw: 45, currentA: 100, startingCurrentRatio: 6")
                        .options())
                .extracting(option -> Math.round(option.startingCurrentA()))
                .containsExactly(600L, 200L, 216L, 300L, 100L);
    }

    @ParameterizedTest
    @CsvSource({"100, 1200", "200, 2400"})
    void anUnfilteredConvertersPeaksDoubleWithTheCable(double lengthM, double peakV) {
        assertThat(Worked.solution(
                                SpeedControl.class,
                                "flowM3h: 60, headM: 50, staticHeadM: 20, targetFlowM3h: 50, cableLengthM: " + lengthM)
                        .findings())
                .filteredOn(Finding::failed)
                .extracting(finding -> finding.message().arguments())
                .containsExactly(List.of(peakV, 850.0));
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, 18.5",
        "2.5, 25",
        "4, 34",
        "6, 43",
        "10, 60",
        "16, 80",
        "25, 101",
        "35, 126",
        "50, 153",
        "70, 196",
        "95, 238",
        "120, 276",
        "150, 319",
        "185, 364",
        "240, 430",
        "300, 497"
    })
    void aSectionCarriesItsTabledCurrentAndNoMore(double sectionMm2, double currentA) {
        String cable = "voltageV: 400, powerFactor: 0.82, lengthM: 1, currentA: ";

        assertThat(Worked.result(CableSizing.class, cable + currentA).sectionMm2())
                .isEqualTo(sectionMm2);
        assertThat(Worked.result(CableSizing.class, cable + (currentA + 0.1)).sectionMm2())
                .isNotEqualTo(Double.valueOf(sectionMm2));
    }

    /** The table states neither its drop nor cos φ. One cos φ a motor, found by least squares, gives 4 % in every cell. */
    @ParameterizedTest
    @CsvSource({
        "4.0, 0.77, 111 185 295 440 723",
        "5.8, 0.74, 80 133 211 315 518",
        "7.5, 0.79, 58 96 153 229 377",
        "7.3, 0.99, 48 79 127 190 316",
        "10.2, 0.99, 34 57 92 137 228",
        "14, 0.96, 43 68 102 169"
    })
    void theLongestSinglePhaseCablesDropFourPerCent(double currentA, double powerFactor, String lengthsM) {
        List<Double> sections = List.of(1.5, 2.5, 4.0, 6.0, 10.0);
        List<String> lengths = List.of(lengthsM.split(" ", -1));
        for (int column = 0; column < lengths.size(); column++) {
            String cable = "currentA: %s, powerFactor: %s, lengthM: %s, installedSectionMm2: %s"
                    .formatted(
                            currentA,
                            powerFactor,
                            lengths.get(column),
                            sections.get(column + sections.size() - lengths.size()));

            assertThat(Worked.result(
                                    CableSizing.class,
                                    cable + ", voltageV: 230, wiring: 'single_phase', resistivityOhmMm2M: 0.02")
                            .installedDropPct())
                    .as(cable)
                    .isCloseTo(4, within(0.06));
        }
    }

    @Test
    void theThickerCableSavesWhatIsPrintedOnceThePowerFactorIsTakenOut() {
        List<CableSizing.Option> options = Worked.result(
                        CableSizing.class,
                        "currentA: 96.5, voltageV: 400, powerFactor: 0.82, lengthM: 200, resistivityOhmMm2M: 0.02")
                .options()
                .stream()
                .filter(option -> option.sectionMm2() == 150 || option.sectionMm2() == 185)
                .toList();

        assertThat(options)
                .extracting(option -> Math.round(1000 * option.lossKw()))
                .containsExactly(745L, 604L);
        assertThat(10 * (options.get(0).lossKwhPerYear() - options.get(1).lossKwhPerYear()))
                .isCloseTo(4640 / 0.82, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        // The motor; kVA and kW; the engine at 150 m (30 and 40 °C) and at 750 m. The third row's 2.6 is printed as
        // 3.1.
        "0.25, 1.5, 1.0, 1.25, 1.3, 1.4, 1.43",
        "0.37, 2.0, 1.5, 2.0, 2.1, 2.3, 2.3",
        "0.55, 2.5, 2.0, 2.5, 2.6, 2.8, 2.86",
        "0.75, 3.0, 2.5, 3.0, 3.1, 3.4, 3.44",
        "1.1, 4.0, 3.0, 4.0, 4.2, 4.5, 4.58",
        "1.5, 5.0, 4.0, 5.0, 5.2, 5.6, 5.73",
        "2.2, 7.0, 6.0, 7.0, 7.3, 7.8, 8.0",
        "3.7, 11, 9.0, 10, 10.4, 11.1, 11.5",
        "5.5, 16, 12.5, 14, 14.6, 15.6, 16",
        "7.5, 19, 15, 17, 17.7, 19, 20",
        "11.0, 28, 22, 25, 26, 28, 29",
        "15.0, 38, 30, 35, 36, 39, 40",
        "18.5, 50, 40, 45, 47, 50, 52",
        "22, 55, 45, 50, 52, 56, 57",
        "30, 75, 60, 65, 68, 72, 75",
        "37, 95, 75, 83, 86, 92, 95",
        "45, 110, 90, 100, 104, 111, 115",
        "55, 135, 110, 120, 125, 133, 137",
        "75, 185, 150, 165, 172, 183, 189",
        "90, 220, 175, 192, 200, 215, 220",
        "110, 250, 200, 220, 230, 244, 250",
        "132, 313, 250, 275, 290, 305, 315",
        "150, 344, 275, 305, 315, 335, 345",
        "185, 396, 330, 365, 405, 405, 415",
        "220, 478, 396, 444, 478, 502, 524"
    })
    void aGeneratingSetIsThatOfItsRow(
            double motorKw, double kva, double kw, double lowCool, double lowHot, double highCool, double highHot) {
        double[][] sites = {{150, 30, lowCool}, {150, 40, lowHot}, {750, 30, highCool}, {750, 40, highHot}};
        for (double[] site : sites) {
            assertThat(Worked.result(
                            GeneratorSizing.class,
                            "motorPowerKw: %s, altitudeM: %s, airTemperatureC: %s"
                                    .formatted(motorKw, site[0], site[1])))
                    .isEqualTo(new GeneratorSizing.GeneratingSet(kva, kw, site[2], motorKw));
        }
    }
}
