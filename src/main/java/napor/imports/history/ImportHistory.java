package napor.imports.history;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.database.DatabaseWatch;
import napor.imports.ImportRequest;
import napor.imports.ImportRun;
import napor.imports.Progress;
import napor.imports.history.PastImport.ImportState;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Keeps the list of imports and moves each through its states. */
@Singleton
@Transactional
public class ImportHistory {
    private static final Duration SILENCE_OF_THE_DEAD = Duration.ofMinutes(1);
    private static final Duration DRAFT_LIFE = Duration.ofDays(7);
    private static final int LONGEST_NAME = 200;
    private static final int SERVER_ERROR = 500;

    private final EntityManager entities;
    private final OriginalFiles files;
    private final UnseenChanges unseen;
    private final RememberedCorrections memory;
    private final Visitor visitor;

    ImportHistory(
            EntityManager entities,
            OriginalFiles files,
            UnseenChanges unseen,
            RememberedCorrections memory,
            Visitor visitor) {
        this.entities = entities;
        this.files = files;
        this.unseen = unseen;
        this.memory = memory;
        this.visitor = visitor;
    }

    public long nextId() {
        return ((Number) entities.createNativeQuery("select nextval('import_id')")
                        .getSingleResult())
                .longValue();
    }

    /** Or a 404. */
    public PastImport get(long id) {
        markTheDead();
        return found(entities.find(PastImport.class, id));
    }

    public PastImport locked(long id) {
        return found(entities.find(PastImport.class, id, LockModeType.PESSIMISTIC_WRITE));
    }

    /** A file to preview. Files that were never stored from are cleared away after a week. */
    public long addDraft(String kind, Path file, String fileName, Map<String, String> corrections, long batch) {
        PastImport.delete(
                "state in ?1 and startedAt < ?2",
                List.of(ImportState.DRAFT, ImportState.FAILED, ImportState.CANCELLED),
                Instant.now().minus(DRAFT_LIFE));
        PastImport draft = add(nextId(), kind, ImportState.DRAFT, file, fileName, corrections);
        draft.batch = batch == 0 ? draft.id : batch;
        keepFile(draft, file);
        return draft.id;
    }

    public void correct(long id, String kind, Map<String, String> corrections) {
        PastImport draft = locked(id);
        if (draft.isWaiting()) {
            draft.kind = kind;
            draft.corrections = corrections;
            draft.intakes = IntakeLimit.intakes();
            draft.state = ImportState.DRAFT;
            draft.problems = List.of();
        }
    }

    public void discard(long id) {
        PastImport draft = locked(id);
        if (draft.isWaiting()) {
            entities.remove(draft);
        }
    }

    public long addRunning(ImportRequest request) {
        long id = add(nextId(), ImportState.RUNNING, request).id;
        report(id, new Progress());
        return id;
    }

    public void addFinished(ImportRequest request, ImportRun run) {
        done(add(run.id(), ImportState.DONE, request), request, run);
    }

    /** In the import's own transaction, so that it is listed as done if and only if its rows are stored. */
    public void finish(long id, ImportRequest request, ImportRun run) {
        PastImport past = found(entities.find(PastImport.class, id));
        if (past.previewedAt != null) {
            unseen.refuseIfOverwritten(id, past.previewedAt, !run.conflicts().isEmpty());
        }
        // The file first: the row stays free for reports and cancels while it is written.
        if (!past.fileKept && run.imported() > 0) {
            files.save(id, request.file());
        }
        entities.refresh(past, LockModeType.PESSIMISTIC_WRITE);
        if (past.state != ImportState.RUNNING || past.cancelAsked) {
            throw new CancellationException();
        }
        past.fileKept |= run.imported() > 0;
        done(past, request, run);
    }

    /** Takes a previewed file to be run; false if a second click, or a colleague, took it first. */
    public boolean claim(long id, Instant previewedAt) {
        Instant now = Instant.now();
        boolean claimed = PastImport.update(
                        "state = ?1, login = ?2, startedAt = ?3, reportedAt = current_instant, cancelAsked = false, shareRead = 0, rowsRead = 0"
                                + " where id = ?4 and fileKept and state in ?5",
                        ImportState.RUNNING,
                        visitor.login(),
                        now,
                        id,
                        List.of(ImportState.DRAFT, ImportState.FAILED, ImportState.CANCELLED))
                == 1;
        if (claimed) {
            // Its findings will be those of whoever runs it, who may see more than whoever uploaded it.
            PastImport taken = locked(id);
            taken.intakes = IntakeLimit.intakes();
            taken.previewedAt = previewedAt;
        }
        return claimed;
    }

    /** False once the import is to stop. The time is the database's, since portals' clocks may differ. */
    public boolean report(long id, Progress progress) {
        return PastImport.update(
                        "shareRead = ?1, rowsRead = ?2, reportedAt = current_instant where id = ?3 and state = ?4 and not cancelAsked",
                        progress.share(),
                        progress.rows(),
                        id,
                        ImportState.RUNNING)
                == 1;
    }

    public void askToCancel(long id) {
        PastImport.update("cancelAsked = true where id = ?1 and state = ?2", id, ImportState.RUNNING);
    }

    /** One that is done stays so: a commit can succeed though its answer is lost. */
    public void stop(long id, ImportState state, int status, List<Problem> problems) {
        PastImport past = locked(id);
        if (past.isRunning()) {
            past.state = state;
            past.refusal = status;
            past.problems = Problem.worded(problems, visitor.texts());
        }
    }

    public void markUndone(PastImport past) {
        past.state = ImportState.UNDONE;
        past.undoneBy = visitor.login();
        past.undoneAt = Instant.now();
        entities.flush();
        memory.withdrawFromDrafts(past.id);
    }

    /** An import whose portal was stopped or killed. Its transaction went with it, so nothing was stored. */
    public void markTheDead() {
        markSilentFor(SILENCE_OF_THE_DEAD);
    }

    /** A portal that starts with no other running need not wait to know that every running import is dead. */
    @ActivateRequestContext
    void markAtStart(@Observes @Priority(2) StartupEvent start, DatabaseWatch database) {
        if (database.isOnlyPortal()) {
            markSilentFor(Duration.ZERO);
        }
    }

    private void markSilentFor(Duration silence) {
        List<PastImport> dead = PastImport.list(
                "state = ?1 and reportedAt < current_instant - ?2 second", ImportState.RUNNING, silence.toSeconds());
        for (PastImport past : dead) {
            entities.refresh(past, LockModeType.PESSIMISTIC_WRITE);
            if (past.state == ImportState.RUNNING) {
                stop(
                        past.id,
                        past.cancelAsked ? ImportState.CANCELLED : ImportState.FAILED,
                        SERVER_ERROR,
                        List.of(Problem.of(Message.of("import.job.interrupted"))));
            }
        }
    }

    private void done(PastImport past, ImportRequest request, ImportRun run) {
        past.state = ImportState.DONE;
        past.imported = run.imported();
        past.unchanged = run.unchanged();
        past.shareRead = 1;
        past.rowsRead = run.reading() == null ? 0 : run.reading().rows();
        past.refusal = 0;
        past.problems = Problem.worded(run.findings().warnings(), visitor.texts());
        if (!past.fileKept && run.imported() > 0) {
            keepFile(past, request.file());
        }
        past.reportedAt = Instant.now();
    }

    private void keepFile(PastImport past, Path file) {
        past.fileKept = true;
        entities.flush();
        files.save(past.id, file);
    }

    private PastImport add(long id, ImportState state, ImportRequest request) {
        return add(
                id,
                request.kind().schema().kind(),
                state,
                request.file(),
                request.fileName(),
                request.corrections().values());
    }

    private PastImport add(
            long id, String kind, ImportState state, Path file, String fileName, Map<String, String> corrections) {
        String name = fileName.replaceAll("(?s).*[/\\\\]|\\p{Cc}", "");
        PastImport past = new PastImport();
        past.id = id;
        past.batch = id;
        past.kind = kind;
        past.state = state;
        past.login = visitor.login();
        past.intakes = IntakeLimit.intakes();
        past.startedAt = Instant.now();
        past.reportedAt = past.startedAt;
        past.fileName = name.isBlank()
                ? kind + "-" + id + OriginalFiles.extensionOf(file)
                : name.substring(Math.max(0, name.length() - LONGEST_NAME));
        past.sizeBytes = file.toFile().length();
        past.corrections = corrections;
        past.problems = List.of();
        entities.persist(past);
        return past;
    }

    private static PastImport found(@Nullable PastImport past) {
        if (past == null) {
            throw Refusal.notFound();
        }
        return past;
    }
}
