package napor.imports;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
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
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import napor.calc.Message;
import napor.database.DatabaseWatch;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport.ImportState;
import napor.web.Language;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Visitor;

/**
 * Runs imports in the background. Their state is in the database, so any copy of the portal can show or cancel one; the
 * copy that runs it reports there twice a second, and an import whose reports stop is known to have died with it.
 */
@Singleton
public class ImportJobs {
    private static final int AT_ONCE = 2;
    private static final long REPORT_MILLIS = 500;
    private static final int SERVER_ERROR = 500;
    private static final int UNAVAILABLE = 503;

    private final Imports imports;
    private final ImportHistory history;
    private final Visitor visitor;
    private final DatabaseWatch database;
    private final Map<Long, Progress> running = new ConcurrentHashMap<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE);
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> reports;

    ImportJobs(Imports imports, ImportHistory history, Visitor visitor, DatabaseWatch database, MeterRegistry metrics) {
        this.database = database;
        this.imports = imports;
        this.history = history;
        this.visitor = visitor;
        Gauge.builder("napor.import.jobs", running::size)
                .description("Imports that this portal is running in the background, or has queued")
                .register(metrics);
        this.reports =
                reporter.scheduleWithFixedDelay(this::report, REPORT_MILLIS, REPORT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Starts an import that the history lists as running, and waits a while for it. The job closes the upload. */
    public void start(long id, ImportRequest request, Upload upload, Duration patience) {
        String login = visitor.login();
        Language language = visitor.language();
        Progress progress = new Progress();
        running.put(id, progress);
        CompletableFuture.runAsync(
                        () -> {
                            ManagedContext context = Arc.container().requestContext();
                            context.activate();
                            try (upload) {
                                visitor.actFor(login);
                                visitor.speak(language);
                                work(id, request, progress);
                            } finally {
                                running.remove(id);
                                context.terminate();
                            }
                        },
                        workers)
                .copy()
                .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    public void cancel(long id) {
        // Looked up first: one that the visitor cannot see is not theirs to stop.
        history.askToCancel(history.get(id).id);
        Progress local = running.get(id);
        if (local != null) {
            local.cancel();
        }
    }

    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        reports.cancel(false);
        reporter.shutdown();
        workers.shutdown();
        running.values().forEach(Progress::cancel);
        if (!workers.awaitTermination(5, TimeUnit.SECONDS)) {
            workers.shutdownNow();
        }
    }

    private void work(long id, ImportRequest request, Progress progress) {
        try {
            progress.checkCancelled();
            imports.runListed(id, request, progress);
        } catch (CancellationException cancelled) {
            if (workers.isShutdown()) {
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
                if (workers.isShutdown() || !database.wasJustAway()) {
                    Log.warnf("Cannot note the end of import %d: %s", id, failure.toString());
                    return;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REPORT_MILLIS));
            }
        }
    }

    private void report() {
        running.forEach((id, progress) -> {
            try {
                if (!database.isAway() && !history.report(id, progress)) {
                    progress.cancel();
                }
            } catch (RuntimeException failure) {
                // An exception would end the schedule, and every later import would seem to have died.
                Log.warnf("Cannot report the progress of import %d: %s", id, failure.toString());
            }
        });
    }
}
