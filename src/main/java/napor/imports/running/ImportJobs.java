package napor.imports.running;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import napor.calc.Message;
import napor.database.DatabaseWatch;
import napor.imports.ImportRequest;
import napor.imports.Progress;
import napor.imports.Upload;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport.ImportState;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.queue.Lane;
import napor.web.queue.Turn;
import napor.web.queue.WorkQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs imports in the background, each in its turn. Their state is in the database, so any copy of the portal can show or cancel one; the
 * copy that runs it reports there twice a second, and an import whose reports stop is known to have died with it.
 */
@Singleton
public class ImportJobs {
    private static final long REPORT_MILLIS = 500;
    private static final int SERVER_ERROR = 500;
    private static final int UNAVAILABLE = 503;

    private record Job(Progress progress, Turn turn) {}

    private final Imports imports;
    private final ImportHistory history;
    private final WorkQueue queue;
    private final DatabaseWatch database;
    private final Map<Long, Job> running = new ConcurrentHashMap<>();
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> reports;

    ImportJobs(Imports imports, ImportHistory history, WorkQueue queue, DatabaseWatch database, MeterRegistry metrics) {
        this.database = database;
        this.imports = imports;
        this.history = history;
        this.queue = queue;
        Gauge.builder("napor.import.jobs", running::size)
                .description("Imports that this portal is running in the background, or has queued")
                .register(metrics);
        this.reports =
                reporter.scheduleWithFixedDelay(this::report, REPORT_MILLIS, REPORT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * Queues an import that the history lists as running, and waits a while for it if it could begin at once. The job
     * closes the upload.
     */
    public void start(long id, ImportRequest request, Upload upload, Duration patience) {
        Job job;
        try {
            job = new Job(new Progress(), queue.join(Lane.ofFile(upload.bytes())));
        } catch (Refusal full) {
            upload.close();
            end(id, ImportState.FAILED, full.status(), full.problems());
            throw full;
        }
        running.put(id, job);
        // The queue itself may fail before the work begins. The reports must stop then too, or the job would run for
        // ever.
        CompletableFuture<Long> ended = queue.run(job.turn, () -> {
                    work(id, request, job.progress);
                    return id;
                })
                .whenComplete((done, failure) -> {
                    running.remove(id);
                    upload.close();
                });
        if (job.turn.place() == null) {
            ended.copy()
                    .completeOnTimeout(id, patience.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    /** From 1; null unless the import waits for its turn in this copy of the portal. */
    public @Nullable Integer placeOf(long id) {
        Job job = running.get(id);
        return job == null ? null : job.turn.place();
    }

    public void cancel(long id) {
        // Looked up first: one that the visitor cannot see is not theirs to stop.
        history.askToCancel(history.get(id).id);
        Job local = running.get(id);
        if (local != null) {
            cancel(local);
        }
    }

    /** The queue then waits for them to note their end. */
    void stop(@Observes ShutdownEvent shutdown) {
        reports.cancel(false);
        reporter.shutdown();
        running.values().forEach(ImportJobs::cancel);
    }

    /** One that waits has nothing left to do but note that, which needs no turn. */
    private static void cancel(Job job) {
        job.progress.cancel();
        job.turn.skipQueue();
    }

    private void work(long id, ImportRequest request, Progress progress) {
        try {
            progress.checkCancelled();
            imports.runListed(id, request, progress);
        } catch (CancellationException cancelled) {
            if (reporter.isShutdown()) {
                fail(id, SERVER_ERROR, Message.of("import.job.interrupted"));
            } else {
                end(id, ImportState.CANCELLED, 0, List.of());
            }
        } catch (Refusal refusal) {
            end(id, ImportState.FAILED, refusal.status(), refusal.problems());
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (database.wasJustAway()) {
                Log.warnf("Import %d lost the database: %s", id, failure.toString());
                fail(id, UNAVAILABLE, Message.of("import.job.databaseAway"));
            } else {
                Log.errorf(failure, "Import %d failed", id);
                fail(id, SERVER_ERROR, Message.of("import.job.failed"));
            }
        }
    }

    private void fail(long id, int status, Message reason) {
        end(id, ImportState.FAILED, status, List.of(Problem.of(reason)));
    }

    /** Waits for a database that is away. If it cannot be told at all, the import's silence will tell. */
    private void end(long id, ImportState state, int status, List<Problem> problems) {
        while (true) {
            try {
                history.stop(id, state, status, problems);
                return;
            } catch (RuntimeException failure) {
                if (reporter.isShutdown() || !database.wasJustAway()) {
                    Log.warnf("Cannot note the end of import %d: %s", id, failure.toString());
                    return;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REPORT_MILLIS));
            }
        }
    }

    private void report() {
        running.forEach((id, job) -> {
            try {
                if (!database.isAway() && !history.report(id, job.progress)) {
                    cancel(job);
                }
            } catch (RuntimeException failure) {
                // An exception would end the schedule, and every later import would seem to have died.
                Log.warnf("Cannot report the progress of import %d: %s", id, failure.toString());
            }
        });
    }
}
