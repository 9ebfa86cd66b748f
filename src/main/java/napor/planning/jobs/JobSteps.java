package napor.planning.jobs;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.condition.fleet.StaleMarks;
import napor.history.ChangeLog;
import napor.planning.jobs.JobStep.StepCause;
import napor.records.Deleting;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Moves jobs from status to status. */
@Singleton
public class JobSteps {

    public static final int LONGEST_NOTE = 500;

    private final EntityManager entities;
    private final ChangeLog changes;
    private final StaleMarks stale;
    private final Visitor visitor;

    JobSteps(EntityManager entities, ChangeLog changes, StaleMarks stale, Visitor visitor) {
        this.entities = entities;
        this.changes = changes;
        this.stale = stale;
        this.visitor = visitor;
    }

    /** A note as it is stored; too long a one is refused. */
    public static @Nullable String note(@Nullable String typed) {
        String words = Typed.text(typed);
        if (words != null && words.length() > LONGEST_NOTE) {
            throw Refusal.badInput("note", Message.of("form.tooLong", LONGEST_NOTE));
        }
        return words;
    }

    /** Writers take turns until they commit, so that a spare goes to one well and numbers have no gaps. Readers do not wait. */
    public void takeTurn() {
        entities.createNativeQuery("lock table job in share row exclusive mode").executeUpdate();
    }

    /** A step that a person asks for. Left out, the day of finished work is today. */
    @Transactional
    public void move(long id, JobStatus status, @Nullable String note, @Nullable LocalDate doneOn) {
        takeTurn();
        Job job = Job.<Job>findByIdOptional(id).orElseThrow(Refusal::notFound);
        if (!job.status.next().contains(status)) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("job.cannotMove", job.status, status));
        } else if (status == JobStatus.REJECTED && note == null) {
            throw Refusal.badInput("note", Message.of("job.needsReason"));
        } else if (status == JobStatus.DONE) {
            LocalDate day = doneOn == null ? Today.date() : doneOn;
            if (day.isAfter(Today.date()) || day.isBefore(job.closesFrom.minusDays(1))) {
                throw Refusal.badInput(
                        "doneOn", Message.of("job.doneBetween", job.closesFrom.minusDays(1), Today.date()));
            }
            job.doneOn = day;
        }
        add(job, status, note, null);
    }

    /** In the caller's transaction, which has taken its turn. */
    public void add(Job job, JobStatus status, @Nullable String note, @Nullable StepCause cause) {
        changes.write(
                new ChangeLog.Subject("jobs", null, job.well.label()),
                job.steps.isEmpty() ? null : Map.of("status", job.status.code()),
                Map.of("status", status.code()),
                null);
        job.status = status;
        job.steps.add(new JobStep(status, Instant.now(), visitor.login(), note, cause));
        stale.wellChanged(job.well.id, job.spareId != null);
    }

    void refuseDeleting(@Observes Deleting deleting) {
        long count = deleting.record() instanceof Well well
                ? Job.count("well.id", well.id)
                : deleting.record() instanceof Pump pump
                        ? IntakeLimit.lifted(
                                () -> Job.count(Job.OPEN_AFTER + " and spareId = ?2", Today.date(), pump.id))
                        : 0;
        if (count > 0) {
            deleting.reasons().add(Message.of("record.restsOn", Message.of("kind.jobs.many"), count));
        }
    }
}
