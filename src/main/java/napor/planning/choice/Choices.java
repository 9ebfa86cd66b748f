package napor.planning.choice;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import napor.calc.wear.WearRules;
import napor.checks.Checks;
import napor.checks.WellChecks;
import napor.condition.StoredReadings;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnoses;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.Asked;
import napor.energy.Catalogue;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.planning.WellVerdict;

/** Chooses pumps for wells, in a fixed number of queries. */
@Singleton
public class Choices {
    private final FleetEnergy fleet;
    private final Diagnoses diagnoses;
    private final StoredReadings readings;
    private final Checks checks;

    private interface Shortlist {
        boolean has(OnOffer offer, Advice.Need need, Demand demand);
    }

    Choices(FleetEnergy fleet, Diagnoses diagnoses, StoredReadings readings, Checks checks) {
        this.fleet = fleet;
        this.diagnoses = diagnoses;
        this.readings = readings;
        this.checks = checks;
    }

    /** For the last four weeks with data, or the last survey; empty if the well's required head is unknown. */
    public Optional<WellChoice> of(WellVerdict well) {
        return of(List.of(well), Asked.latest(well.condition().asOf())).stream().findFirst();
    }

    /** In the order given, without the wells whose required head is unknown. The verdicts are as of the period's end. */
    public List<WellChoice> of(List<WellVerdict> wells, Asked asked) {
        return of(wells, asked, (offer, need, demand) -> true);
    }

    /** For the latest duty, with only the pumps that a plan could put in. */
    public List<WellChoice> forPlan(List<WellVerdict> wells, LocalDate asOf) {
        return of(
                wells,
                Asked.latest(asOf),
                (offer, need, demand) ->
                        (need == Advice.Need.PUMP || need == Advice.Need.WHAT_PAYS) && Trial.maySuit(offer, demand));
    }

    /** The ids of the pumps in store that could be installed. */
    public List<Long> spares(LocalDate asOf, WearRules rules) {
        return OnOffer.all(Catalogue.EMPTY, readings, asOf, rules).stream()
                .filter(offer -> offer.baseline() != null)
                .map(OnOffer::key)
                .toList();
    }

    private List<WellChoice> of(List<WellVerdict> wells, Asked asked, Shortlist tried) {
        if (wells.isEmpty()) {
            return List.of();
        }
        List<WellCondition> conditions =
                wells.stream().map(WellVerdict::condition).toList();
        WearRules rules = conditions.get(0).rules();
        Catalogue catalogue = Catalogue.load(rules);
        Map<Long, WellEnergy> energies = fleet.of(conditions, asked, catalogue);
        List<OnOffer> offers = OnOffer.all(catalogue, readings, asked.asOf(), rules);
        List<Diagnosis> diagnosed = diagnoses.of(conditions);
        Map<Long, WellChecks> checked = checks.ofWells(conditions);
        List<WellChoice> choices = new ArrayList<>();
        for (int index = 0; index < wells.size(); index++) {
            Long id = wells.get(index).well().id;
            WellEnergy energy = energies.get(id);
            Demand demand = energy == null ? null : Demand.of(energy);
            if (demand != null) {
                Advice.Need need =
                        Advice.needOf(demand.energy(), wells.get(index).verdict(), diagnosed.get(index));
                choices.add(WellChoice.of(
                        wells.get(index),
                        diagnosed.get(index),
                        demand,
                        offers.stream()
                                .filter(offer -> tried.has(offer, need, demand))
                                .toList(),
                        Objects.requireNonNull(checked.get(id))));
            }
        }
        return choices;
    }
}
