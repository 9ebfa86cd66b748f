package napor.planning.plan;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Service;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Verdict;
import napor.condition.WellCondition;
import napor.condition.fleet.FleetWell;
import napor.planning.choice.Advice;
import napor.planning.choice.Proposal;
import napor.planning.choice.WellChoice;
import org.jspecify.annotations.Nullable;

/**
 * What a plan needs to know of a well.
 *
 * @param reason why it would be in the plan
 * @param remedies those that it needs or that pay soon; pumps best first
 */
public record WellNeed(
        FleetWell well,
        boolean mustAct,
        Verdict verdict,
        double lossPct,
        Supply supply,
        Message reason,
        Message whyNoRemedy,
        List<Message> caveats,
        List<Remedy> remedies) {

    static final Comparator<WellNeed> MOST_URGENT_FIRST = Comparator.comparing(WellNeed::mustAct)
            .thenComparing(WellNeed::verdict)
            .thenComparingDouble(WellNeed::lossPct)
            .reversed();

    /** What the well gives now, and what its whole intake must give. */
    public record Supply(
            double flowM3h, double volumeM3PerDay, @Nullable Double intakeRequiredM3h) {}

    static WellNeed of(WellChoice choice) {
        WellCondition condition = choice.energy().condition();
        Service service = choice.demand().service();
        return new WellNeed(
                FleetWell.of(choice.well()),
                choice.mustAct(),
                choice.verdict().verdict(),
                Optional.ofNullable(condition.prognosis())
                        .map(Prognosis::headLossPct)
                        .orElse(0.0),
                new Supply(service.flowM3h(), service.volumeM3PerDay(), choice.well().intake.requiredFlowM3h),
                reason(choice),
                Message.of(
                        "plan.withoutRemedy",
                        choice.well().label(),
                        choice.advice().words(),
                        choice.demand().words()),
                condition.caveats(),
                remedies(choice, condition));
    }

    /** A remedy that raises the bill is offered only for want of another, however cheap it is. */
    List<Remedy> remediesWithout(Set<Long> sparesTaken) {
        List<Remedy> free = remedies.stream()
                .filter(remedy -> remedy.spareId() == null || !sparesTaken.contains(remedy.spareId()))
                .toList();
        List<Remedy> saving =
                free.stream().filter(remedy -> remedy.savingPerYear() >= 0).toList();
        List<Remedy> offered = saving.isEmpty() ? free : saving;
        List<Remedy> pumps = offered.stream()
                .filter(remedy -> remedy.action() == Action.REPLACE)
                .toList();
        return Stream.concat(
                        offered.stream().filter(remedy -> remedy.action() != Action.REPLACE),
                        WellChoice.shortlist(pumps, Remedy::cost).stream())
                .toList();
    }

    /** A well that must be acted on waits for nothing. Other work waits for its cheapest month, but not past a limit. */
    private static List<Remedy> remedies(WellChoice choice, WellCondition condition) {
        int planMonths = Math.max(1, condition.rules().planMonths());
        List<Proposal> proposals = choice.remedies();
        int latest = choice.mustAct() || proposals.isEmpty() ? 0 : Math.min(planMonths - 1, monthsToLimit(condition));
        List<Remedy> remedies = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Integer month = proposal.investment().cheapestMonth();
            boolean paysSoon =
                    month != null && month < planMonths && proposal.investment().netPresentValue() > 0;
            if (choice.mustAct() || choice.advice().need() == Advice.Need.PUMP || paysSoon) {
                remedies.add(Remedy.of(choice, proposal, month == null ? latest : Math.min(latest, month)));
            }
        }
        return List.copyOf(remedies);
    }

    private static int monthsToLimit(WellCondition condition) {
        return Optional.ofNullable(condition.prognosis())
                .flatMap(prognosis -> prognosis.dayOfLoss(
                        prognosis.baseline().lossM(condition.rules().headLossLimitPct())))
                .map(day -> (int) Math.max(0, ChronoUnit.MONTHS.between(condition.asOf(), day)))
                .orElse(Integer.MAX_VALUE);
    }

    private static Message reason(WellChoice choice) {
        if (choice.advice().need() == Advice.Need.WELL) {
            return Message.of("plan.reason.clogged");
        }
        return choice.verdict().verdict().isAtLeast(Verdict.WATCH)
                ? choice.verdict().judgement().mainReason()
                : Message.of("plan.reason.throttled");
    }
}
