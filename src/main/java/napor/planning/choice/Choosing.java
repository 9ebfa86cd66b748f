package napor.planning.choice;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobClosing;
import napor.planning.jobs.JobStatus;
import napor.planning.jobs.JobStep.StepCause;
import napor.planning.jobs.JobSteps;
import napor.registry.Names;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** Turns an engineer's choice into a job. The form, the API and the issuing of a document all come here. */
@Singleton
public class Choosing {

    /** How long a decision to do no work holds, unless it names its month. */
    private static final int MONTHS_KEPT = 12;

    private static final int MOST_YEARS_AHEAD = 20;

    private final Decisions decisions;
    private final JobSteps steps;
    private final JobClosing closing;

    Choosing(Decisions decisions, JobSteps steps, JobClosing closing) {
        this.decisions = decisions;
        this.steps = steps;
        this.closing = closing;
    }

    /** The same work again keeps its job, with the new month. Any other takes the open job's place. */
    @Transactional
    public Job choose(long wellId, Pick pick, @Nullable YearMonth month, @Nullable String note, AdviceScope scope) {
        LocalDate asOf = scope.asOf();
        YearMonth now = YearMonth.from(asOf);
        if (asOf.isAfter(Today.date())) {
            throw Refusal.badInput("asOf", Message.of("job.future"));
        } else if (month != null && (month.isBefore(now) || month.isAfter(now.plusYears(MOST_YEARS_AHEAD)))) {
            throw Refusal.badInput("month", Message.of("job.monthBetween", now, now.plusYears(MOST_YEARS_AHEAD)));
        }
        steps.takeTurn();
        Well well = Conditions.well(wellId);
        requireFree(pick, well, asOf);
        DecidedWell decided = decisions.of(well, asOf);
        Decision advice = decided.advice();
        PricedPick priced = decisions.price(pick, decided, decisions.choiceFor(decided, scope.period()));
        requireFree(priced.pick(), well, asOf);
        if (advice.action().isWork() && !pick.action().isWork() && note == null) {
            throw Refusal.badInput("note", Message.of("job.overruleNeedsReason", advice.name()));
        }

        Job open = decided.job();
        if (open != null
                && open.action != null
                && open.status.isOpen()
                && open.isWork()
                && Pick.of(open).equals(priced.pick())) {
            return reschedule(open, Objects.requireNonNullElse(month, open.month), note);
        }
        displace(well, asOf);
        Job job = new Job();
        job.well = well;
        job.asOf = asOf;
        job.action = pick.action();
        job.model = priced.pick().model();
        job.spareId = priced.remedy().spareId();
        job.spareNumber = priced.pick().pump();
        job.note = note;
        job.advisedAction = advice.action();
        job.advisedModel = advice.model();
        job.overruled = !priced.pick().equals(Pick.of(advice));
        job.month = month != null ? month : now.plusMonths(pick.action().isWork() ? advice.month() : MONTHS_KEPT);
        job.closesFrom = closing.closesFrom(well, pick.action(), asOf);
        job.price(priced.remedy());
        scope.keepIn(job);
        steps.add(job, JobStatus.CHOSEN, note, null);
        job.persist();
        closing.settle(job);
        return job;
    }

    /** The job that a document is issued for: the open one, priced as the document will show it, or else the advice taken. */
    public Job toIssue(Well well, AdviceScope scope) {
        DecidedWell decided = decisions.of(well, scope.asOf());
        Job open = decided.job();
        if (open == null
                || open.action == null
                || !(open.bindsOn(scope.asOf())
                        || open.action == decided.advice().action())) {
            return choose(well.id, Pick.of(decided.advice()), null, null, scope);
        } else if (open.status == JobStatus.CHOSEN || open.status == JobStatus.ISSUED) {
            AdviceScope shown = scope.orAsIn(open);
            open.price(decisions
                    .price(open, decided, decisions.choiceFor(decided, shown.period()))
                    .remedy());
            shown.keepIn(open);
        }
        return open;
    }

    private Job reschedule(Job job, YearMonth month, @Nullable String note) {
        if (!month.equals(job.month) || (note != null && !note.equals(job.note))) {
            job.month = month;
            job.note = note == null ? job.note : note;
            steps.add(job, job.status, note, StepCause.RESCHEDULED);
        }
        return job;
    }

    /** A decision is never dated back past work that another has since led to. */
    private void displace(Well well, LocalDate asOf) {
        for (Job other : Job.<Job>list(Job.OPEN_AFTER + " and well = ?2", asOf, well)) {
            if (other.doneOn != null && (other.documentNumber != null || !other.asOf.equals(asOf))) {
                throw Refusal.of(Refusal.CONFLICT, Message.of("job.doneSince", other.name(), other.doneOn));
            }
            other.doneOn = null;
            steps.add(other, JobStatus.REJECTED, null, StepCause.SUPERSEDED);
        }
        Job.flush();
    }

    private static void requireFree(Pick pick, Well well, LocalDate asOf) {
        String number = pick.pump();
        Pump spare = number == null
                ? null
                : IntakeLimit.lifted(
                        () -> Pump.<Pump>find("matchKey", Names.key(number)).firstResult());
        if (spare == null) {
            return;
        }
        Message holder = IntakeLimit.lifted(() -> Job.<Job>find(
                        Job.OPEN_AFTER + " and spareId = ?2 and well <> ?3", asOf, spare.id, well)
                .firstResultOptional()
                .map(job -> IntakeLimit.allows(job.well.intake.id)
                        ? Message.of("job.sparePromised", spare.number, job.well.label())
                        : Message.of("job.sparePromisedElsewhere", spare.number))
                .orElse(null));
        if (holder != null || JobClosing.isGone(spare.id, well)) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    List.of(Problem.in("pump", holder != null ? holder : Message.of("job.noSuchSpare", spare.number))));
        }
    }
}
