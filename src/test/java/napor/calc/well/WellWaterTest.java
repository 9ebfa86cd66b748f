package napor.calc.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.working.Finding;
import napor.calc.working.Worked;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WellWaterTest {
    @Test
    void theHandbooksWellIsAdvisableToAboutWhereItsDrawdownBends() {
        StepTest.Analysis found = Worked.result(
                StepTest.class,
                steps(
                        flow -> Map.of(50, 2.5, 75, 3.75, 100, 5.0, 125, 7.0, 150, 11.0, 200, 33.0)
                                .get(flow),
                        50,
                        75,
                        100,
                        125,
                        150,
                        200));

        assertThat(found.jacob()).isNull();
        assertThat(found.rorabaugh().b()).isCloseTo(0.05, withinPercentage(5));
        assertThat(found.advisableFlowM3h()).isBetween(100.0, 150.0);
    }

    @Property(seed = "1", tries = 60)
    void aKnownLawIsRecovered(
            @ForAll @DoubleRange(min = 0.02, max = 0.5) double b,
            @ForAll @DoubleRange(min = 1.5, max = 6) double exponent) {
        double c = 100 * b / Math.pow(100, exponent);
        Drawdown found = Worked.result(
                        StepTest.class, steps(flow -> b * flow + c * Math.pow(flow, exponent), 20, 40, 60, 80, 100))
                .rorabaugh();

        assertThat(found.b()).isCloseTo(b, withinPercentage(0.1));
        assertThat(found.exponent()).isCloseTo(exponent, withinPercentage(0.1));
        assertThat(found.efficiencyPct(100)).isCloseTo(50, within(0.1));
    }

    @Test
    void aStraightDrawdownIsLimitedOnlyByItsPermit() {
        String straight = steps(flow -> flow / 10.0, 10, 20, 30);

        assertThat(Worked.result(StepTest.class, straight).advisableFlowM3h()).isEqualTo(30);
        assertThat(Worked.result(StepTest.class, straight + ", permittedDrawdownM: 2.5")
                        .advisableFlowM3h())
                .isCloseTo(25, within(1e-6));
    }

    @Test
    void theHandbooksTenCentimetresForEachCubicMetreLowerTheLevelByOneMetreAndByTwo() {
        Drawdown law = Worked.result(StepTest.class, steps(flow -> flow / 10.0, 5, 15, 35))
                .jacob();

        assertThat(law.at(20) - law.at(10)).isCloseTo(1, within(1e-9));
        assertThat(law.at(30) - law.at(10)).isCloseTo(2, within(1e-9));
    }

    @Test
    void aReadingErrorDoesNotSpoilAStraightDrawdown() {
        StepTest.Analysis found =
                Worked.result(StepTest.class, steps(flow -> flow / 10.0 + (flow == 10 ? 0.01 : 0), 10, 20, 30));

        assertThat(found.jacob().c()).isNegative();
        assertThat(found.advisableFlowM3h()).isEqualTo(30);
        assertThat(found.wellEfficiencyPct()).isCloseTo(100, within(1e-9));
    }

    @Test
    void stepsThatHadNotSettledGiveNoAdvice() {
        assertThat(Worked.result(StepTest.class, steps(flow -> Math.sqrt(flow), 10, 20, 30, 40))
                        .advisableFlowM3h())
                .isNull();
        assertThat(Worked.refused(StepTest.class, steps(flow -> 3.0, 10, 10, 30)))
                .isEqualTo("steps");
    }

    @Test
    void theHandbooksWatersCallForItsSteels() {
        Map.of(
                        "1000, waterTemperatureC: 10",
                        SteelGrade.AISI_304,
                        "5000, waterTemperatureC: 10",
                        SteelGrade.AISI_316,
                        "1000, waterTemperatureC: 20",
                        SteelGrade.AISI_316,
                        "21000, waterTemperatureC: 40",
                        SteelGrade.AISI_904L)
                .forEach((water, grade) -> assertThat(Worked.result(MaterialChoice.class, "chlorideMgL: " + water)
                                .requiredGrade())
                        .isEqualTo(grade));
        MaterialChoice.Material brine =
                Worked.result(MaterialChoice.class, "chlorideMgL: 60000, waterTemperatureC: 60, protectedMassKg: 500");
        assertThat(brine.requiredGrade()).isNull();
        assertThat(brine.zincKg()).isEqualTo(100);
    }

    @Test
    void sandIsJudgedByTheWatersUse() {
        SandAndGas.Burden burden = Worked.result(SandAndGas.class, "sandMgL: 8, flowM3h: 50, hoursPerYear: 5000");

        assertThat(burden).isEqualTo(new SandAndGas.Burden(false, 10.0, 5, 2000.0, 100.0));
        assertThat(Worked.result(SandAndGas.class, "sandMgL: 8, waterUse: 'sprinklers'")
                        .acceptable())
                .isTrue();
        assertThat(Worked.solution(SandAndGas.class, "sandMgL: 60, gas: 'present'")
                        .findings())
                .filteredOn(Finding::failed)
                .hasSize(4);
    }

    private static String steps(Function<Integer, Double> drawdown, int... flows) {
        return IntStream.of(flows)
                .mapToObj(flow -> "{flowM3h: %s, drawdownM: %s}".formatted(flow, drawdown.apply(flow)))
                .collect(Collectors.joining(", ", "steps: [", "]"));
    }
}
