package napor.planning.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.condition.view.Cells;
import napor.planning.choice.Candidate;
import napor.planning.choice.ChoiceSettings;
import napor.planning.choice.ChoiceTables;
import napor.planning.choice.Decision;
import napor.planning.choice.WellChoice;
import napor.web.Texts;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The part of a recommendation that spends money: the required duty, the best candidates and the options. */
public record Purchase(
        WellChoice choice, Decision decision, @Nullable Candidate chosen, Texts texts) {
    private static final int MOST_CANDIDATES = 3;

    public Message duty() {
        return choice.demand().words();
    }

    /** The readings that the figures rest on. */
    public Message basis() {
        return Message.of("recommendation.basis", choice.energy().source().name());
    }

    /** None for a sound pump, nor for a clogged well. */
    public @Nullable Table candidates() {
        return best().isEmpty() ? null : tables().candidates(best(), candidate -> null);
    }

    public @Nullable Table options() {
        return (!decision.action().isWork() && chosen == null)
                        || choice.proposals().open().size() < 2
                ? null
                : tables().options();
    }

    /** What was estimated, and the prices and terms used. */
    public List<Message> terms() {
        List<Message> terms = new ArrayList<>(tables().cautions(best()));
        if (options() != null || candidates() != null) {
            terms.add(Message.of("recommendation.estimates"));
            terms.addAll(ChoiceSettings.stated(choice.energy().condition().settings()));
        }
        return terms;
    }

    /** The engineer's pump first. */
    private List<Candidate> best() {
        boolean wantsPump = chosen != null || (decision.action().isWork() && decision.action() != Action.REGENERATE);
        Stream<Candidate> others = choice.suited().stream()
                .filter(each ->
                        chosen == null || each.offer().key() != chosen.offer().key());
        return wantsPump
                ? Stream.concat(Stream.ofNullable(chosen), others)
                        .limit(MOST_CANDIDATES)
                        .toList()
                : List.of();
    }

    private ChoiceTables tables() {
        return new ChoiceTables(choice, decision, new Cells(texts));
    }
}
