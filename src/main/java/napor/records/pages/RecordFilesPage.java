package napor.records.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import napor.calc.Message;
import napor.records.Attachment;
import napor.records.Attachments;
import napor.records.Kinds;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Download;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The files kept with any record. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class RecordFilesPage {
    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance files(
                Stored record, String path, List<Attachment> files, boolean editable, int largestMb);
    }

    private final Kinds kinds;
    private final RecordSearches searches;
    private final EditableRecords editable;
    private final Attachments attachments;
    private final Visitor visitor;

    RecordFilesPage(
            Kinds kinds, RecordSearches searches, EditableRecords editable, Attachments attachments, Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.editable = editable;
        this.attachments = attachments;
        this.visitor = visitor;
    }

    @GET
    @Path("{kind}/{id:\\d+}/files")
    public Response list(@RestPath String kind, @RestPath long id) {
        Stored record = searches.get(kinds.bySlug(kind).type(), id);
        return Html.ok(Templates.files(
                record,
                pathOf(record),
                attachments.of(record),
                visitor.has(kinds.of(record).editorRole()),
                Attachments.LARGEST_MB));
    }

    /** Always as bytes to be saved, so that an uploaded page can never run as one of the portal's. */
    @GET
    @Path("{kind}/{id:\\d+}/files/{file:\\d+}")
    @Heavy(Heavy.Weight.BRIEF)
    public Response download(@RestPath String kind, @RestPath long id, @RestPath long file) {
        Attachment found = fileOf(searches.get(kinds.bySlug(kind).type(), id), file);
        return Download.attachment(found.name, MediaType.APPLICATION_OCTET_STREAM, found.content);
    }

    @POST
    @Path("{kind}/{id:\\d+}/files")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional(rollbackOn = IOException.class)
    @Heavy(Heavy.Weight.BRIEF)
    public Response upload(@RestPath String kind, @RestPath long id, @RestForm("file") List<FileUpload> uploads)
            throws IOException {
        Stored record = editable.locked(kind, id);
        List<FileUpload> chosen = uploads.stream()
                .filter(upload ->
                        upload.fileName() != null && !upload.fileName().isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("files.noneChosen"));
        }
        for (FileUpload upload : chosen) {
            Attachments.refuseIfUnfit(upload.fileName(), upload.size());
            attachments.add(record, upload.fileName(), Files.readAllBytes(upload.uploadedFile()));
        }
        return Redirect.withNotice(pathOf(record), "saved");
    }

    @POST
    @Path("{kind}/{id:\\d+}/files/{file:\\d+}/delete")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    public Response remove(@RestPath String kind, @RestPath long id, @RestPath long file) {
        Stored record = editable.locked(kind, id);
        attachments.remove(record, fileOf(record, file));
        return Redirect.withNotice(pathOf(record), "fileDeleted");
    }

    private Attachment fileOf(Stored record, long id) {
        return attachments.of(record).stream()
                .filter(file -> file.id == id)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private String pathOf(Stored record) {
        return kinds.pathOf(record) + "/files";
    }
}
