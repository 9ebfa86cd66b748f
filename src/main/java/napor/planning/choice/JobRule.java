package napor.planning.choice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.planning.jobs.Job;
import napor.planning.jobs.Remedy;

/** How a well's jobs bear on the portal's advice. */
final class JobRule {

    private JobRule() {}

    /** Readings from before finished work would only advise it again. A change or a repair on record cuts them off by itself. */
    static Optional<Decision> awaitingReading(List<Job> jobs, WellCondition condition) {
        MeasuredDuty duty = condition.state().duty();
        InstallationWear pump = condition.current();
        return jobs.stream()
                .filter(job -> job.isWork() && job.isDoneBy(condition.asOf()))
                .max(Comparator.comparing(job -> Objects.requireNonNull(job.doneOn)))
                .filter(job -> {
                    LocalDate day = Objects.requireNonNull(job.doneOn);
                    return duty == null
                            || ((pump == null || pump.since().isBefore(day))
                                    && !duty.source().from().isAfter(day));
                })
                .map(job -> Decision.measure(
                        Message.of("decision.afterWork", job.name(), Objects.requireNonNull(job.doneOn)),
                        List.of(Message.of("check.first.everything"))));
    }

    /** The engineer's choice as the well's decision. What had to be checked before the advised work still has to be. */
    static Decision following(Job job, PricedPick priced, Decision advice, LocalDate asOf) {
        Action action = priced.pick().action();
        Remedy remedy = Objects.requireNonNullElse(job.remedy(), priced.remedy());
        boolean agrees = priced.pick().equals(Pick.of(advice));
        Message why = Message.of(
                action.isWork() ? "decision.chosen" : "decision.declined",
                job.asOf,
                job.month,
                job.note != null
                        ? Message.verbatim(job.note)
                        : advice.action().isWork() ? advice.why() : Message.verbatim(""));
        return new Decision(
                action,
                !action.isWork()
                        ? Decision.Ground.DOUBT
                        : advice.action().isWork() ? advice.ground() : Decision.Ground.SAVING,
                priced.proposal(),
                action.isWork() ? (int) Math.max(0, ChronoUnit.MONTHS.between(YearMonth.from(asOf), job.month)) : 0,
                why,
                action == Action.KEEP
                        ? List.of()
                        : Stream.concat(priced.objections().stream(), advice.checkFirst().stream())
                                .toList(),
                List.of(),
                agrees ? remedy.named(advice.name()) : remedy);
    }
}
