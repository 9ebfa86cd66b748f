package napor.planning.choice;

import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Option;
import napor.calc.economics.Investment;
import napor.energy.WellEnergy;
import org.jspecify.annotations.Nullable;

/**
 * One thing that could be done at a well, worked out.
 *
 * @param candidate the pump to put in, for a replacement
 */
public record Proposal(
        Option option, Message name, @Nullable Candidate candidate) {
    static Proposal of(Option option) {
        return new Proposal(option, Message.naming(option.action()), null);
    }

    static Proposal replacing(Candidate candidate, Alternatives alternatives) {
        Candidate.Worth worth = candidate.accepted();
        return new Proposal(
                alternatives.replace(worth.setup(), worth.cost()),
                Message.of("choice.replaceWith", candidate.offer().name()),
                candidate);
    }

    public Action action() {
        return option.action();
    }

    public Investment investment() {
        return option.investment();
    }

    boolean isEstimated(WellEnergy energy) {
        return candidate == null
                ? energy.yearIsEstimated()
                : candidate.accepted().estimated();
    }
}
