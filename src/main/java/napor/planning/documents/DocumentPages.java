package napor.planning.documents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import napor.calc.Message;
import napor.web.Download;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.list.ListQuery;
import napor.web.pdf.Pdf;
import napor.web.pdf.PdfBundle;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Issuing a document, its card, and printing it again. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class DocumentPages {
    private static final int LONGEST_NOTE = 500;

    @CheckedTemplate(basePath = "planning")
    static class Templates {
        static native TemplateInstance documentCard(IssuedDocument document, List<Message> changed, int longestNote);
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
    public Response issue(@RestPath long id, @RestForm @Nullable String asOf) {
        return Redirect.withNotice("/documents/" + documents.issue(id, Today.asOf(asOf)).id, "issued");
    }

    @GET
    @Path("documents/{id:\\d+}")
    public Response card(@RestPath long id) {
        IssuedDocument document = Documents.get(id);
        return Html.ok(Templates.documentCard(document, documents.changesSince(document), LONGEST_NOTE));
    }

    @POST
    @Path("documents/{id:\\d+}")
    @RolesAllowed(Roles.ENGINEER)
    public Response move(@RestPath long id, @RestForm @Nullable String status, @RestForm @Nullable String note) {
        DocumentStatus wanted = Typed.choice("status", status, DocumentStatus.values());
        String words = Typed.text(note);
        if (wanted == null) {
            throw Refusal.badInput("status", Message.of("form.required"));
        } else if (words != null && words.length() > LONGEST_NOTE) {
            throw Refusal.badInput("note", Message.of("form.tooLong", LONGEST_NOTE));
        }
        documents.move(id, wanted, words);
        return Redirect.withNotice("/documents/" + id, "saved");
    }

    @GET
    @Path("documents/{id:\\d+}/print")
    public Response print(@RestPath long id) {
        DocumentContent content = Documents.contentOf(id);
        String card = "/documents/" + id;
        return Html.ok(Recommendations.page(content.fileName, List.of(content.sheet), card, card + "/pdf"));
    }

    /** The very bytes that were issued. */
    @GET
    @Path("documents/{id:\\d+}/pdf")
    public Response pdf(@RestPath long id) {
        DocumentContent content = Documents.contentOf(id);
        return Pdf.response(content.pdf, content.fileName);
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
