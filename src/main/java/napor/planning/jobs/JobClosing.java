package napor.planning.jobs;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import napor.access.IntakeLimit;
import napor.calc.choice.Action;
import napor.condition.fleet.SummarySql;
import napor.measurements.Survey;
import napor.planning.jobs.JobStep.StepCause;
import napor.records.RecordChanged;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** Closes a job when its work is recorded, by a form or by an import, and opens it again if that record is taken back. */
@Singleton
public class JobClosing {

    /** Work is often written down after it is done, and the decision later still. */
    private static final int BACKDATED_DAYS = 90;

    /** The wells whose records a transaction has written. */
    record WrittenWells(Set<Long> ids) {}

    /** A record of work; its kind is the action that it carries out. */
    private record RecordedWork(long id, LocalDate day, Action kind) {}

    private final JobSteps steps;
    private final SummarySql sql;
    private final EntityManager entities;
    private final TransactionSynchronizationRegistry transaction;
    private final Event<WrittenWells> written;

    JobClosing(
            JobSteps steps,
            SummarySql sql,
            EntityManager entities,
            TransactionSynchronizationRegistry transaction,
            Event<WrittenWells> written) {
        this.steps = steps;
        this.sql = sql;
        this.entities = entities;
        this.transaction = transaction;
        this.written = written;
    }

    /** The first day whose work would be news to a job that is chosen as of a day. */
    public LocalDate closesFrom(Well well, Action action, LocalDate asOf) {
        return workAt(well, action).stream()
                .map(RecordedWork::day)
                .filter(day -> !day.isAfter(asOf))
                .map(day -> day.plusDays(1))
                .reduce(asOf.minusDays(BACKDATED_DAYS), (one, other) -> one.isAfter(other) ? one : other);
    }

    /** Whether the pump is now in another well, or written off. */
    public static boolean isGone(long spareId, Well well) {
        return IntakeLimit.lifted(() ->
                        Installation.count("pump.id = ?1 and removedOn is null and well.id <> ?2", spareId, well.id)
                                + Pump.count("id = ?1 and writtenOffOn <= ?2", spareId, Today.date()))
                > 0;
    }

    /** Brings a job into line with the records. */
    public void settle(Job job) {
        RecordedWork work = workAt(job.well, job.action).stream()
                .filter(each -> !each.day.isBefore(job.closesFrom) && closes(each.kind, job.action))
                .min(Comparator.comparing(RecordedWork::day).thenComparing(RecordedWork::id))
                .orElse(null);
        if (work != null) {
            job.doneOn = work.day;
            job.doneRecordId = work.id;
            if (job.status.isOpen()) {
                steps.add(job, JobStatus.DONE, null, StepCause.RECORDED);
            }
        } else if (job.doneRecordId != null) {
            reopen(job);
        } else if (job.spareId != null && isGone(job.spareId, job.well)) {
            steps.add(job, JobStatus.REJECTED, null, StepCause.SPARE_GONE);
        }
    }

    void recordChanged(@Observes RecordChanged change) {
        Stored record = change.record();
        if (record instanceof Installation
                || record instanceof WellEvent
                || record instanceof Survey
                || record instanceof Pump) {
            if (transaction.getResource(WrittenWells.class) == null) {
                WrittenWells first = new WrittenWells(new HashSet<>());
                transaction.putResource(WrittenWells.class, first);
                written.fire(first);
            }
            ((WrittenWells) transaction.getResource(WrittenWells.class)).ids().addAll(change.idsIn("well"));
        }
    }

    /** Once, at the end: halfway through a file a well's pumps may be in any state. */
    void beforeCommit(@Observes(during = TransactionPhase.BEFORE_COMPLETION) WrittenWells wells) {
        if (transaction.getRollbackOnly()) {
            return;
        }
        List<Long> ids = sql.list("""
                select id from job where (status in ('CHOSEN', 'ISSUED', 'APPROVED') or done_record_id is not null)
                and status <> 'REJECTED' and (well_id = any (?) or (spare_id is not null and done_on is null))""", row -> row.getLong(1), SummarySql.ids(wells.ids()));
        if (!ids.isEmpty()) {
            entities.flush();
            steps.takeTurn();
            IntakeLimit.lifted(() -> {
                Job.<Job>list(
                                "id in ?1 and status <> REJECTED and (status <> DONE or doneRecordId is not null) order by id desc",
                                ids)
                        .forEach(this::settle);
                entities.flush();
                return ids;
            });
        }
    }

    private void reopen(Job job) {
        boolean displaced = IntakeLimit.lifted(() -> Job.count(
                        Job.OPEN_AFTER + " and id <> ?2 and ((well = ?3 and id > ?2) or spareId = ?4)",
                        job.asOf,
                        job.id,
                        job.well,
                        Objects.requireNonNullElse(job.spareId, 0L)))
                > 0;
        boolean gone = job.spareId != null && isGone(job.spareId, job.well);

        job.doneOn = null;
        job.doneRecordId = null;
        steps.add(
                job,
                displaced || gone ? JobStatus.REJECTED : job.lastOpenStatus(),
                null,
                displaced ? StepCause.SUPERSEDED : gone ? StepCause.SPARE_GONE : StepCause.RECORD_REMOVED);
    }

    /** Whatever was meant for a pump ends when another goes in; only a clogged well stays clogged. */
    private static boolean closes(Action work, @Nullable Action chosen) {
        return chosen == null || work == chosen || (work == Action.REPLACE && chosen != Action.REGENERATE);
    }

    private List<RecordedWork> workAt(Well well, @Nullable Action chosen) {
        return sql.list(
                """
                select id, installed_on, 'REPLACE' from installation where well_id = ? and not installed_on_assumed
                union all
                select id, date, case kind when 'REPAIR' then kind else 'REGENERATE' end from well_event e
                where well_id = ? and (kind = 'REGENERATION' or (kind = 'REPAIR' and (pump_id is null or exists (
                    select from installation i where i.well_id = e.well_id and i.pump_id = e.pump_id
                    and i.installed_on <= e.date and (i.removed_on is null or i.removed_on >= e.date)))))
                union all
                select id, date, 'MEASURE' from survey where well_id = ? and ?""",
                row -> new RecordedWork(
                        row.getLong(1), row.getObject(2, LocalDate.class), Action.valueOf(row.getString(3))),
                well.id,
                well.id,
                well.id,
                chosen == Action.MEASURE);
    }
}
