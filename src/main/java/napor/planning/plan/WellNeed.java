package napor.planning.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellChoice;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.planning.jobs.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * What a plan needs to know of a well.
 *
 * @param job null unless the work is an open job's
 * @param reason why it would be in the plan
 * @param remedies the well's decision, and then what else would answer its need, best first; none unless it is work
 */
public record WellNeed(
        FleetWell well,
        boolean mustAct,
        int dueInMonths,
        @Nullable OpenJob job,
        Supply supply,
        Message reason,
        List<Message> checkFirst,
        Message whyNoRemedy,
        List<Message> caveats,
        List<Remedy> remedies) {

    static final SummaryList.Part<WellNeed> STORED = new SummaryList.Part<>("plan_need", WellNeed.class);

    /** What the well gives now, and what its whole intake must give. */
    public record Supply(
            double flowM3h, double volumeM3PerDay, @Nullable Double intakeRequiredM3h) {}

    public record OpenJob(long id, JobStatus status) {}

    /** Null for a well with no job, and too few readings of its present pump to plan for. */
    public static @Nullable WellNeed of(DecidedWell decided) {
        WellChoice choice = decided.energy() == null ? null : decided.choice();
        Decision decision = decided.decision();
        Job job = decision.chosen() != null && decision.action().isWork() ? decided.job() : null;
        if (choice == null && job == null) {
            return null;
        }
        Double intakeM3h = decided.well().intake.requiredFlowM3h;
        return new WellNeed(
                FleetWell.of(decided.well()),
                decision.mustAct(),
                decision.month(),
                // On a past day a job that has since been done was still open.
                job == null ? null : new OpenJob(job.id, job.lastOpenStatus()),
                choice == null
                        ? new Supply(0, 0, intakeM3h)
                        : new Supply(
                                choice.alternatives().today().flowM3h(),
                                choice.demand().service().volumeM3PerDay(),
                                intakeM3h),
                decision.why(),
                decision.checkFirst(),
                Message.of(
                        "plan.withoutRemedy",
                        decided.well().label(),
                        decision.why(),
                        choice == null ? Message.verbatim("") : choice.demand().words()),
                decided.condition().caveats(),
                decided.fallbacks());
    }

    /** Whether it is funded before any work that only saves. */
    boolean comesFirst() {
        return mustAct || job != null;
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
                        && remedy.worthPerYear() < free.get(0).worthPerYear()
                        // One that raises the bill is offered only for want of another, however cheap it is.
                        && (remedy.worthPerYear() >= 0 || free.get(0).worthPerYear() < 0));
        return Stream.concat(free.stream().limit(1), cheaper).toList();
    }
}
