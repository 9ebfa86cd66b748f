package napor.records.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.records.Attachment;
import napor.records.Attachments;
import napor.records.Dependents;
import napor.records.Kinds;
import napor.records.Records;
import napor.records.Stored;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** Deletes any kind of record, or says what rests on it. */
@Path("/")
@RolesAllowed(Roles.ENGINEER)
public class RecordDeletePage {
    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance delete(
                Stored record, String path, List<Message> reasons, List<Attachment> files);
    }

    private final Kinds kinds;
    private final Records records;
    private final EditableRecords editable;
    private final Dependents dependents;
    private final Attachments attachments;

    RecordDeletePage(
            Kinds kinds, Records records, EditableRecords editable, Dependents dependents, Attachments attachments) {
        this.kinds = kinds;
        this.records = records;
        this.editable = editable;
        this.dependents = dependents;
        this.attachments = attachments;
    }

    @GET
    @Path("{kind}/{id:\\d+}/delete")
    public Response ask(@RestPath String kind, @RestPath long id) {
        Stored record = editable.record(kind, id);
        return Html.ok(page(record, dependents.of(record)));
    }

    @POST
    @Path("{kind}/{id:\\d+}/delete")
    @Transactional
    public Response delete(@RestPath String kind, @RestPath long id) {
        Stored record = editable.locked(kind, id);
        try {
            records.delete(record);
            return Redirect.withNotice("/" + kind, "deleted");
        } catch (Refusal refusal) {
            return Html.response(
                    refusal.status(),
                    page(
                            record,
                            refusal.problems().stream().map(Problem::message).toList()));
        }
    }

    private TemplateInstance page(Stored record, List<Message> reasons) {
        return Templates.delete(record, kinds.pathOf(record), reasons, attachments.of(record));
    }
}
