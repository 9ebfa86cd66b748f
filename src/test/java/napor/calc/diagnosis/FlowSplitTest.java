package napor.calc.diagnosis;

import static napor.calc.wear.PlainPump.BASELINE;
import static napor.calc.wear.PlainPump.INSTALLED;
import static napor.calc.wear.PlainPump.RIG;
import static napor.calc.wear.PlainPump.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.calc.wear.PlainPump;
import napor.calc.wear.SurveyWear;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowSplitTest {
    /** 75 − 0.01·Q² = 15 + 0.1·Q + 30 at Q = 50. */
    private static final WellState START = new WellState(0, 0.1, 15, 30, 0, 1);

    @Property(seed = "1", tries = 100)
    void thePartsAddUpToTheWhole(
            @ForAll @DoubleRange(min = -2, max = 15) double lossM,
            @ForAll @DoubleRange(max = 0.6) double drawdown,
            @ForAll @DoubleRange(min = 10, max = 25) double levelM,
            @ForAll @DoubleRange(min = 20, max = 45) double networkM,
            @ForAll @DoubleRange(max = 5) double throttledM,
            @ForAll @DoubleRange(min = 0.9, max = 1) double speed) {
        FlowSplit split = split(new WellState(lossM, drawdown, levelM, networkM, throttledM, speed));

        assertThat(split.shares().stream()
                        .mapToDouble(FlowSplit.Share::lostFlowM3h)
                        .sum())
                .isCloseTo(50 - split.nowFlowM3h(), within(1e-6));
    }

    /** Ten more metres in all bring the flow to 40 m³/h. */
    @Test
    void equalMetresCostEqualFlow() {
        FlowSplit split = split(new WellState(5, 0.1, 20, 30, 0, 1));

        assertThat(split.shares().get(0).lostFlowM3h()).isCloseTo(5, within(1e-6));
        assertThat(split.shares().get(1).lostFlowM3h()).isCloseTo(5, within(1e-6));
        assertThat(split.shares().get(2).lostFlowM3h()).isZero();
    }

    @Test
    void aSmallFallOrARiseHasNoCause() {
        assertThat(split(new WellState(1, 0.1, 15, 30, 0, 1)).mainCause(3)).isEmpty();
        assertThat(split(new WellState(3, 0.1, 15, 20, 0, 1)).mainCause(3)).isEmpty();
    }

    @Test
    void aValveOrAConverterIsNotBlamedOnThePump() {
        assertThat(split(new WellState(1, 0.1, 15, 30, 8, 1)).mainCause(3)).contains(Cause.THROTTLING);
        assertThat(split(new WellState(1, 0.1, 15, 30, 0, 0.94)).mainCause(3)).contains(Cause.SPEED);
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
        List<DaySummary> log = INSTALLED
                .datesUntil(INSTALLED.plusDays(200))
                .map(day -> day.getMonthValue() < 4
                        ? PlainPump.day(day, 50, 30, 20, 15.0)
                        : PlainPump.day(day, 40, pressureM, levelM, staticM))
                .toList();

        FlowSplit split = compare(log, List.of()).split();

        assertThat(split.shares().get(0).cause()).isEqualTo(cause);
        assertThat(split.shares().get(0).lostFlowM3h()).isCloseTo(10, within(1e-4));
    }

    @Test
    void surveysThrottledToOneFlowStillShowWear() {
        Comparison comparison = compare(
                List.of(),
                List.of(
                        PlainPump.survey(500, PlainPump.reading(50, 0, null)),
                        PlainPump.survey(9000, PlainPump.reading(50, 10, null))));

        assertThat(comparison.split().mainCause(3)).contains(Cause.PUMP_WEAR);
        assertThat(comparison.split().lostFlowM3h()).isCloseTo(10, within(1e-4));
        assertThat(comparison.notes()).extracting(Message::key).contains("diagnosis.pressureHeld");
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

    private static FlowSplit split(WellState now) {
        return FlowSplit.of(START, now, BASELINE.curve(), RIG.geometry());
    }

    private static Comparison compare(List<DaySummary> log, List<SurveyWear> surveys) {
        return Comparison.of(
                        new Comparison.Evidence(INSTALLED, RIG, BASELINE.curve(), log, surveys, Map.of(), null, null))
                .orElseThrow();
    }
}
