package napor.planning.choice;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.choice.Action;
import napor.planning.jobs.Job;
import napor.registry.Names;
import napor.web.Address;
import napor.web.Refusal;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/**
 * An action as an engineer names it.
 *
 * @param model to buy, for a replacement
 * @param pump the inventory number of a spare to put in
 */
public record Pick(
        Action action, @Nullable String model, @Nullable String pump) {

    /** From the fields of a form or of the API. A pump alone says that it is a replacement. */
    public static Pick typed(@Nullable String action, @Nullable String model, @Nullable String pump) {
        Action named = Typed.choice("action", action, Action.values());
        Pick pick = new Pick(named == null ? Action.REPLACE : named, Typed.text(model), Typed.text(pump));
        boolean namesPump = pick.model != null || pick.pump != null;
        if (named == null && !namesPump) {
            throw Refusal.badInput("action", Message.of("form.required"));
        } else if (namesPump && pick.action != Action.REPLACE) {
            throw Refusal.badInput(pick.pump == null ? "model" : "pump", Message.of("job.pumpOnlyToReplace"));
        }
        return pick;
    }

    public static Pick of(Job job) {
        return new Pick(Objects.requireNonNull(job.action), job.model, job.spareNumber);
    }

    public static Pick of(Decision decision) {
        return decision.proposal() == null ? new Pick(decision.action(), null, null) : of(decision.proposal());
    }

    static Pick of(Proposal proposal) {
        return proposal.candidate() == null
                ? new Pick(proposal.action(), null, null)
                : of(proposal.candidate().offer());
    }

    static Pick of(OnOffer offer) {
        return new Pick(Action.REPLACE, offer.model().name, offer.spare() == null ? null : offer.spare().number);
    }

    public Address at(Address address) {
        return address.with("action", Typed.code(action))
                .with("model", pump == null ? model : null)
                .with("pump", pump);
    }

    /** A model is found by its own name first, and then by its designation. */
    Optional<OnOffer> among(List<OnOffer> offers) {
        if (pump != null) {
            return offers.stream()
                    .filter(offer ->
                            offer.spare() != null && offer.spare().matchKey().equals(Names.key(pump)))
                    .findFirst();
        } else if (model == null) {
            return Optional.empty();
        }
        List<OnOffer> models =
                offers.stream().filter(offer -> offer.spare() == null).toList();
        return models.stream()
                .filter(offer -> offer.model().name.equals(model))
                .findFirst()
                .or(() -> models.stream()
                        .filter(offer -> offer.model().matchKey().equals(Names.key(model)))
                        .findFirst())
                .or(() -> Designation.in(model)
                        .flatMap(named -> models.stream()
                                .filter(offer -> offer.model().matchKey().equals(Names.key(named.name())))
                                .findFirst()));
    }
}
