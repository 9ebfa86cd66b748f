package napor.planning.followup;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.planning.choice.Outcome;
import napor.planning.choice.OutcomeView;
import napor.planning.documents.Documents;
import napor.planning.documents.IssuedDocument;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.planning.jobs.JobSteps;
import napor.settings.Prices;
import napor.settings.Settings;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestPath;

/** A job's card, which is also that of each of its documents. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class JobPages {

    @CheckedTemplate(basePath = "jobs")
    static class Templates {
        static native TemplateInstance card(JobCard card, Control note, Control doneOn, Form form);
    }

    private final JobSteps steps;
    private final Documents documents;
    private final Conditions conditions;
    private final Settings settings;
    private final Visitor visitor;

    JobPages(JobSteps steps, Documents documents, Conditions conditions, Settings settings, Visitor visitor) {
        this.steps = steps;
        this.documents = documents;
        this.conditions = conditions;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    @Path("jobs/{id:\\d+}")
    public Response card(@RestPath long id) {
        return page(id, new Form().put("doneOn", Today.date().toString()));
    }

    @GET
    @Path("documents/{id:\\d+}")
    public Response cardOfDocument(@RestPath long id) {
        return card(Documents.get(id).job.id);
    }

    @POST
    @Path("documents/{id:\\d+}")
    @RolesAllowed(Roles.ENGINEER)
    public Response moveByDocument(@RestPath long id, MultivaluedMap<String, String> submitted) {
        return move(QuarkusTransaction.requiringNew().call(() -> Documents.get(id).job.id), submitted);
    }

    @POST
    @Path("jobs/{job:\\d+}")
    @RolesAllowed(Roles.ENGINEER)
    public Response move(@RestPath long job, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        JobStatus status = form.require("status", (name, typed) -> Typed.choice(name, typed, JobStatus.values()));
        try {
            if (status != null) {
                steps.move(job, status, JobSteps.note(form.typed("note")), Typed.date("doneOn", form.typed("doneOn")));
            }
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
        return form.refused() ? page(job, form) : Redirect.withNotice("/jobs/" + job, "saved");
    }

    private Response page(long id, Form form) {
        Job job = Job.<Job>findByIdOptional(id).orElseThrow(Refusal::notFound);
        List<IssuedDocument> issued = IssuedDocument.list("job = ?1 order by id desc", job);
        Cells cells = new Cells(visitor.texts());
        OutcomeView outcome = job.status != JobStatus.DONE
                ? null
                : Outcome.of(job, conditions.of(Conditions.well(job.well.id), Today.date()))
                        .map(found -> new OutcomeView(found, cells))
                        .orElse(null);
        JobCard card = new JobCard(
                job,
                issued,
                issued.isEmpty() ? List.of() : documents.changesSince(issued.get(0)),
                outcome,
                settings.current().of(Prices.CURRENCY),
                cells);
        return Html.response(
                form.status(),
                Templates.card(
                        card,
                        form.control("note", Message.of("job.noteOrReason"), Control.Type.LONG_TEXT),
                        form.control("doneOn", Message.of("job.doneOn"), Control.Type.DATE),
                        form));
    }
}
