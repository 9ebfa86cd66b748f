package napor.planning.choice;

import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.choice.Option;
import napor.calc.economics.Investment;
import napor.planning.jobs.Remedy;
import napor.registry.Pump;
import org.jspecify.annotations.Nullable;

/**
 * One thing that could be done at a well, worked out.
 *
 * @param candidate the pump to put in, for a replacement; null also where one has to be tendered for
 * @param fit how the well would then run
 */
public record Proposal(
        Option option,
        Message name,
        @Nullable Candidate candidate,
        @Nullable Fit fit) {
    static Proposal replacing(Candidate candidate, Alternatives alternatives) {
        Candidate.Worth worth = candidate.accepted();
        return new Proposal(
                alternatives.replace(worth.well(), candidate.offer().nameplate().curveErrorShare(), worth.cost()),
                Message.of("choice.replaceWith", candidate.offer().name()),
                candidate,
                candidate.fit());
    }

    public Action action() {
        return option.action();
    }

    public Investment investment() {
        return option.investment();
    }

    public @Nullable String model() {
        return candidate == null ? null : candidate.offer().model().name;
    }

    public Remedy remedy() {
        Pump spare = candidate == null ? null : candidate.offer().spare();
        return new Remedy(
                action(),
                name,
                model(),
                spare == null ? null : spare.id,
                option.cost(),
                option.savingKwhPerYear(),
                investment().savingPerYear(),
                option.operation().flowM3h());
    }

    /** Whether the well would then keep every limit and give the required flow. */
    boolean suits() {
        return fit != null && fit.suitability() == Fit.Suitability.SUITS;
    }
}
