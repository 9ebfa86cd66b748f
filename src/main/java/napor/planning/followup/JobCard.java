package napor.planning.followup;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.condition.view.Cells;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.OutcomeView;
import napor.planning.choice.Pick;
import napor.planning.documents.IssuedDocument;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.registry.Installation;
import napor.web.Address;
import napor.web.Link;
import org.jspecify.annotations.Nullable;

/**
 * A job as its page shows it.
 *
 * @param documents newest first
 * @param changed what has been corrected or added since the newest was issued
 */
public record JobCard(
        Job job,
        List<IssuedDocument> documents,
        List<Message> changed,
        @Nullable OutcomeView outcome,
        String currency,
        Cells cells) {

    public JobStatus status() {
        return outcome != null && outcome.outcome().around().conclusive() ? JobStatus.VERIFIED : job.status;
    }

    public AdviceScope scope() {
        return AdviceScope.latest(job.asOf).orAsIn(job);
    }

    public String saving() {
        return job.saving() == null
                ? cells.texts().of("noData")
                : cells.amountWithError(job.saving()).text();
    }

    public boolean awaitsProof() {
        return status() == JobStatus.DONE && job.isWork();
    }

    /** The form that records its work, which closes it; null where the work has no record of its own. */
    public @Nullable Link recording() {
        Action action = job.action;
        Address event = Address.of("/events/new").with("well", job.well.id);
        if (action == null || !job.status.isOpen()) {
            return null;
        }
        return switch (action) {
            case REPLACE ->
                Link.of(
                        "job.record.change",
                        Address.of("/wells/" + job.well.id + "/replace-pump")
                                .with("pump", job.spareId)
                                .with("model", job.spareId == null ? job.model : null));
            case REPAIR -> Link.of("job.record.repair", event.with("kind", "repair"));
            case REGENERATE -> Link.of("job.record.regeneration", event.with("kind", "regeneration"));
            case MEASURE -> Link.of("job.record.survey", "/surveys/new?well=" + job.well.id);
            case KEEP, OPEN_VALVE, SPEED_CONTROL -> null;
        };
    }

    /** Where to give it another month. */
    public @Nullable String puttingOff() {
        return job.action == null || !job.status.isOpen()
                ? null
                : Pick.of(job)
                        .at(scope().at("/wells/" + job.well.id + "/decision"))
                        .toString();
    }

    /** The other papers that go with it. */
    public List<Link> papers() {
        List<Link> papers = new ArrayList<>();
        if (job.action == Action.REPLACE && job.status.isOpen() && job.spareId == null && job.flowM3h != null) {
            papers.add(Link.of("tender.link", scope().of(job.well, "tender")));
        }
        if (job.doneRecordId != null && Installation.count("id", job.doneRecordId) > 0) {
            papers.add(Link.of("act.link", "/installations/" + job.doneRecordId + "/act"));
        }
        return papers;
    }
}
