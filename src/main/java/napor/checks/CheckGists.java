package napor.checks;

import java.util.List;
import napor.calc.Message;
import napor.condition.fleet.SummaryList;

/** What the fleet's list of checks says of a well. */
public record CheckGists(List<Gist> all) {
    static final SummaryList.Part<CheckGists> STORED = new SummaryList.Part<>("checks", CheckGists.class);

    public record Gist(CheckKind kind, CheckOutcome outcome, Message found) {}

    public static CheckGists of(WellChecks checks) {
        return new CheckGists(checks.all().stream()
                .map(check -> new Gist(check.kind(), check.outcome(), check.gist()))
                .toList());
    }

    public int failed() {
        return (int) all.stream()
                .filter(gist -> gist.outcome() == CheckOutcome.FAILED)
                .count();
    }
}
