package napor.planning.documents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import napor.calc.Message;
import napor.condition.view.Cells;
import napor.planning.choice.AdviceScope;
import napor.web.Download;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.ListQuery;
import napor.web.list.Table;
import napor.web.pdf.Pdf;
import napor.web.pdf.PdfBundle;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Issuing a document, and printing it again, alone or with others. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class DocumentPages {

    @CheckedTemplate(basePath = "planning")
    static class Templates {
        static native TemplateInstance again(IssuedDocument document, List<Message> changed, AdviceScope scope);

        static native TemplateInstance chooseDocuments(Table documents);
    }

    private final Documents documents;
    private final Visitor visitor;

    DocumentPages(Documents documents, Visitor visitor) {
        this.documents = documents;
        this.visitor = visitor;
    }

    @POST
    @Path("wells/{id:\\d+}/documents")
    @RolesAllowed(Roles.ENGINEER)
    @Heavy(Heavy.Weight.BRIEF)
    public Response issue(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        AdviceScope scope = AdviceScope.in(form);
        Documents.Issue issue =
                documents.issue(id, scope, Typed.whole("insteadOf", form.typed("insteadOf"), 1, Long.MAX_VALUE));
        if (issue.isNew()) {
            return Redirect.withNotice("/documents/" + issue.document().id, "issued");
        }
        IssuedDocument earlier = Documents.get(issue.document().id);
        return Html.response(Refusal.CONFLICT, Templates.again(earlier, documents.changesSince(earlier), scope));
    }

    @GET
    @Path("documents/{id:\\d+}/print")
    public Response print(@RestPath long id) {
        return Html.ok(Documents.page(Documents.get(id)));
    }

    @GET
    @Path("documents/{id:\\d+}/pdf")
    public Response pdf(@RestPath long id) {
        return Pdf.response(documents.pdfOf(Documents.get(id)), Documents.contentOf(id).fileName);
    }

    @GET
    @Path("documents/{id:\\d+}/inputs")
    public Response inputs(@RestPath long id) {
        DocumentContent content = Documents.contentOf(id);
        return Download.attachment(
                content.fileName + ".json",
                MediaType.APPLICATION_JSON,
                content.inputs.getBytes(StandardCharsets.UTF_8));
    }

    /** The newest documents, with a box to tick beside each. */
    @GET
    @Path("documents/choose")
    public Response choose() {
        Cells cells = new Cells(visitor.texts());
        List<IssuedDocument> newest = IssuedDocument.<IssuedDocument>find(
                        "from IssuedDocument d join fetch d.job join fetch d.well w join fetch w.intake order by d.year desc, d.serial desc")
                .page(0, ListQuery.PAGE_SIZE)
                .list();
        return Html.ok(Templates.chooseDocuments(new Table(
                List.of(
                        Cells.text("document.number"),
                        Cells.text("document.issuedOn"),
                        Cells.text("wear.well"),
                        Cells.text("job.decision"),
                        Cells.text("job.status")),
                newest.stream()
                        .map(each -> List.of(
                                Cell.of(each.number()),
                                cells.date(each.issuedOn),
                                Cell.of(each.well.label()),
                                cells.of(each.job.name()),
                                cells.named(each.job.status)))
                        .toList())));
    }

    /** Several documents, by their numbers, in one PDF. Each keeps its own pages. */
    @GET
    @Path("documents/together")
    @Heavy(Heavy.Weight.BRIEF)
    public Response together(@RestQuery List<String> number) {
        if (number.isEmpty() || number.size() > ListQuery.PAGE_SIZE) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("document.chooseSome", ListQuery.PAGE_SIZE));
        }
        return Download.inline(
                visitor.texts().of("kind.documents.many") + ".pdf",
                Pdf.MEDIA_TYPE,
                PdfBundle.of(documents.pdfsOf(number)));
    }
}
