package napor.planning.plan;

import napor.calc.Message;
import napor.calc.choice.Action;
import napor.planning.choice.Candidate;
import napor.planning.choice.Proposal;
import napor.planning.choice.WellChoice;
import org.jspecify.annotations.Nullable;

/**
 * An action that a plan may buy.
 *
 * @param model of the pump to put in, for a replacement
 * @param spareId that pump, if it is taken from the store
 * @param flowM3h the well's, afterwards
 */
public record Remedy(
        Action action,
        Message name,
        @Nullable String model,
        @Nullable Long spareId,
        double cost,
        double savingKwhPerYear,
        double savingPerYear,
        @Nullable Double paybackYears,
        boolean estimated,
        double flowM3h,
        int earliestMonth) {

    static Remedy of(WellChoice choice, Proposal proposal, int earliestMonth) {
        Candidate candidate = proposal.candidate();
        return new Remedy(
                proposal.action(),
                proposal.name(),
                candidate == null ? null : candidate.offer().model().name,
                candidate == null || candidate.offer().spare() == null
                        ? null
                        : Long.valueOf(candidate.offer().key()),
                proposal.option().cost(),
                proposal.option().savingKwhPerYear(),
                proposal.investment().savingPerYear(),
                proposal.investment().paybackYears(),
                choice.isEstimated(proposal),
                proposal.option().operation().flowM3h(),
                earliestMonth);
    }
}
