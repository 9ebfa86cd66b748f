package napor.imports.running;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import napor.calc.Message;
import napor.imports.ImportKinds;
import napor.imports.ImportRequest;
import napor.imports.ImportRun;
import napor.imports.KindByContent;
import napor.imports.Progress;
import napor.imports.Upload;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport;
import napor.tabular.table.Corrections;
import napor.web.Refusal;

/** Runs imports, each as one transaction. The pages, the API and the demo all come here. */
@Singleton
public class Imports {
    private final ImportKinds kinds;
    private final ImportHistory history;
    private final KindByContent content;

    Imports(ImportKinds kinds, ImportHistory history, KindByContent content) {
        this.kinds = kinds;
        this.history = history;
        this.content = content;
    }

    /** Stores a file, or throws a {@link Refusal}. {@code given} is as the API's query. Call it outside a transaction. */
    public ImportRun load(String kind, String fileName, byte[] content, Map<String, String> given) {
        try (Upload upload = Upload.of(new ByteArrayInputStream(content), content.length)) {
            boolean replace = "replace".equals(given.get("onConflict"));
            return run(new ImportRequest(
                    kinds.named(kind),
                    upload.path(),
                    fileName,
                    Corrections.of(given),
                    ImportRequest.Mode.STORE,
                    replace));
        }
    }

    public ImportRun load(String kind, String csv) {
        return load(kind, kind + ".csv", csv.getBytes(StandardCharsets.UTF_8), Map.of());
    }

    /** Throws a {@link Refusal} with every error, or every conflict. An import that changes nothing leaves no trace. */
    public ImportRun run(ImportRequest request) {
        ImportRun run = new ImportRun(
                request.mode() == ImportRequest.Mode.STORE ? history.nextId() : 0, request, new Progress());
        attempt(request, run, () -> {
            if (run.imported() > 0) {
                history.addFinished(request, run);
            }
        });
        run.refuseIfWrong();
        return run;
    }

    /** A dry run that throws nothing: all that is wrong is among its findings. */
    public ImportRun preview(ImportRequest request) {
        ImportRun run = new ImportRun(0, request, new Progress());
        try {
            attempt(request, run, () -> {});
        } catch (Refusal refusal) {
            refusal.problems().forEach(run::error);
        }
        return run;
    }

    /** Runs an import that the history lists already, as a job. */
    void runListed(long id, ImportRequest request, Progress progress) {
        ImportRun run = new ImportRun(id, request, progress);
        attempt(request, run, () -> history.finish(id, request, run));
        run.refuseIfWrong();
    }

    @Transactional
    public void undo(long id) {
        PastImport past = history.locked(id);
        if (past.state != PastImport.ImportState.DONE) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("import.undo.notDone", past.state));
        }
        history.markUndone(past);
        kinds.named(past.kind).undo(id);
    }

    private void attempt(ImportRequest request, ImportRun run, Runnable beforeCommit) {
        content.refuseLogAsRecords(request);
        request.kind().prepare(run);
        run.forgetNames();
        QuarkusTransaction.begin();
        boolean keep = false;
        try {
            request.kind().run(run);
            run.checkCancelled();
            if (!run.dryRun() && !run.isRefused()) {
                beforeCommit.run();
                keep = true;
            }
        } finally {
            if (!keep) {
                QuarkusTransaction.rollback();
            }
        }
        if (keep) {
            QuarkusTransaction.commit();
        }
    }
}
