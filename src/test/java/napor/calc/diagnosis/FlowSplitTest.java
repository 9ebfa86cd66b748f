package napor.calc.diagnosis;

import static napor.calc.wear.PlainPump.BASELINE;
import static napor.calc.wear.PlainPump.INSTALLED;
import static napor.calc.wear.PlainPump.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Drive;
import napor.calc.duty.Inflow;
import napor.calc.duty.MakersRange;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.energy.Accuracy;
import napor.calc.energy.Assessment;
import napor.calc.energy.Site;
import napor.calc.energy.SteadyPoints;
import napor.calc.energy.Wells;
import napor.calc.logs.Band;
import napor.calc.pump.WorkingZone;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowSplitTest {
    /** 75 − 0.01·Q² = 15 + 0.1·Q + 30 at Q = 50. */
    private static final PumpedWell START = well(0, 0.1, 15, 30, 0, 1);

    @Property(seed = "1", tries = 100)
    void thePartsAddUpToTheWhole(
            @ForAll @DoubleRange(min = -2, max = 15) double lossM,
            @ForAll @DoubleRange(max = 0.6) double drawdown,
            @ForAll @DoubleRange(min = 10, max = 25) double levelM,
            @ForAll @DoubleRange(min = 20, max = 45) double networkM,
            @ForAll @DoubleRange(max = 5) double throttledM,
            @ForAll @DoubleRange(min = 0.9, max = 1) double speed) {
        FlowSplit split = split(well(lossM, drawdown, levelM, networkM, throttledM, speed));

        assertThat(split.shares().stream()
                        .mapToDouble(FlowSplit.Share::lostFlowM3h)
                        .sum())
                .isCloseTo(50 - split.nowFlowM3h(), within(1e-6));
    }

    /** Ten more metres in all bring the flow to 40 m³/h. */
    @Test
    void equalMetresCostEqualFlow() {
        FlowSplit split = split(well(5, 0.1, 20, 30, 0, 1));

        assertThat(split.shares().get(0).lostFlowM3h()).isCloseTo(5, within(1e-6));
        assertThat(split.shares().get(1).lostFlowM3h()).isCloseTo(5, within(1e-6));
        assertThat(split.shares().get(2).lostFlowM3h()).isZero();
    }

    @Test
    void aSmallFallOrARiseHasNoCause() {
        assertThat(mainCause(well(1, 0.1, 15, 30, 0, 1))).isEmpty();
        assertThat(mainCause(well(3, 0.1, 15, 20, 0, 1))).isEmpty();
    }

    @Test
    void aValveOrAConverterIsNotBlamedOnThePump() {
        assertThat(mainCause(well(1, 0.1, 15, 30, 8, 1))).contains(Cause.THROTTLING);
        assertThat(mainCause(well(1, 0.1, 15, 30, 0, 0.94))).contains(Cause.SPEED);
    }

    /** At 40 m³/h the new pump gives 59 m; each row spends the ten spare metres in another way. */
    @ParameterizedTest
    @CsvSource({
        "30, 19, 15, PUMP_WEAR",
        "30, 29, 15, WELL_CLOGGING",
        "30, 29, 25, WATER_LEVEL",
        "40, 19, 15, NETWORK_PRESSURE"
    })
    void aLogNamesTheOneThingThatChanged(double pressureM, double levelM, double staticM, Cause cause) {
        FlowSplit split = Comparison.between(
                        period(50, 30, 20, 15, false), period(40, pressureM, levelM, staticM, false), null)
                .split();

        assertThat(split.shares().get(0).cause()).isEqualTo(cause);
        assertThat(split.shares().get(0).lostFlowM3h()).isCloseTo(10, within(1e-4));
    }

    @Test
    void surveysThrottledToOneFlowStillShowWear() {
        Comparison comparison = Comparison.between(period(50, 30, 20, 15, true), period(50, 20, 20, 15, true), null);

        assertThat(comparison.mainShare(3).map(FlowSplit.Share::cause)).contains(Cause.PUMP_WEAR);
        // Against today's pressure the sound pump gives 75 − 0.01·Q² = 35 + 0.1·Q at 58.44 m³/h.
        assertThat(comparison.split().lostFlowM3h()).isCloseTo(8.44, within(0.005));
        assertThat(comparison.notes()).extracting(Message::key).contains("diagnosis.pressureHeld");
    }

    @Test
    void aChangeWithinItsErrorIsNoCause() {
        FlowSplit split = split(well(0, 0.1, 18, 30, 0, 1));

        assertThat(split.mainShare(3, cause -> 2.9)).isPresent();
        assertThat(split.mainShare(3, cause -> 3.1)).isEmpty();
    }

    @Test
    void aJumpIsToldFromSteadyWear() {
        assertThat(SuddenLoss.in(List.of(measured(8000, 0.5), measured(16000, 1), measured(18000, 6))))
                .hasValueSatisfying(jump -> assertThat(jump.jumpM()).isCloseTo(5, within(1e-9)));
        assertThat(SuddenLoss.in(List.of(measured(8000, 3), measured(16000, 6), measured(24000, 10))))
                .isEmpty();
        assertThat(SuddenLoss.in(List.of(measured(16000, 1), measured(18000, 6), measured(19000, 1.2))))
                .isEmpty();
    }

    /** The valve's loss is that at 50 m³/h. */
    private static PumpedWell well(
            double lossM, double drawdownPerFlow, double levelM, double networkM, double throttledM, double speed) {
        double mpa = Wells.mpa(networkM);
        RequiredHead required = new RequiredHead(
                Wells.BARE, new Inflow(levelM, drawdownPerFlow, Inflow.Source.MEASURED), new Band(mpa, mpa, mpa));
        return new PumpedWell(
                new PumpUnit(BASELINE.curve(), lossM, 60, 1),
                new Drive(speed, null),
                required,
                throttledM / 2500,
                null);
    }

    private static FlowSplit split(PumpedWell now) {
        return FlowSplit.of(START, now);
    }

    private static Optional<Cause> mainCause(PumpedWell now) {
        return split(now).mainShare(3, cause -> 0).map(FlowSplit.Share::cause);
    }

    private static Comparison.Period period(
            double flowM3h, double pressureM, double levelM, double staticM, boolean stepped) {
        Site site = new Site(
                Wells.BARE,
                START.pump(),
                0,
                true,
                WorkingZone.USUAL,
                MakersRange.UNKNOWN,
                50,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                Accuracy.USUAL);
        SteadyPoints points =
                SteadyPoints.of(List.of(Wells.point(flowM3h, Wells.mpa(pressureM), null, levelM, null, null)), staticM);
        return new Comparison.Period(INSTALLED, INSTALLED, Assessment.of(points, site, null), !stepped, stepped, 0.4);
    }
}
