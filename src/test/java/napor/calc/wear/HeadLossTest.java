package napor.calc.wear;

import static napor.calc.wear.PlainPump.BASELINE;
import static napor.calc.wear.PlainPump.INSTALLED;
import static napor.calc.wear.PlainPump.RIG;
import static napor.calc.wear.PlainPump.reading;
import static napor.calc.wear.PlainPump.survey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.DaySummary;
import napor.calc.pump.PowerReading;
import napor.calc.pump.WorkingZone;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HeadLossTest {
    private static final PowerReading NO_POWER = new PowerReading(null, null, null, null, null, null, null);

    @Test
    void onlyStepsInTheWorkingZoneCount() {
        Measurement measured = survey(5000, reading(20, 9, null), reading(40, 2, null), reading(55, 4, null))
                .measurement();

        assertThat(measured.headLossM()).isCloseTo(3, within(1e-9));
        assertThat(measured.headLossPct()).isCloseTo(6, within(1e-9));
        assertThat(measured.outsideZone()).isFalse();
    }

    @Test
    void withNoStepThereTheNearestServesAndIsFlagged() {
        Measurement measured =
                survey(5000, reading(10, 9, null), reading(30, 2, null)).measurement();

        assertThat(measured.headLossM()).isCloseTo(2, within(1e-9));
        assertThat(measured.outsideZone()).isTrue();
    }

    @Property(seed = "1", tries = 100)
    void aSoundPumpShowsNoWearAtAnySpeed(@ForAll @DoubleRange(min = 35, max = 60) double hertz) {
        double n = hertz / 50;
        Reading slow =
                new Reading(50 * n, Pressure.ofHeadM(50 * n * n - 20).mpa(), null, 20.0, null, hertz, NO_POWER, null);

        assertThat(survey(5000, slow).measurement().headLossM()).isCloseTo(0, within(1e-9));
    }

    @Test
    void anImplausiblePowerIsDroppedAndItsHeadKept() {
        SurveyWear survey = survey(5000, reading(50, 4, 41.7));

        assertThat(survey.measurement().headLossM()).isCloseTo(4, within(1e-9));
        assertThat(survey.measurement().efficiency()).isNull();
        assertThat(survey.warnings()).extracting(Message::key).containsExactly("implausible.power");
    }

    @Test
    void aPressureInTheWrongUnitOrAnAirlineOfUnknownLengthMeasuresNothing() {
        SurveyWear survey = survey(
                5000,
                new Reading(50, 2.9, null, 20.0, null, null, NO_POWER, null),
                new Reading(45, 0.3, null, null, 0.1, null, NO_POWER, null));

        assertThat(survey.measurement()).isNull();
        assertThat(survey.warnings())
                .extracting(Message::key)
                .containsExactly("implausible.head", "step.noAirlineLength");
    }

    @Test
    void theBaselineIsTheLatestTestSinceRepairAndBeforeInstallation() {
        List<TestedPoints> tests = List.of(
                PlainPump.test(INSTALLED.minusYears(3)),
                PlainPump.test(INSTALLED),
                PlainPump.test(INSTALLED.plusDays(1)));

        assertThat(choose(tests, List.of(INSTALLED, INSTALLED.plusYears(1)), List.of())
                        .date())
                .isEqualTo(INSTALLED);
    }

    @Test
    void aRepairVoidsEarlierTestsAndTheNextSourceServes() {
        List<TestedPoints> old = List.of(PlainPump.test(INSTALLED.minusYears(3)));
        List<LocalDate> repaired = List.of(INSTALLED.minusDays(9));

        assertThat(choose(old, repaired, List.of(PlainPump.test(INSTALLED))).source())
                .isEqualTo(BaselineSource.COMMISSIONING_SURVEY);
        assertThat(choose(old, repaired, List.of()).source()).isEqualTo(BaselineSource.ESTIMATE);
    }

    @Test
    void hoursComeFromFiguresThenLogsThenTheCalendar() {
        List<DaySummary> log = INSTALLED
                .datesUntil(LocalDate.of(2021, 2, 15))
                .map(day -> PlainPump.day(day, 50, 30, 20, null))
                .toList();
        RunningHours hours = new RunningHours(Map.of(YearMonth.of(2021, 1), 620.0), log, Map.of());

        assertThat(hours.between(LocalDate.of(2021, 1, 22), LocalDate.of(2021, 3, 3)))
                .isEqualTo(new Hours(200, 28 * 12, 0, 48));
        assertThat(hours.useBefore(LocalDate.of(2021, 6, 1)).share())
                .isCloseTo((620.0 + 336) / (59 * 24), within(1e-9));
        assertThat(hours.useBefore(LocalDate.of(2023, 1, 1)).known()).isFalse();
    }

    @Property(seed = "1", tries = 100)
    void hoursAddUpOverAnyCut(@ForAll @IntRange(max = 100) int cut) {
        RunningHours hours =
                new RunningHours(Map.of(YearMonth.of(2021, 1), 500.0, YearMonth.of(2021, 3), 7.0), List.of(), Map.of());
        LocalDate middle = INSTALLED.plusDays(cut);

        assertThat(hours.between(INSTALLED, middle).total()
                        + hours.between(middle, INSTALLED.plusDays(100)).total())
                .isCloseTo(507 + (28 + 10) * 24, within(1e-9));
    }

    @Test
    void aMonthOfLogIsItsMedianWhateverAFewDaysSay() {
        List<DaySummary> log = INSTALLED
                .datesUntil(INSTALLED.plusMonths(2))
                .map(day -> PlainPump.day(day, 50, day.getDayOfMonth() < 4 ? 5 : 30 - day.getMonthValue(), 20, null))
                .toList();

        List<Measurement> months = LogWear.monthly(log, RIG, BASELINE, day -> 0);

        assertThat(months).hasSize(2);
        assertThat(months.get(0).headLossM()).isCloseTo(1, within(1e-6));
        assertThat(months.get(1).headLossM()).isCloseTo(2, within(1e-6));
    }

    private static Baseline choose(List<TestedPoints> tests, List<LocalDate> repairs, List<TestedPoints> surveys) {
        Baseline estimate = Baseline.ofModel("ЭЦВ 8-40-60", List.of(), 40, 60, WorkingZone.USUAL);
        return BaselineChoice.of(INSTALLED, tests, repairs, surveys, estimate, null, WorkingZone.USUAL)
                .baseline();
    }
}
