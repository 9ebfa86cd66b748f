package napor.calc.wear;

import static napor.calc.wear.PlainPump.BASELINE;
import static napor.calc.wear.PlainPump.INSTALLED;
import static napor.calc.wear.PlainPump.RIG;
import static napor.calc.wear.PlainPump.reading;
import static napor.calc.wear.PlainPump.survey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.pump.PowerReading;
import napor.calc.pump.TestPoint;
import napor.calc.pump.WorkingZone;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The plain pump is best at 50 m³/h and 50 m, so its zone is 35 to 60 m³/h. */
class StepScreenTest {
    @Test
    void anOutlyingStepDecidesNothingWhereverItStands() {
        for (int wrong = 0; wrong < 4; wrong++) {
            double[] losses = {5, 5, 5, 5};
            losses[wrong] = 25;
            SurveyWear survey = losing(losses);

            assertThat(survey.measurement().headLossM()).isCloseTo(5, within(1e-9));
            assertThat(survey.steps().get(wrong).counted()).isFalse();
            assertThat(keys(survey)).containsExactly("step.outlying");
        }
    }

    @Test
    void twoOutliersDoNotHideEachOtherAndOneOfThreeIsFound() {
        assertThat(losing(5, 5, 25, 5, 24, 5).measurement().headLossM()).isCloseTo(5, within(1e-9));
        assertThat(losing(5, 25, 5).measurement().headLossM()).isCloseTo(5, within(1e-9));
        assertThat(losing(5, 5, -8).measurement().headLossM()).isCloseTo(5, within(1e-9));
    }

    @Test
    void twoStepsThatContradictEachOtherMeasureNothing() {
        SurveyWear survey = survey(5000, reading(40, 2, null), reading(50, 22, null));

        assertThat(survey.measurement()).isNull();
        assertThat(keys(survey)).containsExactly("step.twoDisagree");
    }

    @Property(seed = "1", tries = 300)
    void wearThatGrowsWithTheFlowAndAGaugesNoiseLoseNoStep(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 8) int count) {
        Random random = new Random(seed);
        double atShutOff = 8 * random.nextDouble();
        double byFlow = 10 * random.nextDouble();
        double[] losses = IntStream.range(0, count)
                .mapToDouble(i -> atShutOff + byFlow * Math.pow(flow(i, count) / 50, 2) + 0.4 * random.nextGaussian())
                .toArray();

        assertThat(keys(losing(losses))).isEmpty();
    }

    @Test
    void theStatedErrorGrowsWithTheScatter() {
        Measurement tight =
                survey(5000, reading(40, 5, null), reading(55, 5, null)).measurement();
        Measurement loose =
                survey(5000, reading(40, 2, null), reading(55, 8, null)).measurement();

        assertThat(tight.errorM(WearRules.USUAL)).isCloseTo(0.4, within(1e-6));
        assertThat(loose.errorM(WearRules.USUAL)).isCloseTo(Math.hypot(0.4, 3), within(1e-6));
    }

    @Test
    void anOutlyingPowerLeavesTheEfficiencyAloneAndKeepsItsHead() {
        SurveyWear survey =
                survey(5000, reading(36, 0, 20.0), reading(44, 0, 30.0), reading(52, 0, 20.0), reading(58, 0, 20.0));

        assertThat(survey.measurement().efficiency().dropPct()).isCloseTo(0, within(1e-6));
        assertThat(survey.points()).hasSize(4);
        assertThat(keys(survey)).containsExactly("step.outlyingPower");
    }

    @Test
    void aStoppedPumpGivesOnlyAStaticLevel() {
        for (Reading stopped :
                List.of(still(0, 0.25, 0.0), still(0.3, 0.25, 0.0), still(0, 0, 0.1), still(0, 0.6, 0.0))) {
            SurveyWear alone = SurveyWear.of(1, INSTALLED, null, 0, List.of(RIG.step(stopped)), BASELINE);

            assertThat(alone.measurement()).isNull();
            assertThat(alone.staticLevelM()).isEqualTo(14);
            assertThat(keys(alone)).containsExactly("step.stopped");
        }
    }

    @Test
    void withNoPowerReadTheHeadTellsAShutValveFromAStoppedPump() {
        assertThat(keys(survey(5000, still(0, 0.25, null)))).containsExactly("step.perhapsStopped");
        SurveyWear beside = survey(5000, still(0, 0.25, null), reading(75, 1, null));
        assertThat(beside.measurement().headLossM()).isCloseTo(1, within(1e-9));
        assertThat(keys(survey(5000, still(0, 0.25, null), reading(50, 1, null))))
                .containsExactly("step.stopped");

        assertThat(survey(5000, reading(0, 3, null)).measurement().headLossM()).isCloseTo(3, within(1e-9));
        assertThat(survey(5000, reading(0, 20, 12.0)).measurement().headLossM()).isCloseTo(20, within(1e-9));
    }

    @Test
    void aZeroPowerBesideARealFlowIsOnlyUnread() {
        assertThat(survey(5000, reading(50, 4, 0.0)).measurement().headLossM()).isCloseTo(4, within(1e-9));
    }

    @Test
    void aStoppedOrOutlyingPointStaysOutOfTheBaseline() {
        for (TestPoint wrong : List.of(new TestPoint(0, 14, null), new TestPoint(35, 40, null))) {
            List<TestPoint> points = new ArrayList<>(List.of(wrong));
            DoubleStream.of(10, 20, 30, 45, 60)
                    .forEach(flow -> points.add(new TestPoint(flow, PlainPump.headM(flow), null)));
            Baseline baseline = Baseline.measured(
                            BaselineSource.BENCH_TEST,
                            new TestedPoints(1, INSTALLED, points, List.of()),
                            50.0,
                            WorkingZone.USUAL)
                    .orElseThrow();

            assertThat(baseline.curve().headM(50)).isCloseTo(50, within(1e-6));
            assertThat(baseline.notes())
                    .extracting(Message::key)
                    .containsAnyOf("baseline.stoppedPoint", "baseline.outlyingPoint");
        }
    }

    private static Reading still(double flowM3h, double pressureMpa, Double powerKw) {
        PowerReading power = new PowerReading(powerKw, null, null, null, null, null, null);
        return new Reading(flowM3h, pressureMpa, null, 14.0, null, null, power, null);
    }

    private static SurveyWear losing(double... lossesM) {
        return survey(
                5000,
                IntStream.range(0, lossesM.length)
                        .mapToObj(i -> reading(flow(i, lossesM.length), lossesM[i], null))
                        .toArray(Reading[]::new));
    }

    private static double flow(int step, int count) {
        return 25 + 30.0 * step / (count - 1);
    }

    private static List<String> keys(SurveyWear survey) {
        return survey.warnings().stream().map(Message::key).toList();
    }
}
