package napor.planning.plan;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.economics.Allocation;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Offer;
import napor.calc.economics.WorkSchedule;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.WellQuery;
import napor.energy.EnergySettings;
import napor.planning.choice.ChoiceSettings;
import napor.registry.Intake;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Makes the fleet's plan. */
@Singleton
public class Planner {
    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final Settings settings;

    Planner(FleetWells fleet, FleetSummaries summaries, Settings settings) {
        this.fleet = fleet;
        this.summaries = summaries;
        this.settings = settings;
    }

    /** For one intake, or with null for all. */
    public Plan of(@Nullable Intake intake, @Nullable Double budget, LocalDate asOf) {
        WellQuery wells =
                WellQuery.visible().ofIntake(intake == null ? null : intake.id).inService();
        SettingValues values = settings.current();
        List<WellNeed> judged = summaries.of(Edition.of(asOf), wells).figures(WellNeed.STORED).stream()
                .sorted(WellNeed.MOST_URGENT_FIRST)
                .toList();
        List<Allocation.Need<Work>> needs = new ArrayList<>();
        List<WellNeed> withoutRemedy = new ArrayList<>();
        Set<Long> sparesTaken = new HashSet<>();
        for (WellNeed need : judged) {
            List<Offer<Work>> offers = offers(need, sparesTaken);
            if (!offers.isEmpty()) {
                needs.add(new Allocation.Need<>(need.mustAct(), offers));
            } else if (need.mustAct()) {
                withoutRemedy.add(need);
            }
        }
        Allocation<Work> all = new Allocation<>(
                needs.stream().map(need -> need.offers().get(0)).toList(), List.of(), true);
        Allocation<Work> bought = budget == null || budget >= all.totalCost() ? all : Allocation.of(needs, budget);
        List<Long> judgedIds = judged.stream().map(need -> need.well().id()).toList();
        return new Plan(
                asOf,
                budget,
                values,
                schedule(bought.chosen().stream().map(Offer::action).toList(), judged, (int)
                        values.of(ChoiceSettings.JOBS_PER_MONTH)),
                departures(judged, all, bought, values.of(EnergySettings.CURRENCY)),
                bought.unfunded().stream().map(Offer::action).toList(),
                withoutRemedy,
                fleet.list(wells.except(judgedIds)),
                !judged.isEmpty(),
                bought.totalCost(),
                all.totalCost(),
                bought.provenBest());
    }

    /** Each well whose work is not its own decision: its spare went to a more urgent well, or the money ran out. */
    private static List<Message> departures(
            List<WellNeed> judged, Allocation<Work> all, Allocation<Work> bought, String currency) {
        Map<Long, Remedy> unlimited = byWell(all.chosen());
        Map<Long, Remedy> chosen = byWell(bought.chosen());
        Map<Long, Remedy> unfunded = byWell(bought.unfunded());
        List<Message> departures = new ArrayList<>();
        for (WellNeed need : judged) {
            long id = need.well().id();
            Remedy decided = need.remedies().isEmpty() ? null : need.remedies().get(0);
            Remedy planned = chosen.get(id);
            if (decided != null && !decided.equals(planned) && !unfunded.containsKey(id)) {
                boolean forSpare = !decided.equals(unlimited.get(id));
                departures.add(Message.of(
                        forSpare ? "plan.departs.spare" : "plan.departs.budget",
                        need.well().label(),
                        decided.name(),
                        decided.cost(),
                        currency,
                        planned == null
                                ? Message.of("plan.departs.leftOut")
                                : Message.of("plan.departs.instead", planned.name(), planned.cost(), currency)));
            }
        }
        return departures;
    }

    private static Map<Long, Remedy> byWell(List<Offer<Work>> offers) {
        return offers.stream()
                .map(Offer::action)
                .collect(Collectors.toMap(work -> work.well().id(), Work::remedy));
    }

    /** A spare can go into one well only, so it is offered to the most urgent well that decided on it. */
    private static List<Offer<Work>> offers(WellNeed need, Set<Long> sparesTaken) {
        List<Offer<Work>> offers = new ArrayList<>();
        for (Remedy remedy : need.remediesWithout(sparesTaken)) {
            offers.add(new Offer<>(new Work(need, remedy), remedy.cost(), remedy.savingPerYear()));
            if (remedy.spareId() != null) {
                sparesTaken.add(remedy.spareId());
            }
        }
        return offers;
    }

    /** Opening a valve takes no crew and stops no well, so it is done at once. */
    private static List<WorkSchedule.Slot<Work>> schedule(List<Work> works, List<WellNeed> judged, int jobsPerMonth) {
        Predicate<Work> atOnce = work -> work.remedy().action() == Action.OPEN_VALVE;
        List<WorkSchedule.Slot<Work>> slots = new ArrayList<>(WorkSchedule.of(
                jobs(works.stream().filter(atOnce.negate()).toList()), spareFlows(judged), jobsPerMonth));
        works.stream().filter(atOnce).forEach(work -> slots.add(new WorkSchedule.Slot<>(work, 0, 0)));
        slots.sort(Comparator.comparingInt(WorkSchedule.Slot::month));
        return slots;
    }

    /** Urgent work in its order, then the rest by what each month of delay costs. */
    private static List<WorkSchedule.Job<Work>> jobs(List<Work> works) {
        return works.stream()
                .sorted(Comparator.comparingDouble(
                        work -> work.need().mustAct() ? Double.NEGATIVE_INFINITY : -work.savingPerYear()))
                .map(work -> new WorkSchedule.Job<>(
                        work,
                        work.well().intakeId(),
                        work.remedy().earliestMonth(),
                        work.need().supply().flowM3h(),
                        work.remedy().flowM3h()))
                .toList();
    }

    /** What each intake's wells can give together, less its required flow; failing that, less its mean output. */
    private static Map<Long, Double> spareFlows(List<WellNeed> judged) {
        Map<Long, Double> spare = new HashMap<>();
        for (WellNeed need : judged) {
            WellNeed.Supply supply = need.supply();
            Double required = supply.intakeRequiredM3h();
            double output = required == null ? supply.volumeM3PerDay() / DayProfile.HOURS : 0;
            spare.putIfAbsent(need.well().intakeId(), required == null ? 0 : -required);
            spare.merge(need.well().intakeId(), supply.flowM3h() - output, Double::sum);
        }
        return spare;
    }
}
