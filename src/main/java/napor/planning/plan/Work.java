package napor.planning.plan;

import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.planning.choice.Advice;
import napor.planning.choice.Proposal;
import napor.planning.choice.WellChoice;
import napor.registry.Well;

/** One action at one well. */
public record Work(WellChoice choice, Proposal proposal) {
    public Well well() {
        return choice.well();
    }

    public double cost() {
        return proposal.option().cost();
    }

    public double savingKwhPerYear() {
        return proposal.option().savingKwhPerYear();
    }

    public double savingPerYear() {
        return proposal.investment().savingPerYear();
    }

    /** A well that must be acted on waits for nothing. Nor does a pump nearing a limit wait past the plan's months. */
    int earliestMonth(int planMonths) {
        Integer cheapest = proposal.investment().cheapestMonth();
        return choice.mustAct() ? 0 : Math.min(planMonths - 1, cheapest == null ? planMonths : cheapest);
    }

    /** Why it is in the plan. */
    public Message reason() {
        if (choice.advice().need() == Advice.Need.WELL) {
            return Message.of("plan.reason.clogged");
        }
        return choice.verdict().verdict().isAtLeast(Verdict.WATCH)
                ? choice.verdict().judgement().mainReason()
                : Message.of("plan.reason.throttled");
    }
}
