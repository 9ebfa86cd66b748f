package napor.planning.choice;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Nameplate;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineChoice;
import napor.calc.wear.Rig;
import napor.calc.wear.WearRules;
import napor.condition.wear.PumpPast;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/**
 * A pump that could be installed: a model to buy, or a spare in store.
 *
 * @param baseline null if nothing tells its curve
 * @param unusable why it cannot be judged at all
 */
public record OnOffer(
        PumpModel model,
        @Nullable Pump spare,
        @Nullable Baseline baseline,
        @Nullable Message unusable) {
    /** Tells it from all others in an address. */
    public long key() {
        return spare == null ? model.id : spare.id;
    }

    public Message name() {
        return spare == null ? Message.verbatim(model.name) : Message.of("choice.spare", model.name, spare.number);
    }

    static OnOffer of(PumpModel model, @Nullable Pump spare, @Nullable Baseline baseline) {
        return new OnOffer(model, spare, baseline, baseline == null ? Message.of("choice.reject.noCurve") : null);
    }

    OnOffer promisedElsewhere() {
        return new OnOffer(model, spare, null, Message.of("choice.reject.promised"));
    }

    Nameplate nameplate() {
        Double motorKw = spare == null ? model.motorPowerKw : spare.ratedMotorKw();
        Double motorPct = spare == null ? model.motorEfficiencyPct : spare.ratedMotorEfficiencyPct();
        return new Nameplate(
                model.makersRange(),
                motorKw == null ? null : Rig.inputAtRatingKw(motorKw, motorPct),
                baseline == null ? 0 : baseline.errorShare());
    }

    static Optional<OnOffer> spare(PumpPast past, List<Installation> installations, LocalDate asOf, WearRules rules) {
        Pump pump = past.pump();
        LocalDate removed = installations.stream()
                .map(each -> each.removedOn)
                .filter(Objects::nonNull)
                .filter(day -> !day.isAfter(asOf))
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (removed == null && past.benchTests().isEmpty() && !installations.isEmpty()) {
            // All that is known of it comes after the day, so it may not have been bought yet.
            return Optional.empty();
        }
        Baseline baseline = BaselineChoice.of(
                        asOf,
                        past.benchTests(),
                        past.repairs(),
                        List.of(),
                        past.ofModel(),
                        pump.model.ratedFlowM3h,
                        rules.zone())
                .baseline();
        LocalDate tested = baseline == null ? null : baseline.date();
        boolean stateKnown = removed == null
                || (tested != null && !tested.isBefore(removed))
                || past.repairs().stream().anyMatch(day -> !day.isBefore(removed));
        return Optional.of(
                stateKnown || removed == null
                        ? of(pump.model, pump, baseline)
                        : new OnOffer(pump.model, pump, null, Message.of("choice.reject.untested", removed)));
    }
}
