package napor.planning.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Service;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Verdict;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellChoice;
import org.jspecify.annotations.Nullable;

/**
 * What a plan needs to know of a well.
 *
 * @param reason why it would be in the plan
 * @param remedies the well's decision, and then what else would answer its need, best first; none unless it is work
 */
public record WellNeed(
        FleetWell well,
        boolean mustAct,
        Verdict verdict,
        double lossPct,
        Supply supply,
        Message reason,
        List<Message> checkFirst,
        Message whyNoRemedy,
        List<Message> caveats,
        List<Remedy> remedies) {

    static final SummaryList.Part<WellNeed> STORED = new SummaryList.Part<>("plan_need", WellNeed.class);

    static final Comparator<WellNeed> MOST_URGENT_FIRST = Comparator.comparing(WellNeed::mustAct)
            .thenComparing(WellNeed::verdict)
            .thenComparingDouble(WellNeed::lossPct)
            .reversed();

    /** What the well gives now, and what its whole intake must give. */
    public record Supply(
            double flowM3h, double volumeM3PerDay, @Nullable Double intakeRequiredM3h) {}

    /** Null for a well with too few readings of its present pump to plan for. */
    public static @Nullable WellNeed of(DecidedWell decided) {
        WellChoice choice = decided.choice();
        if (choice == null || decided.energy() == null) {
            return null;
        }
        Decision decision = decided.decision();
        Service service = choice.demand().service();
        return new WellNeed(
                FleetWell.of(decided.well()),
                decision.mustAct(),
                decided.verdict().verdict(),
                Optional.ofNullable(decided.condition().prognosis())
                        .map(Prognosis::headLossPct)
                        .orElse(0.0),
                new Supply(
                        choice.alternatives().today().flowM3h(),
                        service.volumeM3PerDay(),
                        decided.well().intake.requiredFlowM3h),
                decision.why(),
                decision.checkFirst(),
                Message.of(
                        "plan.withoutRemedy",
                        decided.well().label(),
                        decision.why(),
                        choice.demand().words()),
                decided.condition().caveats(),
                decided.fallbacks().stream()
                        .map(proposal -> Remedy.of(proposal, decision.month()))
                        .toList());
    }

    /** The first remedy whose pump is not promised elsewhere, and those that would save less for less money. */
    List<Remedy> remediesWithout(Set<Long> sparesTaken) {
        List<Remedy> free = remedies.stream()
                .filter(remedy -> remedy.spareId() == null || !sparesTaken.contains(remedy.spareId()))
                .toList();
        Stream<Remedy> cheaper = free.stream()
                .skip(1)
                .filter(remedy -> remedy.spareId() == null
                        && remedy.cost() < free.get(0).cost()
                        && remedy.savingPerYear() < free.get(0).savingPerYear()
                        // One that raises the bill is offered only for want of another, however cheap it is.
                        && (remedy.savingPerYear() >= 0 || free.get(0).savingPerYear() < 0));
        return Stream.concat(free.stream().limit(1), cheaper).toList();
    }
}
