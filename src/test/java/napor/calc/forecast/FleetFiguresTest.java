package napor.calc.forecast;

import static napor.calc.wear.Measurement.Method.SURVEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import napor.calc.wear.Measurement;
import napor.calc.wear.Outlook;
import org.junit.jupiter.api.Test;

class FleetFiguresTest {
    /** Tables of χ²: 15.507 at 0.95 with 8 degrees of freedom, 1.635 at 0.05 with 6, and 5.991 at 0.95 with 2. */
    @Test
    void hoursBetweenFailuresHaveTheirChiSquaredInterval() {
        Reliability three = new Reliability(60_000, 3);
        assertThat(three.meanHours()).isEqualTo(20_000);
        assertThat(three.lowHours()).isCloseTo(120_000 / 15.507, within(1.0));
        assertThat(three.highHours()).isCloseTo(120_000 / 1.635, within(30.0));

        Reliability none = new Reliability(60_000, 0);
        assertThat(none.meanHours()).isNull();
        assertThat(none.lowHours()).isCloseTo(120_000 / 5.991, within(3.0));
    }

    @Test
    void groupsRateIsTheGeometricMeanOfEquallySurePumps() {
        LogRate group = GroupRate.of(List.of(new LogRate(Math.log(1), 0.01), new LogRate(Math.log(4), 0.01)))
                .orElseThrow();
        assertThat(group.medianM()).isCloseTo(2, within(1e-9));
        // Two values ln 4 apart have a variance of (ln 4)²/2, and their mean half of that.
        assertThat(group.variance()).isCloseTo(Math.pow(Math.log(4), 2) / 4, within(1e-9));
        assertThat(GroupRate.of(List.of())).isEmpty();
    }

    @Test
    void replayedBandHoldsNineSurveysInTen() {
        List<Track> fleet = SimulatedFleet.MIXED.pumps(7001, 200).stream()
                .map(SimulatedFleet.Pump::track)
                .toList();
        Replay.Score score = Replay.of(fleet, FleetFiguresTest::flat).score().orElseThrow();

        assertThat(score.surveys())
                .isEqualTo(fleet.stream()
                        .mapToInt(track -> track.readings().size() - 1)
                        .sum());
        assertThat(score.heldPct()).isBetween(85.0, 95.0);
        assertThat(score.errorM()).isLessThan(score.rivalErrorM());
        assertThat(score.bandTooNarrow()).isFalse();
        assertThat(new Replay.Score(20, 1, 1, 0, 14).bandTooNarrow()).isTrue();
    }

    @Test
    void replayKnowsNothingOfTheSurveyItForecastsOrOfAnyLaterOne() {
        LocalDate day = SimulatedFleet.reading(SURVEY, 1, 0).date();
        List<Track> fleet = SimulatedFleet.MIXED.pumps(3, 40).stream()
                .map(SimulatedFleet.Pump::track)
                .toList();
        List<Track> altered = fleet.stream()
                .map(track -> new Track(
                        track.id(),
                        track.traits(),
                        track.headM(),
                        track.offsetM(),
                        track.readings().stream()
                                .map(reading -> tripledFrom(day, reading))
                                .toList()))
                .toList();

        assertThat(bandsUpTo(day, altered)).isNotEmpty().isEqualTo(bandsUpTo(day, fleet));
    }

    private static List<Forecast.Band> bandsUpTo(LocalDate day, List<Track> fleet) {
        return Replay.of(fleet, FleetFiguresTest::flat)
                .only(trial -> !trial.survey().date().isAfter(day))
                .trials()
                .stream()
                .map(Replay.Trial::band)
                .toList();
    }

    private static Measurement tripledFrom(LocalDate day, Measurement reading) {
        double lossM = reading.headLossM() * (reading.date().isBefore(day) ? 1 : 3);
        return new Measurement(SURVEY, reading.date(), reading.runningHours(), lossM, 0, false, null);
    }

    private static Outlook flat(Track track) {
        return hours -> track.last().headLossM();
    }
}
