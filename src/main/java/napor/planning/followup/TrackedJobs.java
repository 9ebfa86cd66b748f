package napor.planning.followup;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.settings.Prices;
import napor.settings.Settings;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** Jobs with what has been measured of them today. */
@Singleton
public class TrackedJobs {

    /** A job, and its proof if it has one. */
    public record Tracked(Job job, JobProofs.@Nullable Proof proof) {

        public JobStatus status() {
            return proof != null && proof.verified() ? JobStatus.VERIFIED : job.status;
        }
    }

    private final FleetSummaries summaries;
    private final Settings settings;
    private final Visitor visitor;

    TrackedJobs(FleetSummaries summaries, Settings settings, Visitor visitor) {
        this.summaries = summaries;
        this.settings = settings;
        this.visitor = visitor;
    }

    /** Those of an HQL condition on {@code Job j}: the open ones by their month, and then the rest, newest first. */
    public List<Tracked> where(String condition, Object... values) {
        List<Job> jobs = Job.list(
                "from Job j join fetch j.well w join fetch w.intake where " + condition + " order by j.id desc",
                values);
        List<Long> measured = jobs.stream()
                .filter(job -> job.status == JobStatus.DONE)
                .map(job -> job.well.id)
                .distinct()
                .toList();
        Map<Long, JobProofs.Proof> proofs = measured.isEmpty()
                ? Map.of()
                : summaries
                        .of(Edition.of(Today.date()), WellQuery.visible().among(measured))
                        .figures(JobProofs.STORED)
                        .stream()
                        .flatMap(well -> well.proofs().stream())
                        .collect(Collectors.toMap(JobProofs.Proof::jobId, proof -> proof));
        return jobs.stream()
                .sorted(Comparator.comparing(
                        (Job job) -> job.status.isOpen() && job.isWork() ? job.month : null,
                        Comparator.nullsLast(Comparator.naturalOrder())))
                .map(job -> new Tracked(job, job.status == JobStatus.DONE ? proofs.get(job.id) : null))
                .toList();
    }

    Table table(List<Tracked> jobs) {
        Cells cells = new Cells(visitor.texts());
        return new Table(
                List.of(
                        Table.Column.text("well", Message.of("wear.well")),
                        Table.Column.text("work", Message.of("job.decision")),
                        Table.Column.text("status", Message.of("job.status")),
                        Table.Column.text("month", Message.of("job.month")),
                        Table.Column.number(
                                "cost",
                                Message.of("choice.col.cost", settings.current().of(Prices.CURRENCY))),
                        Table.Column.number("promised", Message.of("outcome.row.promised")),
                        Table.Column.number("measured", Message.of("outcome.row.measured")),
                        Table.Column.text("number", Message.of("job.document"))),
                jobs.stream()
                        .map(each -> {
                            Job job = each.job();
                            YearMonth month = job.doneOn == null ? job.month : YearMonth.from(job.doneOn);
                            return List.of(
                                    cells.flagged(job.well.label(), job.well.intake.provenance)
                                            .linkedTo("/wells/" + job.well.id),
                                    cells.of(job.name()).linkedTo("/jobs/" + job.id),
                                    cells.named(each.status())
                                            .inBadge(each.status().tone()),
                                    job.isOverdueOn(Today.date())
                                            ? Cell.of(cells.texts().of("job.overdue", month), month)
                                                    .inBadge("bad")
                                            : Cell.of(cells.texts().month(month), month),
                                    cells.number(job.isWork() ? job.cost : null, 0),
                                    cells.amount(job.saving()),
                                    cells.amountWithError(
                                            each.proof() == null
                                                    ? null
                                                    : each.proof().kwhPerYear()),
                                    Cell.of(job.documentNumber));
                        })
                        .toList());
    }
}
