package napor.planning.choice;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.checks.Checks;
import napor.checks.WellChecks;
import napor.condition.Conditions;
import napor.condition.Decider;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.AssessedPeriod;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** Decides wells, in a fixed number of queries. */
@Singleton
public class Decisions implements Decider {
    private final Conditions conditions;

    private final FleetEnergy fleet;
    private final Checks checks;
    private final PumpsOnOffer onOffer;

    Decisions(Conditions conditions, FleetEnergy fleet, Checks checks, PumpsOnOffer onOffer) {
        this.conditions = conditions;

        this.fleet = fleet;
        this.checks = checks;
        this.onOffer = onOffer;
    }

    public DecidedWell of(Well well, LocalDate asOf) {
        return on(List.of(conditions.of(well, asOf))).get(0);
    }

    /** Of conditions on one day, in the order given. */
    public List<DecidedWell> on(List<WellCondition> wells) {
        if (wells.isEmpty()) {
            return List.of();
        }
        Map<Long, WellEnergy> energies =
                fleet.of(wells, AssessedPeriod.latest(wells.get(0).asOf()));
        List<OnOffer> offers = energies.isEmpty()
                ? List.of()
                : onOffer.on(wells.get(0).asOf(), wells.get(0).settings());
        Map<Long, WellChecks> checked = checks.ofWells(wells);
        return wells.stream()
                .map(condition -> {
                    WellChecks own = Objects.requireNonNull(checked.get(condition.well().id));
                    WellVerdict verdict = WellVerdict.of(own);
                    Diagnosis diagnosis = Diagnosis.of(verdict.condition());
                    WellEnergy energy = energies.get(verdict.well().id);
                    WellChoice choice = choose(energy, diagnosis, offers, checked);
                    return new DecidedWell(
                            verdict,
                            diagnosis,
                            own,
                            energy != null && energy.duty().isCurrent() ? energy : null,
                            choice,
                            DecisionRule.of(verdict, diagnosis, choice));
                })
                .toList();
    }

    /** The pumps and options for the duty of a period. The well's decision stays that of its state. */
    public @Nullable WellChoice choiceFor(DecidedWell well, AssessedPeriod asked) {
        List<WellCondition> one = List.of(well.condition());
        return asked.from() == null
                ? well.choice()
                : choose(
                        fleet.of(one, asked).get(well.well().id),
                        well.diagnosis(),
                        onOffer.on(asked.asOf(), well.condition().settings()),
                        checks.ofWells(one));
    }

    @Override
    public Headline headlineOf(WellCondition condition) {
        return on(List.of(condition)).get(0).headline();
    }

    private static @Nullable WellChoice choose(
            @Nullable WellEnergy energy, Diagnosis diagnosis, List<OnOffer> offers, Map<Long, WellChecks> checked) {
        Demand demand = energy == null ? null : Demand.of(energy);
        return demand == null
                ? null
                : WellChoice.of(
                        diagnosis,
                        demand,
                        offers,
                        Objects.requireNonNull(checked.get(demand.energy().well().id)));
    }
}
