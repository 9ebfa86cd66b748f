package napor.calc.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PumpCurveTest {
    @Property(seed = "1", tries = 200)
    void aFitRecoversTheCurveThatMadeItsPoints(
            @ForAll @DoubleRange(min = 20, max = 400) double c,
            @ForAll @DoubleRange(min = 2, max = 1000) double reach,
            @ForAll @DoubleRange(min = -0.1, max = 0.2) double linearShare) {
        HeadCurve truth = new HeadCurve(c, 0.5 * c / (reach * reach), linearShare * c / reach);
        List<TestPoint> points = DoubleStream.of(0, 0.3, 0.55, 0.8, 1)
                .mapToObj(share -> new TestPoint(share * reach, truth.headM(share * reach), null))
                .toList();

        PumpCurve fit = PumpCurve.fit(points, null).orElseThrow();

        assertThat(fit.headM(0.7 * reach)).isCloseTo(truth.headM(0.7 * reach), within(1e-8));
        assertThat(fit.head().b()).isCloseTo(truth.b(), within(1e-8));
    }

    /** With constant power, Q·(c − aQ²) is greatest at √(c/3a). */
    @Test
    void theBestFlowIsWhereEfficiencyPeaksWithinTheTestedRange() {
        assertThat(parabolaTo(80).bestFlowM3h()).isCloseTo(Math.sqrt(75 / 0.03), within(0.1));
        assertThat(parabolaTo(40).bestFlowM3h()).isEqualTo(40);
    }

    @Test
    void twoPointsGiveAParabolaAndTheRatedFlow() {
        PumpCurve curve = PumpCurve.fit(List.of(new TestPoint(20, 71, null), new TestPoint(60, 39, null)), 45.0)
                .orElseThrow();

        assertThat(curve.headM(0)).isCloseTo(75, within(1e-9));
        assertThat(curve.bestFlowM3h()).isEqualTo(45);
    }

    @Test
    void oneFlowOrARisingHeadIsNoCurve() {
        TestPoint point = new TestPoint(50, 60, null);

        assertThat(PumpCurve.fit(List.of(), 50.0)).isEmpty();
        assertThat(PumpCurve.fit(List.of(point, new TestPoint(50.2, 59, null)), 50.0))
                .isEmpty();
        assertThat(PumpCurve.fit(List.of(point, new TestPoint(70, 65, null)), 50.0))
                .isEmpty();
    }

    @Test
    void aPumpRunsWhereItsCurveMeetsTheRequiredHead() {
        assertThat(parabolaTo(80).flowAgainst(flow -> 25 + 0.01 * flow * flow)).isCloseTo(50, within(1e-6));
        assertThat(parabolaTo(80).flowAgainst(flow -> 80)).isZero();
        assertThat(parabolaTo(80).lowered(100).headM(10)).isZero();
    }

    @Test
    void theAffinityLawsScaleFlowHeadAndPower() {
        assertThat(new TestPoint(20, 10, 2.0).atSpeed(25, 50)).isEqualTo(new TestPoint(40, 40, 16.0));
        assertThat(parabolaTo(80).atSpeedRatio(0.5).headM(25)).isCloseTo(50 / 4.0, within(1e-9));
        assertThat(parabolaTo(80).atSpeedRatio(0.5).powerKw(25)).isCloseTo(20 / 8.0, within(1e-9));
    }

    /** 36 m³/h at 100 m is 9.81 kW of hydraulic power. */
    @Test
    void everyWayOfGivingPowerComesToTheInput() {
        assertThat(new PowerReading(null, 40.0, 380.0, 0.85, null, null, null).inputKw(36, 100, null))
                .isCloseTo(22.378, within(0.001));
        assertThat(new PowerReading(null, null, null, null, 50.0, null, null).inputKw(36, 100, null))
                .isCloseTo(19.62, within(1e-9));
        assertThat(new PowerReading(null, null, null, null, null, 16.0, null).inputKw(36, 100, 80.0))
                .isCloseTo(20, within(1e-9));
        assertThat(new PowerReading(null, null, null, null, null, null, 62.5).inputKw(36, 100, 80.0))
                .isCloseTo(19.62, within(1e-9));
        assertThat(new PowerReading(null, null, null, null, null, 16.0, null).inputKw(36, 100, null))
                .isNull();
    }

    @Test
    void thePapersPowerReadingIsImplausible() {
        assertThat(Plausibility.USUAL.ofPower(41.7, 22.0)).isPresent();
        assertThat(Plausibility.USUAL.ofPower(27.8, 22.0)).isEmpty();
        assertThat(Plausibility.USUAL.ofPower(new TestPoint(36, 100, 9.0), null))
                .isPresent();
    }

    private static PumpCurve parabolaTo(double reach) {
        List<TestPoint> points = DoubleStream.of(0, reach / 2, reach)
                .mapToObj(flow -> new TestPoint(flow, 75 - 0.01 * flow * flow, 20.0))
                .toList();
        return PumpCurve.fit(points, null).orElseThrow();
    }
}
