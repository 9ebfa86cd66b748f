package napor.checks;

import java.util.Comparator;
import java.util.List;
import napor.calc.Message;
import napor.calc.working.Finding;

/**
 * The result of one check.
 *
 * @param details what was found, with its numbers and limits
 * @param origins where its data came from
 */
public record Check(
        CheckKind kind, CheckOutcome outcome, List<Message> details, List<Datum> missing, List<Message> origins) {

    public Check {
        details = List.copyOf(details);
        missing = List.copyOf(missing);
        origins = origins.stream().distinct().toList();
    }

    /** Failed if any finding is. Those that failed come first. */
    static Check of(CheckKind kind, List<Finding> findings, List<Message> origins) {
        List<Message> details = findings.stream()
                .sorted(Comparator.comparing(Finding::tone))
                .map(Finding::message)
                .toList();
        return new Check(
                kind,
                findings.stream().anyMatch(Finding::failed) ? CheckOutcome.FAILED : CheckOutcome.PASSED,
                details,
                List.of(),
                origins);
    }

    static Check lacking(CheckKind kind, String... names) {
        return lacking(kind, List.of(names), List.of());
    }

    static Check lacking(CheckKind kind, List<String> names, List<Message> details) {
        return new Check(
                kind,
                CheckOutcome.NEEDS_DATA,
                details,
                names.stream().distinct().map(Datum::new).toList(),
                List.of());
    }

    public boolean failed() {
        return outcome == CheckOutcome.FAILED;
    }

    /** What it found first, or what it lacks. */
    public Message gist() {
        return missing.isEmpty()
                ? details.get(0)
                : Message.of("check.lacks", missing.stream().map(Datum::label).toList());
    }

    /** Its name and its gist. */
    public Message summary() {
        return Message.of("check.summary", kind, gist());
    }
}
