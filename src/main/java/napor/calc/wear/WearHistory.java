package napor.calc.wear;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * An installation's measured wear, each list in order of date.
 *
 * @param months from the log, as the sensors gave them
 * @param disagreement between the log and the latest survey that it covers, if beyond their errors
 * @param consistent surveys and months together; where they disagree, the months are moved onto the survey
 */
public record WearHistory(
        List<Measurement> surveys,
        List<Measurement> months,
        @Nullable Disagreement disagreement,
        List<Measurement> consistent) {

    public static final WearHistory EMPTY = new WearHistory(List.of(), List.of(), null, List.of());
    /** A month further than this from a survey is no check of it. */
    private static final int COMPARABLE_DAYS = 45;

    /** For so long a pump's wear hardly moves, so an exact measurement still stands against a rough one. */
    private static final int EXACT_DAYS = 120;

    public record Disagreement(Measurement survey, Measurement month, double allowedM) {
        /** How much more loss the log shows than the survey. */
        public double offsetM() {
            return month.headLossM() - survey.headLossM();
        }

        public Message message() {
            return Message.of(
                    "wear.disagreement", survey.date(), survey.headLossM(), month.month(), month.headLossM(), allowedM);
        }
    }

    public WearHistory {
        surveys = List.copyOf(surveys);
        months = List.copyOf(months);
        consistent = List.copyOf(consistent);
    }

    /** A sensor's constant error cancels in a trend but not against the bench, so a survey sets the log's level. */
    public static WearHistory of(
            List<Measurement> surveys, List<Measurement> months, Baseline baseline, WearRules rules) {
        Disagreement disagreement = surveys.stream()
                .flatMap(survey -> beside(survey, months, rules).stream())
                .reduce((earlier, later) -> later)
                .filter(pair -> Math.abs(pair.offsetM()) > pair.allowedM())
                .orElse(null);
        Stream<Measurement> levelled = months.stream()
                .map(month -> disagreement == null
                        ? month
                        : month.corrected(month.headLossM() - disagreement.offsetM(), 0, baseline));
        List<Measurement> consistent = Stream.concat(levelled, surveys.stream())
                .sorted(Comparator.comparing(Measurement::date))
                .toList();
        return new WearHistory(surveys, months, disagreement, keepingTheExact(consistent, baseline, rules));
    }

    /** A last, rough survey that agrees within its error with an exacter measurement before it confirms that one. */
    private static List<Measurement> keepingTheExact(List<Measurement> all, Baseline baseline, WearRules rules) {
        if (all.size() < 2) {
            return all;
        }
        Measurement last = all.get(all.size() - 1);
        Measurement before = all.get(all.size() - 2);
        boolean confirms = last.isSurvey()
                && daysApart(last, before) <= EXACT_DAYS
                && last.errorM(rules) > 1.5 * before.errorM(rules)
                && Math.abs(last.headLossM() - before.headLossM()) <= last.errorM(rules);
        return confirms
                ? Stream.concat(
                                all.stream().limit(all.size() - 1),
                                Stream.of(last.corrected(before.headLossM(), before.errorM(rules), baseline)))
                        .toList()
                : all;
    }

    /** The last measured state. */
    public @Nullable Measurement last() {
        return consistent.isEmpty() ? null : consistent.get(consistent.size() - 1);
    }

    /** Those that measured efficiency too, latest first. */
    public List<Measurement> withEfficiency() {
        return consistent.stream()
                .filter(measurement -> measurement.efficiency() != null)
                .sorted(Comparator.comparing(Measurement::date).reversed())
                .toList();
    }

    private static Optional<Disagreement> beside(Measurement survey, List<Measurement> months, WearRules rules) {
        return months.stream()
                .filter(month -> daysApart(survey, month) <= COMPARABLE_DAYS)
                .min(Comparator.comparingLong(month -> daysApart(survey, month)))
                .map(month -> new Disagreement(survey, month, Math.hypot(rules.agreementM(), survey.scatterM())));
    }

    private static long daysApart(Measurement one, Measurement other) {
        return Math.abs(ChronoUnit.DAYS.between(one.date(), other.date()));
    }
}
