package napor.planning.plan;

import java.time.temporal.ChronoUnit;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.condition.WellCondition;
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

    /** A well that must be acted on waits for nothing. Other work waits for its cheapest month, but not past a limit. */
    int earliestMonth(int planMonths) {
        Integer cheapest = proposal.investment().cheapestMonth();
        return choice.mustAct()
                ? 0
                : Math.min(Math.min(planMonths - 1, monthsToLimit()), cheapest == null ? planMonths : cheapest);
    }

    private int monthsToLimit() {
        WellCondition condition = choice.energy().condition();
        return Optional.ofNullable(condition.prognosis())
                .flatMap(prognosis -> prognosis.dayOfLoss(
                        prognosis.baseline().lossM(condition.rules().headLossLimitPct())))
                .map(day -> (int) Math.max(0, ChronoUnit.MONTHS.between(condition.asOf(), day)))
                .orElse(Integer.MAX_VALUE);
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
