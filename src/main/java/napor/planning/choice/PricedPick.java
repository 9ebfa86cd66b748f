package napor.planning.choice;

import java.util.List;
import napor.calc.Message;
import napor.condition.WellCondition;
import napor.planning.jobs.Job;
import napor.planning.jobs.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer's own choice would cost and save. What the portal cannot model still has a cost, but no saving.
 *
 * @param pick with its pump as the catalogue or the store spells it
 * @param objections what the portal has against it
 */
public record PricedPick(Pick pick, Remedy remedy, @Nullable Proposal proposal, List<Message> objections) {

    static PricedPick of(Pick pick, WellCondition condition, @Nullable WellChoice choice, List<OnOffer> offers) {
        OnOffer offer = pick.among(offers).orElse(null);
        if (offer != null) {
            Candidate tried = choice == null
                    ? null
                    : new PumpTrial(choice.demand(), choice.alternatives()).tried(offer, choice.checks());
            if (choice != null && tried != null && tried.worth() != null) {
                Proposal proposal = Proposal.replacing(tried, choice.alternatives());
                return new PricedPick(Pick.of(offer), proposal.remedy(), proposal, tried.reasons());
            }
            double priceOfPump =
                    offer.spare() == null ? ChoiceSettings.priceOf(offer.model(), condition.settings()) : 0;
            return unmodelled(
                    Pick.of(offer),
                    offer.spare() == null ? null : offer.spare().id,
                    ChoiceSettings.liftCost(condition.settings()) + priceOfPump,
                    tried == null ? List.of() : tried.reasons());
        }
        Proposal open = choice == null || !pick.action().isWork() || pick.model() != null
                ? null
                : choice.proposals().of(pick.action()).orElse(null);
        return open != null
                ? new PricedPick(Pick.of(open), open.remedy(), open, List.of())
                : unmodelled(
                        pick,
                        null,
                        ChoiceSettings.costOf(pick.action(), condition.current(), condition.settings()),
                        List.of());
    }

    private static PricedPick unmodelled(Pick pick, @Nullable Long spareId, double cost, List<Message> objections) {
        return new PricedPick(
                pick,
                new Remedy(
                        pick.action(),
                        Job.nameOf(pick.action(), pick.model(), pick.pump()),
                        pick.model(),
                        spareId,
                        cost,
                        null,
                        null,
                        null),
                null,
                objections);
    }
}
