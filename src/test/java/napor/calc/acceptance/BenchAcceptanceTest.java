package napor.calc.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.acceptance.BenchAcceptance.Acceptance;
import napor.calc.working.Worked;
import org.junit.jupiter.api.Test;

class BenchAcceptanceTest {
    private static final String GRADE_2B = grade(8, 8, 5, 5);

    @Test
    void aFactoryTestGivesItsPublishedHeadsFromBothGaugesAndBores() throws IOException {
        String points = FactoryReadings.readings().stream()
                .map(row -> "{flowM3h: %s, inletPressureMpa: %s, pressureMpa: %s, shaftPowerKw: %s, speedRpm: %s}"
                        .formatted(row.flowM3h(), row.inletMpa(), row.outletMpa(), row.shaftKw(), row.speedRpm()))
                .collect(Collectors.joining(", "));
        Acceptance found = Worked.result(BenchAcceptance.class, GRADE_2B + """
                guarantee: {flowM3h: 850, headM: 110.5, speedRpm: 1750}, inletDiameterMm: 304.8, outletDiameterMm: 254, gaugeHeightM: 0,
                points: [%s]""".formatted(points));

        assertThat(found.ratedPoints()).hasSize(7).zipSatisfy(FactoryReadings.published(), (point, published) -> {
            assertThat(point.headM()).isCloseTo(published.headM(), withinPercentage(0.1));
            assertThat(point.efficiencyPct()).isCloseTo(published.efficiencyPct(), within(0.1));
        });
        assertThat(found.powerBasis()).isEqualTo(BenchAcceptance.PowerBasis.SHAFT);
        assertThat(found.accepted()).isTrue();
    }

    @Test
    void eitherHeadOrFlowIsEnough() {
        // On H = 100 − Q²/100, a guarantee of 80 m³/h at 39 m is missed by 7.7 % in head and by 2.4 % in flow.
        Acceptance steep = Worked.result(BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 80, headM: 39"));

        assertThat(steep.headDeviationPct()).isCloseTo(-7.69, within(0.01));
        assertThat(steep.flowDeviationPct()).isCloseTo(-2.37, within(0.01));
        assertThat(steep.accepted()).isTrue();
    }

    @Test
    void aUnilateralGradeTakesTheGuaranteeItselfButNothingLess() {
        assertThat(Worked.result(BenchAcceptance.class, grade(0, 10, 0, 6) + parabola("flowM3h: 50, headM: 75"))
                        .accepted())
                .isTrue();
        assertThat(Worked.result(BenchAcceptance.class, grade(0, 10, 0, 6) + parabola("flowM3h: 50, headM: 75.1"))
                        .accepted())
                .isFalse();
    }

    @Test
    void efficiencyAndPowerAreReadOnTheLineFromTheOrigin() {
        // The line through 52 m³/h and 78 m meets the curve at 50 m³/h and 75 m, where P1 is 15 kW and η is 68.1 %.
        String guarantee = "flowM3h: 52, headM: 78, ";
        Acceptance found =
                Worked.result(BenchAcceptance.class, GRADE_2B + parabola(guarantee + "efficiencyPct: 70, powerKw: 14"));

        assertThat(found.efficiencyDeviationPct()).isCloseTo(100 * (68.125 / 70 - 1), within(1e-4));
        assertThat(found.powerDeviationPct()).isCloseTo(100.0 / 14, within(1e-4));
        assertThat(Worked.result(
                                BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 50, headM: 75, efficiencyPct: 70"))
                        .accepted())
                .isTrue();
        assertThat(Worked.result(
                                BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 50, headM: 75, efficiencyPct: 72"))
                        .accepted())
                .isFalse();
        assertThat(Worked.result(BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 50, headM: 75, powerKw: 13.8"))
                        .accepted())
                .isFalse();
    }

    @Test
    void aGuaranteedEfficiencyOrPowerThatWasNotMeasuredIsNeverAccepted() {
        for (String guaranteed : List.of("efficiencyPct: 70", "powerKw: 15")) {
            String measured = GRADE_2B + parabola("flowM3h: 50, headM: 75, " + guaranteed);
            String none = measured.replaceAll(", powerKw: \\d+\\.0", "");
            String onlyAtLowFlows = measured.replaceAll(", powerKw: 1[69]\\.0", "");

            assertThat(Worked.result(BenchAcceptance.class, measured).accepted())
                    .isTrue();
            assertThat(Worked.result(BenchAcceptance.class, none).accepted()).isNull();
            assertThat(Worked.result(BenchAcceptance.class, onlyAtLowFlows).accepted())
                    .isNull();
            assertThat(Worked.result(BenchAcceptance.class, none.replace("headM: 75,", "headM: 90,"))
                            .accepted())
                    .isFalse();
        }
    }

    @Test
    void aGuaranteeOffTheCurveIsNeverGuessed() {
        assertThat(Worked.result(BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 50, headM: 120"))
                        .flowDeviationPct())
                .isNull();
        assertThat(Worked.refused(BenchAcceptance.class, GRADE_2B + parabola("flowM3h: 120, headM: 20")))
                .isEqualTo("guarantee.flowM3h");
    }

    private static String grade(int flowBelow, int flowAbove, int headBelow, int headAbove) {
        return "grade: 'x', tolerances: {flowBelowPct: %s, flowAbovePct: %s, headBelowPct: %s, headAbovePct: %s, efficiencyBelowPct: 5, powerAbovePct: 8}, "
                .formatted(flowBelow, flowAbove, headBelow, headAbove);
    }

    private static String parabola(String guarantee) {
        return IntStream.of(0, 30, 60, 90)
                .mapToObj(flow -> "{flowM3h: %s, headM: %s, powerKw: %s}"
                        .formatted(flow, 100 - flow * flow / 100.0, 10 + flow / 10.0))
                .collect(Collectors.joining(", ", "guarantee: {" + guarantee + "}, points: [", "]"));
    }
}
