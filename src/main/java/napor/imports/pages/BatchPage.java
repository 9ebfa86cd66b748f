package napor.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.imports.ImportKinds;
import napor.imports.ImportRun;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport;
import napor.imports.history.PastImport.ImportState;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** Files that were dropped in together. */
@Path("/imports")
@RolesAllowed(Roles.ENGINEER)
@Heavy(by = ImportWeighers.OfBatch.class)
public class BatchPage {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int SHOWN_PROBLEMS = 2;
    private static final String READY = "imports.batch.ready";

    /** The problems are only the first few. */
    record Entry(PastImport past, Message kind, Message summary, String tone, List<Problem> problems) {
        /** Of a file that has been stored. */
        public List<Problem.Worded> warnings() {
            return past.state == ImportState.DONE
                    ? past.problems.stream().limit(SHOWN_PROBLEMS).toList()
                    : List.of();
        }

        boolean isReady() {
            return summary.key().equals(READY);
        }
    }

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance batch(long batch, List<Entry> entries, boolean waiting);
    }

    private final Uploads uploads;
    private final ImportHistory history;
    private final Visitor visitor;

    BatchPage(Uploads uploads, ImportHistory history, Visitor visitor) {
        this.visitor = visitor;
        this.uploads = uploads;
        this.history = history;
    }

    @GET
    @Path("{batch:\\d+}/batch")
    public Response show(@RestPath long batch) {
        List<PastImport> files = uploads.batchOf(batch);
        if (files.isEmpty()) {
            return Redirect.to("/imports");
        }
        List<Entry> entries = new ArrayList<>();
        for (PastImport file : files) {
            entries.add(entry(file, entries.stream().anyMatch(Entry::isReady)));
        }
        return Html.ok(Templates.batch(batch, entries, files.stream().anyMatch(PastImport::isWaiting)));
    }

    /** In order, since each may rest on those before it. One with errors or conflicts waits for its own preview. */
    @POST
    @Path("{batch:\\d+}/batch")
    public Response confirmAll(@RestPath long batch) {
        for (PastImport draft : uploads.batchOf(batch)) {
            Instant previewedAt = Instant.now();
            if (draft.isWaiting() && isPlain(uploads.preview(draft))) {
                uploads.confirm(draft, false, previewedAt, PATIENCE);
                if (history.get(draft.id).state == ImportState.RUNNING) {
                    return Redirect.to(draft.path());
                }
            }
        }
        return Redirect.to("/imports/" + batch + "/batch");
    }

    private static boolean isPlain(ImportRun run) {
        return !run.hasErrors() && run.conflicts().isEmpty();
    }

    private static boolean namesUnknownRecord(Problem problem) {
        String key = problem.message().key();
        return key.startsWith("import.unknown.") || key.equals("mains.pipe.noNode");
    }

    private Entry entry(PastImport past, boolean belowReadyFile) {
        Message kind = ImportKinds.nameOf(past.kind);
        if (!past.isWaiting()) {
            Message summary = past.state == ImportState.DONE
                    ? Message.of("imports.batch.done", past.imported, past.problems.size())
                    : Message.naming(past.state);
            return new Entry(
                    past,
                    kind,
                    summary,
                    past.state == ImportState.DONE && !past.problems.isEmpty() ? "watch" : past.tone(),
                    List.of());
        }
        ImportRun run = uploads.preview(past);
        List<Problem> problems =
                run.hasErrors() ? run.findings().errors() : run.findings().warnings();
        List<Problem> shown =
                PageWording.of(problems.subList(0, Math.min(problems.size(), SHOWN_PROBLEMS)), visitor.texts());
        if (run.hasErrors() && belowReadyFile && problems.stream().allMatch(BatchPage::namesUnknownRecord)) {
            return new Entry(past, kind, Message.of("imports.batch.rests"), "neutral", List.of());
        } else if (run.hasErrors()) {
            return new Entry(past, kind, Message.of("imports.batch.errors", problems.size()), "bad", shown);
        } else if (!run.conflicts().isEmpty()) {
            return new Entry(
                    past,
                    kind,
                    Message.of("imports.batch.conflicts", run.conflicts().size()),
                    "warn",
                    shown);
        }
        return new Entry(
                past,
                kind,
                Message.of(READY, run.imported(), problems.size()),
                problems.isEmpty() ? "neutral" : "watch",
                shown);
    }
}
