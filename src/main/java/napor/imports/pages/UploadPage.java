package napor.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.ImportKind;
import napor.imports.ImportKinds;
import napor.imports.Upload;
import napor.imports.store.Exports;
import napor.tabular.cells.FileLimits;
import napor.tabular.cells.Unreadable;
import napor.tabular.table.Corrections;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Where files are dropped in, and templates and exports are taken out. */
@Path("/imports")
@RolesAllowed(Roles.VIEWER)
public class UploadPage {
    private static final List<String> PREFILLED = List.of("intake", "well", "pump");
    private static final int MOST_FILES = 50;
    private static final int LATEST = 8;

    /** A value that the page was opened with, for every row. */
    record Given(String name, Message label, String value) {}

    record Start(
            List<Control.Option> kinds,
            String expected,
            List<Given> given,
            Table latest,
            long recordsMb,
            long logsMb) {}

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance upload(Start start);
    }

    private final ImportKinds kinds;
    private final Uploads uploads;
    private final Exports exports;
    private final HistoryPage history;
    private final Visitor visitor;

    UploadPage(ImportKinds kinds, Uploads uploads, Exports exports, HistoryPage history, Visitor visitor) {
        this.kinds = kinds;
        this.uploads = uploads;
        this.exports = exports;
        this.history = history;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.DATA, 10, "imports.menu", "/imports");
    }

    @GET
    public Response start() {
        Map<String, String> query = visitor.address().parameters();
        List<Given> given = PREFILLED.stream()
                .filter(name -> !query.getOrDefault(name, "").isBlank())
                .map(name -> new Given(name, Message.of("field." + name), query.getOrDefault(name, "")))
                .toList();
        return Html.ok(Templates.upload(new Start(
                options(kinds),
                query.getOrDefault("kind", ""),
                given,
                history.latest(LATEST),
                FileLimits.RECORDS.fileBytes() / FileLimits.MEGABYTE,
                FileLimits.LOGS.fileBytes() / FileLimits.MEGABYTE)));
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    @Heavy(Heavy.Weight.UPLOAD)
    public Response upload(
            @RestForm("file") List<FileUpload> files,
            @RestForm @Nullable String text,
            @RestForm @Nullable String kind,
            @RestForm @Nullable String expected,
            @RestForm @Nullable String intake,
            @RestForm @Nullable String well,
            @RestForm @Nullable String pump) {
        ImportKind chosen = kind == null || kind.isBlank() ? null : kinds.named(kind);
        ImportKind ofPage = chosen == null ? kinds.find(typed(expected)).orElse(null) : null;
        List<FileUpload> named = files.stream()
                .filter(file -> file.fileName() != null && !file.fileName().isEmpty())
                .toList();
        boolean pasted = text != null && !text.isBlank();
        refuseIfUnfit(
                named,
                pasted,
                chosen == null ? FileLimits.LOGS : chosen.schema().limits());
        Map<String, String> given = new HashMap<>();
        given.put("intake", typed(intake));
        given.put("well", typed(well));
        given.put("pump", typed(pump));
        long batch = 0;
        for (FileUpload file : named) {
            long id = uploads.add(
                    file.uploadedFile(),
                    file.fileName(),
                    chosen,
                    ofPage,
                    Corrections.of(given).values(),
                    batch);
            batch = batch == 0 ? id : batch;
        }
        if (text != null && pasted) {
            try (Upload upload = Upload.of(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), FileLimits.RECORDS.fileBytes())) {
                long id = uploads.add(
                        upload.path(),
                        visitor.texts().of("imports.pastedName"),
                        chosen,
                        ofPage,
                        Corrections.of(given).values(),
                        batch);
                batch = batch == 0 ? id : batch;
            }
        }
        return Redirect.to("/imports/" + batch + (named.size() + (pasted ? 1 : 0) > 1 ? "/batch" : ""));
    }

    @GET
    @Path("templates/{kind}")
    public Response template(@RestPath String kind, @RestQuery @Nullable String format) {
        return exports.template(kind, format);
    }

    static List<Control.Option> options(ImportKinds kinds) {
        return kinds.all().stream()
                .map(kind -> new Control.Option(
                        kind.schema().kind(), ImportKinds.nameOf(kind.schema().kind())))
                .toList();
    }

    private static String typed(@Nullable String text) {
        return Objects.requireNonNullElse(Typed.text(text), "").replace("\0", "");
    }

    private static void refuseIfUnfit(List<FileUpload> files, boolean pasted, FileLimits limits) {
        if (files.isEmpty() && !pasted) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("imports.nothingChosen"));
        } else if (files.size() > MOST_FILES) {
            throw Refusal.of(Refusal.TOO_LARGE, Message.of("imports.tooManyFiles", MOST_FILES));
        } else if (files.stream().anyMatch(file -> file.size() > limits.fileBytes())) {
            throw Unreadable.tooLarge(limits.fileBytes());
        }
    }
}
