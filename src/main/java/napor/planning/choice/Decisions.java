package napor.planning.choice;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import napor.calc.Message;
import napor.checks.Checks;
import napor.checks.WellChecks;
import napor.condition.Conditions;
import napor.condition.Decider;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.fleet.FleetWell;
import napor.energy.AssessedPeriod;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.planning.jobs.Job;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.web.Refusal;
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
        LocalDate asOf = wells.get(0).asOf();
        Map<Long, List<Job>> jobs =
                Job.ofWells(wells.stream().map(well -> well.well().id).toList(), asOf);
        Function<Well, List<OnOffer>> offered = energies.isEmpty() && jobs.isEmpty()
                ? well -> List.of()
                : offersOn(asOf, wells.get(0).settings());
        Map<Long, WellChecks> checked = checks.ofWells(wells);
        return wells.stream()
                .map(condition -> {
                    WellChecks wellChecks = Objects.requireNonNull(checked.get(condition.well().id));
                    WellVerdict verdict = WellVerdict.of(wellChecks);
                    Diagnosis diagnosis = Diagnosis.of(verdict.condition());
                    WellEnergy energy = energies.get(verdict.well().id);
                    List<OnOffer> offers = offered.apply(verdict.well());
                    WellChoice choice = choose(energy, diagnosis, offers, checked);
                    List<Job> own = jobs.getOrDefault(verdict.well().id, List.of());
                    Decision advice = JobRule.awaitingReading(own, condition)
                            .filter(any -> FleetWell.of(verdict.well()).inService())
                            .orElseGet(() -> DecisionRule.of(verdict, diagnosis, choice));
                    Job open = DecidedWell.openAmong(own, asOf);
                    return new DecidedWell(
                            verdict,
                            diagnosis,
                            wellChecks,
                            energy != null && energy.duty().isCurrent() ? energy : null,
                            choice,
                            advice,
                            open == null || !open.bindsOn(asOf)
                                    ? advice
                                    : JobRule.following(
                                            open,
                                            PricedPick.of(Pick.of(open), condition, choice, offers),
                                            advice,
                                            asOf),
                            own);
                })
                .toList();
    }

    /** The pumps and options for the duty of a period. The well's decision stays that of its state. */
    public @Nullable WellChoice choiceFor(DecidedWell well, AssessedPeriod asked) {
        if (!asked.to().equals(well.condition().asOf())) {
            return choiceFor(of(well.well(), asked.to()), asked);
        }
        List<WellCondition> one = List.of(well.condition());
        return asked.from() == null
                ? well.choice()
                : choose(
                        fleet.of(one, asked).get(well.well().id),
                        well.diagnosis(),
                        offersOn(asked.asOf(), well.condition().settings()).apply(well.well()),
                        checks.ofWells(one));
    }

    /** Refuses a pump that is neither in the catalogue nor in the store. */
    public PricedPick price(Pick pick, DecidedWell well, @Nullable WellChoice choice) {
        List<OnOffer> offers =
                offersOn(well.condition().asOf(), well.condition().settings()).apply(well.well());
        if ((pick.model() != null || pick.pump() != null) && pick.among(offers).isEmpty()) {
            throw pick.pump() != null
                    ? Refusal.badInput("pump", Message.of("job.noSuchSpare", pick.pump()))
                    : Refusal.badInput("model", Message.of("job.noSuchModel", String.valueOf(pick.model())));
        }
        return PricedPick.of(pick, well.condition(), choice, offers);
    }

    /** A job's work at the duty of a period. */
    public PricedPick price(Job job, DecidedWell well, @Nullable WellChoice choice) {
        return PricedPick.of(
                Pick.of(job),
                well.condition(),
                choice,
                offersOn(well.condition().asOf(), well.condition().settings()).apply(well.well()));
    }

    /** The pumps in the store that are promised to no well. */
    public List<OnOffer> freeSpares(LocalDate asOf, SettingValues settings) {
        Set<Long> promised = Job.promisedSpares(asOf).keySet();
        return onOffer.on(asOf, settings).stream()
                .filter(offer -> offer.spare() != null && !promised.contains(offer.key()))
                .toList();
    }

    /** A spare that is promised to one well is listed among every other's rejected pumps. */
    private Function<Well, List<OnOffer>> offersOn(LocalDate asOf, SettingValues settings) {
        List<OnOffer> all = onOffer.on(asOf, settings);
        Map<Long, Long> promised = Job.promisedSpares(asOf);
        Map<Long, List<OnOffer>> byHolder = new HashMap<>();
        return well -> promised.isEmpty()
                ? all
                : byHolder.computeIfAbsent(
                        promised.containsValue(well.id) ? well.id : 0L,
                        holder -> all.stream()
                                .map(offer -> promised.getOrDefault(offer.key(), holder)
                                                .equals(holder)
                                        ? offer
                                        : offer.promisedElsewhere())
                                .toList());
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
