package napor.calc.wear;

import static napor.calc.wear.PlainPump.BASELINE;
import static napor.calc.wear.PlainPump.INSTALLED;
import static napor.calc.wear.PlainPump.measured;
import static napor.calc.wear.PlainPump.reading;
import static napor.calc.wear.PlainPump.survey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plain pump's limit of 10 % is 5 m. */
class VerdictTest {
    private static final WearRules RULES = WearRules.USUAL;

    @Test
    void aLossThatDoubledInAYearDoublesAgain() {
        PaperLaw law = law(BaselineSource.BENCH_TEST, measured(100, 0.3), measured(8760, 1), measured(17520, 2));

        assertThat(law.psiPerYear()).isCloseTo(Math.log(2), within(1e-9));
        assertThat(law.headLossM(8760)).isCloseTo(4, within(1e-9));
        assertThat(law.hoursToReach(8).orElseThrow()).isCloseTo(17520, within(1.0));
    }

    @Test
    void aFallingLossIsForecastFlat() {
        assertThat(law(BaselineSource.BENCH_TEST, measured(8760, 3), measured(17520, 2))
                        .headLossM(8760))
                .isCloseTo(2, within(1e-9));
        assertThat(law(BaselineSource.BENCH_TEST, measured(8760, -2)).headLossM(8760))
                .isCloseTo(-2, within(1e-9));
    }

    @Test
    void oneSurveyGivesTheLineFromZeroUnlessItIsEarlyOrAgainstACatalogue() {
        assertThat(law(BaselineSource.BENCH_TEST, measured(4380, 1)).headLossM(8760))
                .isCloseTo(3, within(1e-9));
        assertThat(law(BaselineSource.BENCH_TEST, measured(900, 1)).headLossM(8760))
                .isCloseTo(1, within(1e-9));
        assertThat(law(BaselineSource.CATALOGUE, measured(4380, 1)).headLossM(8760))
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "43800, 5.1, 0, REPLACE",
        "8760, 3, 8760, REPLACE",
        "8760, 3, 0, PLAN_REPLACEMENT",
        "43800, 3, 0, WATCH",
        "43800, 2, 17520, WATCH",
        "43800, 2, 0, KEEP",
        "8760, -2, 0, KEEP"
    })
    void headLossIsCarriedForwardAndJudged(double hours, double lossM, double hoursSince, Verdict expected) {
        assertThat(judge(history(measured(hours, lossM)), hoursSince).verdict()).isEqualTo(expected);
    }

    @Test
    void aLossWithinALoneReadingsErrorCondemnsNoPump() {
        // A class 2.5 dial is good to 2.5 m, and 4 % of the flow is 2 m more on this curve.
        Measurement lone =
                PlainPump.survey(8760, PlainPump.reading(50, 3, null)).measurement();

        assertThat(judge(history(lone), 8760).verdict()).isEqualTo(Verdict.WATCH);
    }

    @Test
    void anEfficiencyDropNeedsASecondReadingToCondemnAPump() {
        Measurement once = survey(43800, reading(50, 0, 27.0)).measurement();
        Measurement again = survey(44000, reading(50, 0, 27.0)).measurement();
        Measurement twice =
                survey(43800, reading(45, 0, 27.0), reading(50, 0, 27.0)).measurement();

        assertThat(once.efficiency().dropPct()).isCloseTo(100 * 7 / 27.0, within(1e-6));
        assertThat(judge(history(once), 0).verdict()).isEqualTo(Verdict.PLAN_REPLACEMENT);
        assertThat(judge(history(once), 0).mainReason().key()).isEqualTo("reason.oneReading");
        assertThat(judge(history(twice), 0).verdict()).isEqualTo(Verdict.REPLACE);
        assertThat(judge(history(once, again), 0).verdict()).isEqualTo(Verdict.REPLACE);
    }

    @Test
    void aLogThatDisagreesWithASurveyGivesOnlyItsTrend() {
        List<Measurement> months = List.of(month(43800, 6), month(52560, 6.3));

        WearHistory history = WearHistory.of(List.of(measured(43900, 1)), months, BASELINE, RULES);

        assertThat(history.disagreement().offsetM()).isCloseTo(5, within(1e-9));
        assertThat(history.last().headLossM()).isCloseTo(1.3, within(1e-9));
        assertThat(judge(history, 0).verdict()).isEqualTo(Verdict.KEEP);
        assertThat(WearHistory.of(List.of(measured(43900, 5)), months, BASELINE, RULES)
                        .disagreement())
                .isNull();
    }

    @Property(seed = "1", tries = 200)
    void waitingNeverMakesAVerdictMilder(
            @ForAll @DoubleRange(min = -3, max = 9) double firstM,
            @ForAll @DoubleRange(min = -3, max = 9) double secondM,
            @ForAll @DoubleRange(min = 18, max = 30) double powerKw,
            @ForAll @DoubleRange(max = 90000) double hoursSince) {
        WearHistory history = history(
                measured(3000, firstM),
                survey(3100, reading(50, secondM, powerKw)).measurement());

        assertThat(judge(history, hoursSince + 2000).verdict())
                .isGreaterThanOrEqualTo(judge(history, hoursSince).verdict());
    }

    private static Measurement month(double hours, double lossM) {
        return new Measurement(
                Measurement.Method.LOG, INSTALLED.plusDays((long) hours / 24), hours, lossM, 2 * lossM, false, null);
    }

    private static WearHistory history(Measurement... surveys) {
        return WearHistory.of(List.of(surveys), List.of(), BASELINE, RULES);
    }

    private static PaperLaw law(BaselineSource source, Measurement... surveys) {
        return PaperLaw.of(history(surveys), source, RULES).orElseThrow();
    }

    private static Judgement judge(WearHistory history, double hoursSince) {
        Measurement last = history.last();
        Prognosis prognosis = new Prognosis(
                BASELINE,
                last,
                PaperLaw.of(history, BASELINE.source(), RULES).orElseThrow(),
                null,
                last.date().plusDays((long) hoursSince / 24),
                new Hours(hoursSince, 0, 0, 0),
                Use.ROUND_THE_CLOCK);
        return new Judgement(WearJudge.reasons(history, prognosis, RULES));
    }
}
