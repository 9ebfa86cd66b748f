package napor.calc.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import napor.calc.wear.Measurement;
import napor.calc.wear.Outlook;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.descriptive.rank.Median;

/** A fleet's past surveys, each as it would have been forecast from what was known before its day. */
public record Replay(List<Trial> trials) {
    /** The fleet's prior is learnt afresh at most so many times along the history, never from a later reading. */
    private static final int PRIORS = 12;

    /**
     * One survey beside its forecast.
     *
     * @param previous the last reading that the forecast rested on
     * @param band of what the survey would read, its own error included
     */
    public record Trial(long trackId, Measurement previous, Measurement survey, Forecast.Band band, double rivalM) {
        public double hoursAhead() {
            return survey.runningHours() - previous.runningHours();
        }

        /** Positive where more loss was forecast than found. */
        public double errorM() {
            return band.medianM() - survey.headLossM();
        }

        public double rivalErrorM() {
            return rivalM - survey.headLossM();
        }

        public boolean held() {
            return band.holds(survey.headLossM());
        }
    }

    /**
     * How the forecasts fared.
     *
     * @param errorM the median of the errors' sizes, like {@code rivalErrorM}
     * @param biasM the median of the errors with their signs
     */
    public record Score(int surveys, double errorM, double rivalErrorM, double biasM, int held) {
        public double heldPct() {
            return 100.0 * held / surveys;
        }

        /** Whether a true 90 % band would hold this seldom less than one time in twenty. */
        public boolean bandTooNarrow() {
            return new BinomialDistribution(surveys, 0.9).cumulativeProbability(held) < 0.05;
        }
    }

    private record Task(Track earlier, Measurement survey) {}

    public Replay {
        trials = List.copyOf(trials);
    }

    /** An installation's first reading has nothing before it, and is left out. */
    public static Replay of(List<Track> fleet, Function<Track, Outlook> rival) {
        List<Task> tasks = fleet.stream()
                .flatMap(track -> track.readings().stream()
                        .filter(Measurement::isSurvey)
                        .flatMap(survey ->
                                track.before(survey.date()).map(earlier -> new Task(earlier, survey)).stream()))
                .sorted(Comparator.comparing(task -> task.survey().date()))
                .toList();
        int perPrior = Math.max(1, (tasks.size() + PRIORS - 1) / PRIORS);
        List<Trial> trials = new ArrayList<>();
        FleetPrior prior = null;
        for (int first = 0; first < tasks.size(); first += perPrior) {
            LocalDate day = tasks.get(first).survey().date();
            prior = new FleetPrior(
                    fleet.stream().flatMap(track -> track.before(day).stream()).toList(), prior);
            for (Task task : tasks.subList(first, Math.min(tasks.size(), first + perPrior))) {
                Track earlier = task.earlier();
                double hours = task.survey().runningHours() - earlier.last().runningHours();
                trials.add(new Trial(
                        earlier.id(),
                        earlier.last(),
                        task.survey(),
                        prior.forecast(earlier).surveyBand(hours),
                        rival.apply(earlier).headLossM(hours)));
            }
        }
        return new Replay(trials);
    }

    public Replay only(Predicate<Trial> wanted) {
        return new Replay(trials.stream().filter(wanted).toList());
    }

    public Optional<Score> score() {
        if (trials.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Score(
                trials.size(),
                median(trial -> Math.abs(trial.errorM())),
                median(trial -> Math.abs(trial.rivalErrorM())),
                median(Trial::errorM),
                (int) trials.stream().filter(Trial::held).count()));
    }

    private double median(ToDoubleFunction<Trial> figure) {
        return new Median().evaluate(trials.stream().mapToDouble(figure).toArray());
    }
}
