package napor.calc.forecast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Require;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.calc.wear.WearHistory;

/**
 * One installation's measured wear, as the forecast sees it.
 *
 * @param headM the baseline's head at its best flow
 * @param offsetM standard deviation of the baseline's own error
 * @param readings in order of date; at least one
 */
public record Track(long id, Traits traits, double headM, double offsetM, List<Measurement> readings) {
    /** A curve fitted to a bench test's points. */
    static final double BENCH_OFFSET_M = 0.15;

    /** A new pump may be 7 % off its catalogue, taken as two standard deviations. */
    static final double CATALOGUE_OFFSET_SHARE = 0.035;

    public Track {
        Require.positive("headM", headM);
        Require.notNegative("offsetM", offsetM);
        Require.positive("readings", readings.size());
        readings = List.copyOf(readings);
    }

    /** Takes the log's months as the sensors gave them: the forecast finds the sensors' offset itself. */
    public static Track of(long id, Traits traits, Baseline baseline, WearHistory history) {
        double headM = baseline.curve().bestHeadM();
        double offsetM =
                switch (baseline.source()) {
                    case BENCH_TEST -> BENCH_OFFSET_M;
                    case COMMISSIONING_SURVEY -> Scatter.SURVEY_M;
                    case CATALOGUE, ESTIMATE -> CATALOGUE_OFFSET_SHARE * headM;
                };
        List<Measurement> readings = Stream.concat(history.months().stream(), history.surveys().stream())
                .sorted(Comparator.comparing(Measurement::date))
                .toList();
        return new Track(id, traits, headM, offsetM, readings);
    }

    public Measurement last() {
        return readings.get(readings.size() - 1);
    }

    public long surveys() {
        return readings.stream().filter(Measurement::isSurvey).count();
    }

    /** What had been measured before that day, if anything. */
    public Optional<Track> before(LocalDate day) {
        List<Measurement> earlier = readings.stream()
                .filter(reading -> reading.date().isBefore(day))
                .toList();
        return earlier.isEmpty() ? Optional.empty() : Optional.of(new Track(id, traits, headM, offsetM, earlier));
    }
}
