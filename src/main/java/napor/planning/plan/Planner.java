package napor.planning.plan;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.condition.fleet.WellSummary;
import napor.energy.EnergySettings;
import napor.energy.pages.PlannedMeasures;
import napor.energy.pages.PlannedMeasures.PlannedMeasure;
import napor.planning.choice.ChoiceSettings;
import napor.planning.jobs.Remedy;
import napor.registry.Intake;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Makes the fleet's plan. */
@Singleton
public class Planner implements PlannedMeasures {
    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final Settings settings;

    private final YearBudgets years;

    Planner(FleetWells fleet, FleetSummaries summaries, Settings settings, YearBudgets years) {
        this.years = years;
        this.fleet = fleet;
        this.summaries = summaries;
        this.settings = settings;
    }

    @Override
    public List<PlannedMeasure> on(LocalDate asOf) {
        return of(null, null, null, asOf).items().stream()
                .map(WorkSchedule.Slot::work)
                .map(work -> new PlannedMeasure(
                        work.well().label(),
                        work.remedy().name(),
                        work.cost(),
                        work.remedy().savingKwhPerYear()))
                .toList();
    }

    /** For one intake, or with null for all; for one year, or with null for as long as the work takes. */
    public Plan of(@Nullable Intake intake, @Nullable Double budget, @Nullable Integer year, LocalDate asOf) {
        WellQuery wells =
                WellQuery.visible().ofIntake(intake == null ? null : intake.id).inService();
        SettingValues values = settings.current();
        SummaryList found = summaries.of(Edition.of(asOf), wells);
        List<WellNeed> judged = WellSummary.mostPressingFirst(found).figures(WellNeed.STORED);
        int firstMonth = year == null
                ? 0
                : (int) Math.max(0, ChronoUnit.MONTHS.between(YearMonth.from(asOf), YearMonth.of(year, 1)));
        int lastMonth = year == null
                ? Integer.MAX_VALUE
                : (int) ChronoUnit.MONTHS.between(YearMonth.from(asOf), YearMonth.of(year, 12));
        List<WellNeed> due = judged.stream()
                .filter(need -> need.dueInMonths() <= lastMonth)
                .sorted(Comparator.comparing(need -> need.job() == null))
                .toList();

        List<Allocation.Need<Work>> needs = new ArrayList<>();
        List<WellNeed> withoutRemedy = new ArrayList<>();
        Set<Long> sparesTaken = new HashSet<>();
        for (WellNeed need : due) {
            List<Offer<Work>> offers = offers(need, sparesTaken);
            if (!offers.isEmpty()) {
                needs.add(new Allocation.Need<>(need.comesFirst(), offers));
            } else if (need.mustAct()) {
                withoutRemedy.add(need);
            }
        }
        Allocation<Work> all = new Allocation<>(
                needs.stream().map(need -> need.offers().get(0)).toList(), List.of(), true);
        Allocation<Work> bought = budget == null || budget >= all.totalCost() ? all : Allocation.of(needs, budget);
        List<Long> judgedIds = judged.stream().map(need -> need.well().id()).toList();
        List<WorkSchedule.Slot<Work>> slots =
                schedule(bought.chosen().stream().map(Offer::action).toList(), judged, firstMonth, (int)
                        values.of(ChoiceSettings.JOBS_PER_MONTH));
        List<WorkSchedule.Slot<Work>> items =
                slots.stream().filter(slot -> slot.month() <= lastMonth).toList();
        long notYetDue = judged.stream()
                .filter(need ->
                        need.dueInMonths() > lastMonth && !need.remedies().isEmpty())
                .count();
        return new Plan(
                asOf,
                budget,
                values,
                items,
                departures(due, all, bought, values.of(EnergySettings.CURRENCY)),
                bought.unfunded().stream().map(Offer::action).toList(),
                withoutRemedy,
                fleet.list(wells.except(judgedIds)),
                !judged.isEmpty(),
                items.stream()
                        .map(slot -> BigDecimal.valueOf(slot.work().cost()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue(),
                all.totalCost(),
                bought.provenBest(),
                year == null ? null : years.of(year, asOf, wells, found, values),
                slots.size() - items.size() + (int) notYetDue);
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
            offers.add(new Offer<>(new Work(need, remedy), remedy.cost(), remedy.worthPerYear()));
            if (remedy.spareId() != null) {
                sparesTaken.add(remedy.spareId());
            }
        }
        return offers;
    }

    /**
     * In the wells' own order, in which the first never waits for another. A job keeps the engineer's month. Opening a
     * valve takes no crew and stops no well.
     */
    private static List<WorkSchedule.Slot<Work>> schedule(
            List<Work> works, List<WellNeed> judged, int firstMonth, int jobsPerMonth) {
        Map<Long, Integer> places = new HashMap<>();
        judged.forEach(need -> places.put(need.well().id(), places.size()));
        Comparator<Work> inOrder = Comparator.comparing(
                work -> Objects.requireNonNull(places.get(work.well().id())));
        List<WorkSchedule.Job<Work>> jobs = new ArrayList<>();
        List<WorkSchedule.Slot<Work>> slots = new ArrayList<>();
        for (Work work : works.stream().sorted(inOrder).toList()) {
            int month = Math.max(firstMonth, work.need().dueInMonths());
            double flowM3h = work.need().supply().flowM3h();
            if (work.remedy().action() == Action.OPEN_VALVE) {
                slots.add(new WorkSchedule.Slot<>(work, month, 0));
            } else {
                jobs.add(new WorkSchedule.Job<>(
                        work,
                        work.well().intakeId(),
                        month,
                        flowM3h,
                        Objects.requireNonNullElse(work.remedy().flowM3h(), flowM3h),
                        work.need().job() != null || (jobs.isEmpty() && slots.isEmpty())));
            }
        }
        slots.addAll(WorkSchedule.of(jobs, spareFlows(judged), jobsPerMonth));
        slots.sort(Comparator.<WorkSchedule.Slot<Work>>comparingInt(WorkSchedule.Slot::month)
                .thenComparing(WorkSchedule.Slot::work, inOrder));
        return slots;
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
