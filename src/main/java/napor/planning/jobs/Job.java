package napor.planning.jobs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.database.IdSet;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** An engineer's decision on a well, with the figures that it was made on. Only {@link JobSteps} changes its status. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class Job extends PanacheEntityBase {

    /** HQL: the jobs that hold their well, and their spare, on some day after {@code ?1}. */
    public static final String OPEN_AFTER = "status <> REJECTED and (doneOn is null or doneOn > ?1)";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Enumerated(EnumType.STRING)
    public JobStatus status;

    public LocalDate asOf;

    /** The period and the forecast's horizons that were on the screen; null are the usual ones. */
    public @Nullable LocalDate periodFrom;

    public @Nullable LocalDate periodTo;
    public @Nullable String horizons;

    /** Null where only its document tells it. */
    @Enumerated(EnumType.STRING)
    public @Nullable Action action;

    public @Nullable String model;
    public @Nullable Long spareId;
    public @Nullable String spareNumber;

    /** When the work is due; for a decision to do none, the last month in which it holds. */
    public YearMonth month;

    public @Nullable String note;

    @Enumerated(EnumType.STRING)
    public @Nullable Action advisedAction;

    public @Nullable String advisedModel;

    /** Whether it is not what the portal then advised. */
    public boolean overruled;

    public @Nullable Double cost;
    public @Nullable Double savingKwhPerYear;
    public double savingErrorKwh;
    public boolean savingEstimated;
    public @Nullable Double savingPerYear;
    public @Nullable Double flowM3h;

    /** Of the last document issued for it. */
    public @Nullable String documentNumber;

    /** Work that is dated earlier was known when it was chosen, and does not close it. */
    public LocalDate closesFrom;

    public @Nullable LocalDate doneOn;

    /** The installation, event or survey that closed it; null if a person marked it as done. */
    public @Nullable Long doneRecordId;

    @ElementCollection
    @CollectionTable(name = "job_step", joinColumns = @JoinColumn(name = "job_id"))
    @OrderColumn(name = "position")
    public List<JobStep> steps = new ArrayList<>();

    /** By well id, oldest first: those that were chosen by a day, and not rejected. */
    public static Map<Long, List<Job>> ofWells(Collection<Long> wellIds, LocalDate day) {
        return Job.<Job>list(
                        "from Job j left join fetch j.steps where holds(?1, j.well.id) and j.asOf <= ?2 and j.status <> REJECTED order by j.id",
                        IdSet.of(wellIds),
                        day)
                .stream()
                .collect(Collectors.groupingBy(job -> job.well.id));
    }

    /** The well that each spare is promised to on a day, whoever asks. */
    public static Map<Long, Long> promisedSpares(LocalDate day) {
        return IntakeLimit.lifted(() -> getEntityManager()
                .createQuery(
                        "select spareId, well.id from Job where spareId is not null and asOf <= ?1 and " + OPEN_AFTER,
                        Object[].class)
                .setParameter(1, day)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1], (first, later) -> first)));
    }

    public boolean isDoneBy(LocalDate day) {
        return doneOn != null && !doneOn.isAfter(day);
    }

    public boolean isWork() {
        return action == null || action.isWork();
    }

    /** Whether it stands in place of the advice. To do nothing is decided for a time, so that no fault is hidden for ever. */
    public boolean bindsOn(LocalDate day) {
        return action != null
                && (action.isWork() || (overruled && !YearMonth.from(day).isAfter(month)));
    }

    public boolean isOverdueOn(LocalDate day) {
        return status.isOpen() && isWork() && YearMonth.from(day).isAfter(month);
    }

    public Message name() {
        return action == null
                ? Message.of("job.byDocument", String.valueOf(documentNumber))
                : nameOf(action, model, spareNumber);
    }

    public @Nullable Message advisedName() {
        return advisedAction == null ? null : nameOf(advisedAction, advisedModel, null);
    }

    public @Nullable Figure saving() {
        return savingKwhPerYear == null ? null : new Figure(savingKwhPerYear, savingErrorKwh, savingEstimated);
    }

    /** Null until it has been priced. */
    public @Nullable Remedy remedy() {
        return action == null || cost == null
                ? null
                : new Remedy(action, name(), model, spareId, cost, saving(), savingPerYear, flowM3h);
    }

    public void price(Remedy remedy) {
        Figure saving = remedy.savingKwhPerYear();
        cost = remedy.cost();
        savingKwhPerYear = saving == null ? null : saving.value();
        savingErrorKwh = saving == null ? 0 : saving.error();
        savingEstimated = saving != null && saving.estimated();
        savingPerYear = remedy.savingPerYear();
        flowM3h = remedy.flowM3h();
    }

    public JobStatus lastOpenStatus() {
        return steps.stream()
                .map(JobStep::status)
                .filter(JobStatus::isOpen)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    public JobStep lastStep() {
        return steps.get(steps.size() - 1);
    }

    public static Message nameOf(Action action, @Nullable String model, @Nullable String spareNumber) {
        return model == null
                ? Message.naming(action)
                : Message.of(
                        "choice.replaceWith",
                        spareNumber == null ? Message.verbatim(model) : Message.of("choice.spare", model, spareNumber));
    }
}
