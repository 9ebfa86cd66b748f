package napor.planning.choice;

import java.time.YearMonth;
import java.util.Comparator;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.diagnosis.Cause;
import napor.calc.economics.Investment;
import napor.calc.energy.Loss;
import napor.calc.energy.Position;
import napor.calc.wear.Verdict;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.WellEnergy;
import org.jspecify.annotations.Nullable;

/**
 * What to do at a well, and why.
 *
 * @param proposal null if the pump is to be kept, or if nothing on offer would serve
 */
public record Advice(Need need, @Nullable Proposal proposal, Message words) {
    /** What the well's state calls for, which decides the actions that may be advised. */
    public enum Need {
        /** A sound, matched pump. */
        NOTHING,
        /** Worn, misplaced or throttled, but fit to run: an action has to pay. */
        WHAT_PAYS,
        /** At a limit, or nearing one. */
        PUMP,
        /** The well is clogged, which no pump cures. */
        WELL
    }

    static Advice of(Demand demand, Verdict verdict, Diagnosis diagnosis, Proposals proposals) {
        WellEnergy energy = demand.energy();
        if (!energy.isCurrent()) {
            return new Advice(Need.NOTHING, null, Message.of("choice.advice.noPump"));
        }
        Need need = needOf(energy, verdict, diagnosis);
        if (need == Need.NOTHING) {
            return new Advice(
                    need,
                    null,
                    Message.of(verdict == Verdict.NO_DATA ? "choice.advice.unjudged" : "choice.advice.keep"));
        } else if (need == Need.WELL) {
            return new Advice(
                    need, proposals.of(Action.REGENERATE).orElse(null), Message.of("choice.advice.regenerate"));
        }
        Proposal best = proposals.open().stream()
                .filter(proposal -> serves(need, proposal, energy))
                .max(Comparator.comparingDouble(
                        proposal -> proposal.investment().netPresentValue()))
                .orElse(null);
        if (best == null) {
            return new Advice(
                    need, null, Message.of(need == Need.PUMP ? "choice.advice.tender" : "choice.advice.nothingPays"));
        }
        Message words = wordsFor(need, best, energy);
        double flowM3h = best.option().operation().flowM3h();
        return new Advice(
                need,
                best,
                flowM3h < demand.flowM3h()
                        ? Message.of("choice.advice.shortOfFlow", words, flowM3h, demand.flowM3h())
                        : words);
    }

    public Action action() {
        if (proposal != null) {
            return proposal.action();
        }
        return need == Need.WELL ? Action.REGENERATE : need == Need.PUMP ? Action.REPLACE : Action.KEEP;
    }

    /** Whether an action answers the need. */
    static boolean serves(Need need, Proposal proposal, WellEnergy energy) {
        Action action = proposal.action();
        return switch (need) {
            case NOTHING -> false;
            case WELL -> action == Action.REGENERATE;
            case WHAT_PAYS ->
                action != Action.KEEP
                        && proposal.investment().netPresentValue() > 0
                        && proposal.investment().cheapestMonth() != null;
            case PUMP ->
                action == Action.REPLACE
                        || (action == Action.REPAIR && runsInZone(proposal, energy))
                        || ((action == Action.SPEED_CONTROL || action == Action.OPEN_VALVE)
                                && !isWorn(energy.condition()));
        };
    }

    static Need needOf(WellEnergy energy, Verdict verdict, Diagnosis diagnosis) {
        if (diagnosis.mainCause() == Cause.WELL_CLOGGING
                || (diagnosis.needsRegeneration() && !isWorn(energy.condition()))) {
            return Need.WELL;
        } else if (verdict.isAtLeast(Verdict.PLAN_REPLACEMENT)) {
            return Need.PUMP;
        }
        return verdict == Verdict.WATCH || energy.conclusions().notableLosses().contains(Loss.THROTTLING)
                ? Need.WHAT_PAYS
                : Need.NOTHING;
    }

    private static boolean isWorn(WellCondition condition) {
        return condition.reasons().stream().anyMatch(reason -> reason.verdict().isAtLeast(Verdict.PLAN_REPLACEMENT));
    }

    /** A repair is wasted on a pump that was the wrong one to begin with. */
    private static boolean runsInZone(Proposal repair, WellEnergy energy) {
        Position position = energy.assessment().position();
        double flow = repair.option().operation().flowM3h()
                / energy.assessment().duty().speedRatio();
        return position != null
                && position.zone().contains(flow)
                && position.makersRange().allows(flow);
    }

    private static Message wordsFor(Need need, Proposal best, WellEnergy energy) {
        Investment money = best.investment();
        Double payback = money.paybackYears();
        Integer month = money.cheapestMonth();
        if (payback == null || money.netPresentValue() <= 0) {
            return Message.of("choice.advice.must", best.name(), money.cost(), energy.currency());
        }
        if (best.action() == Action.OPEN_VALVE) {
            return Message.of(
                    "choice.advice.valve",
                    best.option().operation().flowM3h(),
                    best.option().savingKwhPerYear(),
                    money.savingPerYear(),
                    energy.currency());
        }
        boolean later = need == Need.WHAT_PAYS && month != null && month > 0;
        return Message.of(
                later ? "choice.advice.later" : "choice.advice.now",
                best.name(),
                money.cost(),
                energy.currency(),
                best.option().savingKwhPerYear(),
                money.savingPerYear(),
                payback,
                YearMonth.from(energy.condition().asOf()).plusMonths(month == null ? 0 : month),
                best.isEstimated(energy) ? "≈\u00a0" : "");
    }
}
