package napor.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.history.Change;
import napor.imports.ImportKinds;
import napor.imports.history.ImportHistory;
import napor.imports.history.OriginalFiles;
import napor.imports.history.PastImport;
import napor.imports.history.PastImport.ImportState;
import napor.imports.running.ImportJobs;
import napor.imports.running.Imports;
import napor.web.Download;
import napor.web.Html;
import napor.web.Link;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One import: its preview while it waits, its progress while it runs, and afterwards what it did. */
@Path("/imports")
@RolesAllowed(Roles.ENGINEER)
public class ImportPage {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int SHOWN_RECORDS = 30;

    /** {@code refusals} are why it could not be undone just now. */
    record Outcome(
            Message kind,
            List<Link> records,
            List<Problem> refusals,
            boolean inBatch,
            @Nullable Integer place) {}

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance preview(Preview preview);

        static native TemplateInstance outcome(Outcome outcome, PastImport past);
    }

    private final ImportKinds kinds;
    private final Imports imports;
    private final ImportJobs jobs;
    private final Uploads uploads;
    private final ImportHistory history;
    private final OriginalFiles files;
    private final Visitor visitor;

    ImportPage(
            ImportKinds kinds,
            Imports imports,
            ImportJobs jobs,
            Uploads uploads,
            ImportHistory history,
            OriginalFiles files,
            Visitor visitor) {
        this.kinds = kinds;
        this.imports = imports;
        this.jobs = jobs;
        this.uploads = uploads;
        this.history = history;
        this.files = files;
        this.visitor = visitor;
    }

    @GET
    @Path("{id:\\d+}")
    @RolesAllowed(Roles.VIEWER)
    @Heavy(by = ImportWeighers.OfDraft.class)
    public Response show(@RestPath long id) {
        PastImport past = history.get(id);
        if (past.isWaiting() && visitor.mayEdit()) {
            return Html.ok(Templates.preview(new Preview(
                    past,
                    Instant.now(),
                    uploads.preview(past),
                    uploads.correctionsOf(past),
                    UploadPage.options(kinds),
                    inBatch(past),
                    visitor.texts())));
        }
        Response page = Html.ok(outcome(past, List.of()));
        return past.state == ImportState.RUNNING
                ? Response.fromResponse(page).header("Refresh", "2").build()
                : page;
    }

    /** Nothing is stored that the user has not seen: a confirmation that also corrects something only previews again. */
    @POST
    @Path("{id:\\d+}")
    @Heavy(by = ImportWeighers.OfDraft.class)
    public Response correctOrConfirm(@RestPath long id, MultivaluedMap<String, String> form) {
        PastImport draft = history.get(id);
        Map<String, String> typed = new HashMap<>();
        form.forEach((name, values) ->
                typed.put(name.replace("\0", ""), values.get(0).replace("\0", "")));
        String action = typed.getOrDefault("do", "");
        if (draft.isWaiting()) {
            boolean changed = uploads.correct(draft, kinds.named(typed.getOrDefault("import.kind", draft.kind)), typed);
            if (changed && !action.isEmpty()) {
                return Redirect.withNotice(draft.path(), "importCorrected");
            } else if (!action.isEmpty()) {
                uploads.confirm(draft, action.equals("replace"), previewedAt(draft, typed), PATIENCE);
            }
        }
        return Redirect.to(draft.path());
    }

    @POST
    @Path("{id:\\d+}/discard")
    public Response discard(@RestPath long id) {
        PastImport draft = history.get(id);
        boolean inBatch = inBatch(draft);
        history.discard(id);
        return Redirect.to(inBatch ? "/imports/" + draft.batch + "/batch" : "/imports");
    }

    @POST
    @Path("{id:\\d+}/cancel")
    public Response cancel(@RestPath long id) {
        jobs.cancel(id);
        return Redirect.to("/imports/" + id);
    }

    @POST
    @Path("{id:\\d+}/undo")
    @Heavy(by = ImportWeighers.OfUndo.class)
    public Response undo(@RestPath long id) {
        try {
            imports.undo(id);
            return Redirect.to("/imports/" + id);
        } catch (Refusal refusal) {
            return Html.response(refusal.status(), outcome(history.get(id), refusal.problems()));
        }
    }

    /** Always as bytes to be saved, so that an uploaded page can never run as one of the portal's. */
    @GET
    @Path("{id:\\d+}/file")
    @RolesAllowed(Roles.VIEWER)
    public Response file(@RestPath long id) {
        PastImport past = history.get(id);
        if (!past.fileKept) {
            throw Refusal.notFound();
        }
        return Download.attachment(
                past.fileName, MediaType.APPLICATION_OCTET_STREAM, (StreamingOutput) out -> files.copy(id, out));
    }

    private TemplateInstance outcome(PastImport past, List<Problem> refusals) {
        List<Link> records = past.state != ImportState.DONE
                ? List.of()
                : Change.<Change>find("importId = ?1 and recordId is not null order by id", past.id)
                        .page(0, SHOWN_RECORDS)
                        .list()
                        .stream()
                        .map(change -> new Link(
                                Message.verbatim(visitor.texts().label(change.label)),
                                "/" + change.kind + "/" + change.recordId))
                        .toList();
        return Templates.outcome(
                new Outcome(ImportKinds.nameOf(past.kind), records, refusals, inBatch(past), jobs.placeOf(past.id)),
                past);
    }

    /** A form that does not say has seen nothing later than the upload. */
    private static Instant previewedAt(PastImport draft, Map<String, String> typed) {
        try {
            return Instant.parse(typed.getOrDefault("import.previewedAt", ""));
        } catch (DateTimeParseException unsaid) {
            return draft.startedAt;
        }
    }

    private static boolean inBatch(PastImport past) {
        return PastImport.count("batch", past.batch) > 1;
    }
}
