package napor.loggers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import napor.calc.Message;
import napor.records.Attachments;
import napor.records.RecordSearches;
import napor.records.pages.FieldControls;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The first step of a survey from loggers: the well, and the files. */
@Path("/surveys/from-loggers")
@RolesAllowed(Roles.ENGINEER)
public class LoggerUploadPage {
    static final String PATH = "/surveys/from-loggers";

    private static final int MOST_FILES = 8;
    private static final Duration KEPT = Duration.ofDays(7);

    @CheckedTemplate(basePath = "loggers")
    static class Templates {
        static native TemplateInstance upload(Form form, Control well, int mostFiles, int largestMb);
    }

    private final RecordSearches searches;
    private final FieldControls controls;

    LoggerUploadPage(RecordSearches searches, FieldControls controls) {
        this.searches = searches;
        this.controls = controls;
    }

    @GET
    public Response show(@RestQuery @Nullable String well) {
        return page(new Form().put("well", Objects.requireNonNullElse(well, "")));
    }

    @POST
    @Transactional(rollbackOn = IOException.class)
    @Heavy(Heavy.Weight.UPLOAD)
    public Response upload(@RestForm @Nullable String well, @RestForm("file") List<FileUpload> uploads)
            throws IOException {
        Form form = new Form().put("well", Objects.requireNonNullElse(well, ""));
        Long wellId = form.require("well", (name, typed) -> Typed.whole(name, typed, 1, Long.MAX_VALUE));
        List<FileUpload> chosen = uploads.stream()
                .filter(upload ->
                        upload.fileName() != null && !upload.fileName().isEmpty())
                .toList();
        try {
            refuseIfUnfit(chosen);
        } catch (Refusal unfit) {
            form.refuse(unfit);
        }
        if (wellId == null || form.refused()) {
            return page(form);
        }
        LoggerFile.delete("addedAt < ?1", Instant.now().minus(KEPT));
        UUID draft = UUID.randomUUID();
        for (FileUpload upload : chosen) {
            LoggerFile file = new LoggerFile();
            file.draft = draft;
            file.wellId = searches.get(Well.class, wellId).id;
            file.name = Objects.requireNonNullElse(Typed.text(upload.fileName()), "file");
            file.addedAt = Instant.now();
            file.content = Files.readAllBytes(upload.uploadedFile());
            file.persist();
        }
        return Redirect.to(PATH + "/" + draft);
    }

    /** The files are read together in memory, so the limit of one attachment holds for all of them. */
    private static void refuseIfUnfit(List<FileUpload> chosen) {
        if (chosen.isEmpty()) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("files.noneChosen"));
        }
        if (chosen.size() > MOST_FILES
                || chosen.stream().mapToLong(FileUpload::size).sum() > Attachments.LARGEST_MB * 1024L * 1024) {
            throw Refusal.of(Refusal.TOO_LARGE, Message.of("loggers.limits", MOST_FILES, Attachments.LARGEST_MB));
        }
        chosen.forEach(upload -> Attachments.refuseIfUnfit(upload.fileName(), upload.size()));
    }

    private Response page(Form form) {
        Control well = form.control("well", Message.of("field.well"), Control.Type.CHOICE)
                .among(controls.optionsOf(Well.class))
                .required(true);
        return Html.response(form.status(), Templates.upload(form, well, MOST_FILES, Attachments.LARGEST_MB));
    }
}
