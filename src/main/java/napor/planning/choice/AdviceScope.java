package napor.planning.choice;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.condition.view.ConditionView;
import napor.energy.AssessedPeriod;
import napor.planning.jobs.Job;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * The day, the period and the forecast's horizons that were on the screen. A decision and its document keep them.
 *
 * @param monthsAhead empty for the usual horizons
 */
public record AdviceScope(AssessedPeriod period, List<Integer> monthsAhead) {

    private static final int MOST_HORIZONS = 4;
    private static final int MOST_MONTHS = 240;

    public static AdviceScope latest(LocalDate asOf) {
        return new AdviceScope(AssessedPeriod.latest(asOf), List.of());
    }

    /** Reads {@code asOf}, {@code from}, {@code to} and {@code months}. */
    public static AdviceScope in(Address address) {
        return new AdviceScope(AssessedPeriod.in(address), horizons(address.parameter("months")));
    }

    public static AdviceScope in(Form form) {
        Address typed = Address.of("/");
        for (String name : List.of("asOf", "from", "to", "months")) {
            typed = typed.with(name, form.typed(name));
        }
        return in(typed);
    }

    public LocalDate asOf() {
        return period.asOf();
    }

    public List<Integer> horizons() {
        return monthsAhead.isEmpty() ? ConditionView.USUAL_MONTHS : monthsAhead;
    }

    /** What this one leaves open is as it was when the job was chosen. */
    public AdviceScope orAsIn(@Nullable Job job) {
        if (job == null) {
            return this;
        }
        LocalDate to = job.periodTo == null || job.periodTo.isAfter(asOf()) ? asOf() : job.periodTo;
        return new AdviceScope(
                period.equals(AssessedPeriod.latest(asOf())) ? new AssessedPeriod(job.periodFrom, to, asOf()) : period,
                monthsAhead.isEmpty() ? horizons(job.horizons) : monthsAhead);
    }

    public Address at(String path) {
        return Address.of(path)
                .with("asOf", asOf())
                .with("from", period.from())
                .with("to", ownEnd())
                .with("months", typedHorizons());
    }

    /** One of a well's pages, for the same scope. */
    public String of(Well well, String page) {
        return at("/wells/" + well.id + "/" + page).toString();
    }

    /** For a form's hidden fields, apart from the day. */
    public List<Map.Entry<String, String>> fields() {
        return List.copyOf(at("/").with("asOf", null).parameters().entrySet());
    }

    void keepIn(Job job) {
        job.periodFrom = period.from();
        job.periodTo = ownEnd();
        job.horizons = Typed.text(typedHorizons());
    }

    private @Nullable LocalDate ownEnd() {
        return period.from() == null && period.to().equals(asOf()) ? null : period.to();
    }

    private String typedHorizons() {
        return monthsAhead.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Whole months, as in "6 12 24" or "6, 12, 24". */
    private static List<Integer> horizons(@Nullable String typed) {
        List<Integer> months = Objects.requireNonNullElse(typed, "")
                .replaceAll("[\\s,;]+", "\n")
                .lines()
                .map(word -> Typed.whole("months", word, 1, MOST_MONTHS))
                .filter(Objects::nonNull)
                .map(Long::intValue)
                .distinct()
                .sorted()
                .toList();
        if (months.size() > MOST_HORIZONS) {
            throw Refusal.badInput("months", Message.of("wellPage.tooManyHorizons", MOST_HORIZONS));
        }
        return months;
    }
}
