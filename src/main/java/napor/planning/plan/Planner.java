package napor.planning.plan;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import napor.calc.choice.Action;
import napor.calc.choice.Service;
import napor.calc.economics.Allocation;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Offer;
import napor.calc.economics.WorkSchedule;
import napor.calc.wear.Prognosis;
import napor.condition.Conditions;
import napor.condition.WearSettings;
import napor.energy.Asked;
import napor.planning.Verdicts;
import napor.planning.choice.Advice;
import napor.planning.choice.Candidate;
import napor.planning.choice.ChoiceSettings;
import napor.planning.choice.Choices;
import napor.planning.choice.Proposal;
import napor.planning.choice.WellChoice;
import napor.registry.Intake;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Makes the fleet's plan, in a fixed number of queries. */
@Singleton
public class Planner {
    private final Verdicts verdicts;
    private final Choices choices;
    private final Settings settings;

    Planner(Verdicts verdicts, Choices choices, Settings settings) {
        this.verdicts = verdicts;
        this.choices = choices;
        this.settings = settings;
    }

    /** For one intake, or with null for all. */
    public Plan of(@Nullable Intake intake, @Nullable Double budget, LocalDate asOf) {
        List<Well> wells = Conditions.allWells().stream()
                .filter(well -> intake == null || well.intake.id.equals(intake.id))
                .filter(well -> well.status != Well.WellStatus.ABANDONED && well.status != Well.WellStatus.MOTHBALLED)
                .toList();
        SettingValues values = settings.current();
        int planMonths = Math.max(1, WearSettings.rules(values).planMonths());
        List<WellChoice> judged = choices.of(verdicts.of(wells, asOf), Asked.latest(asOf)).stream()
                .filter(choice -> choice.energy().isCurrent())
                .sorted(mostUrgentFirst())
                .toList();
        List<Allocation.Need<Work>> needs = new ArrayList<>();
        List<WellChoice> withoutRemedy = new ArrayList<>();
        Set<Long> sparesTaken = new HashSet<>();
        for (WellChoice choice : judged) {
            List<Offer<Work>> offers = offers(choice, sparesTaken, planMonths);
            if (!offers.isEmpty()) {
                needs.add(new Allocation.Need<>(choice.mustAct(), offers));
            } else if (choice.mustAct()) {
                withoutRemedy.add(choice);
            }
        }
        Allocation<Work> all = Allocation.of(needs, Allocation.LARGEST_BUDGET);
        Allocation<Work> bought = budget == null ? all : Allocation.of(needs, budget);
        Set<Long> judgedIds = judged.stream().map(choice -> choice.well().id).collect(Collectors.toSet());
        return new Plan(
                asOf,
                budget,
                values,
                schedule(bought.chosen().stream().map(Offer::action).toList(), judged, planMonths, (int)
                        values.of(ChoiceSettings.JOBS_PER_MONTH)),
                bought.unfunded().stream().map(Offer::action).toList(),
                withoutRemedy,
                wells.stream().filter(well -> !judgedIds.contains(well.id)).toList(),
                bought.totalCost(),
                all.totalCost(),
                bought.provenBest());
    }

    /** A spare can go into one well only, so it is offered to the most urgent well that it is a choice for. */
    private static List<Offer<Work>> offers(WellChoice choice, Set<Long> sparesTaken, int planMonths) {
        List<Offer<Work>> offers = new ArrayList<>();
        for (Proposal proposal : choice.remedies(offer -> !sparesTaken.contains(offer.key()))) {
            Integer month = proposal.investment().cheapestMonth();
            boolean paysSoon =
                    month != null && month < planMonths && proposal.investment().netPresentValue() > 0;
            if (choice.mustAct() || choice.advice().need() == Advice.Need.PUMP || paysSoon) {
                Work work = new Work(choice, proposal);
                offers.add(new Offer<>(work, work.cost(), work.savingPerYear()));
                Candidate candidate = proposal.candidate();
                if (candidate != null && candidate.offer().spare() != null) {
                    sparesTaken.add(candidate.offer().key());
                }
            }
        }
        return offers;
    }

    /** Opening a valve takes no crew and stops no well, so it is done at once. */
    private static List<WorkSchedule.Slot<Work>> schedule(
            List<Work> works, List<WellChoice> judged, int planMonths, int jobsPerMonth) {
        Predicate<Work> atOnce = work -> work.proposal().action() == Action.OPEN_VALVE;
        List<WorkSchedule.Slot<Work>> slots = new ArrayList<>(WorkSchedule.of(
                jobs(works.stream().filter(atOnce.negate()).toList(), planMonths), spareFlows(judged), jobsPerMonth));
        works.stream().filter(atOnce).forEach(work -> slots.add(new WorkSchedule.Slot<>(work, 0, 0)));
        slots.sort(Comparator.comparingInt(WorkSchedule.Slot::month));
        return slots;
    }

    /** Urgent work in its order, then the rest by what each month of delay costs. */
    private static List<WorkSchedule.Job<Work>> jobs(List<Work> works, int planMonths) {
        return works.stream()
                .sorted(Comparator.comparingDouble(
                        work -> work.choice().mustAct() ? Double.NEGATIVE_INFINITY : -work.savingPerYear()))
                .map(work -> new WorkSchedule.Job<>(
                        work,
                        work.well().intake.id,
                        work.earliestMonth(planMonths),
                        work.choice().demand().service().flowM3h(),
                        work.proposal().option().operation().flowM3h()))
                .toList();
    }

    /** What each intake's wells can give together, less its required flow; failing that, less its mean output. */
    private static Map<Long, Double> spareFlows(List<WellChoice> judged) {
        Map<Long, Double> spare = new HashMap<>();
        for (WellChoice choice : judged) {
            Intake intake = choice.well().intake;
            Service service = choice.demand().service();
            double output = intake.requiredFlowM3h == null ? service.volumeM3PerDay() / DayProfile.HOURS : 0;
            spare.putIfAbsent(intake.id, intake.requiredFlowM3h == null ? 0 : -intake.requiredFlowM3h);
            spare.merge(intake.id, service.flowM3h() - output, Double::sum);
        }
        return spare;
    }

    private static Comparator<WellChoice> mostUrgentFirst() {
        return Comparator.comparing(WellChoice::mustAct)
                .thenComparing(choice -> choice.verdict().verdict())
                .thenComparingDouble(choice -> Optional.ofNullable(
                                choice.energy().condition().prognosis())
                        .map(Prognosis::headLossPct)
                        .orElse(0.0))
                .reversed();
    }
}
