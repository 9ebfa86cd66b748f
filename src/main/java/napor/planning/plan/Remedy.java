package napor.planning.plan;

import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.planning.choice.Candidate;
import napor.planning.choice.Proposal;
import org.jspecify.annotations.Nullable;

/**
 * An action that a plan may buy.
 *
 * @param model of the pump to put in, for a replacement
 * @param spareId that pump, if it is taken from the store
 * @param savingKwhPerYear with the half-width of its 90 % range
 * @param flowM3h the well's, afterwards
 */
public record Remedy(
        Action action,
        Message name,
        @Nullable String model,
        @Nullable Long spareId,
        double cost,
        Figure savingKwhPerYear,
        double savingPerYear,
        @Nullable Double paybackYears,
        double flowM3h,
        int earliestMonth) {

    static Remedy of(Proposal proposal, int earliestMonth) {
        Candidate candidate = proposal.candidate();
        return new Remedy(
                proposal.action(),
                proposal.name(),
                proposal.model(),
                candidate == null || candidate.offer().spare() == null
                        ? null
                        : Long.valueOf(candidate.offer().key()),
                proposal.option().cost(),
                proposal.option().savingKwhPerYear(),
                proposal.investment().savingPerYear(),
                proposal.investment().paybackYears(),
                proposal.option().operation().flowM3h(),
                earliestMonth);
    }
}
