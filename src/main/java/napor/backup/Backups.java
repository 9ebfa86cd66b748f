package napor.backup;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.sql.DataSource;
import napor.backup.BackupFolder.BackupOrigin;
import napor.backup.BackupLog.Attempt;
import napor.database.DatabaseWatch;
import napor.database.Session;
import napor.database.SessionLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The backups that the portal makes itself, in the background: by the schedule and by the administrator's button. */
@Singleton
public class Backups {
    private static final int LISTED_FAILURES = 10;

    /** The failures are the latest few, the newest first. */
    public record Outcomes(@Nullable Attempt lastGood, List<Attempt> failures) {
        /** The last backup, if it failed. */
        public @Nullable Attempt failed() {
            return failures.stream()
                    .findFirst()
                    .filter(last -> lastGood == null || last.startedAt().isAfter(lastGood.startedAt()))
                    .orElse(null);
        }
    }

    public record State(
            boolean running, Outcomes outcomes, Schedule schedule, String folder, List<BackupFolder.Kept> archives) {}

    private final DatabaseWatch database;
    private final DataSource pool;
    private final BackupFolder folder;
    private final Schedule schedule;

    /** Not the scheduler's thread, for which a stopping portal would wait. */
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    /** A failure that the database, its own disk being full, could not be told of yet. */
    private final AtomicReference<@Nullable Attempt> unlogged = new AtomicReference<>();

    private volatile Instant pausedUntil = Instant.MAX;

    Backups(
            DatabaseWatch database,
            DataSource pool,
            @ConfigProperty(name = "napor.backup.dir") Optional<String> backupDir,
            @ConfigProperty(name = "napor.data.dir") Optional<String> dataDir,
            @ConfigProperty(name = "napor.backup.at") Optional<String> at,
            @ConfigProperty(name = "napor.backup.keep") Optional<String> keep) {
        this.database = database;
        this.pool = pool;
        this.folder = BackupFolder.of(backupDir, dataDir);
        this.schedule = Schedule.of(at, keep);
    }

    /** After all else that fills or mends the database at the start. */
    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent start, MeterRegistry metrics) {
        pausedUntil = Instant.MIN;
        Gauge.builder("napor.backup.last.success.timestamp", this::lastGoodSecond)
                .baseUnit("seconds")
                .description("When the last good backup of this database began; 0 if there has been none")
                .register(metrics);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        worker.shutdownNow();
    }

    BackupFolder folder() {
        return folder;
    }

    Schedule schedule() {
        return schedule;
    }

    DatabaseDisk.Sharing sharing(Session session) throws SQLException, IOException {
        return DatabaseDisk.holds(database.address(), session, folder.path());
    }

    State state() throws SQLException, IOException {
        try (Session session = new Session(pool.getConnection())) {
            return new State(
                    SessionLock.BACKUP.isHeldByAnother(session),
                    outcomes(session),
                    schedule,
                    folder.path().toString(),
                    folder.archives());
        }
    }

    Outcomes outcomes(Session session) throws SQLException {
        return new Outcomes(
                BackupLog.lastGood(session).orElse(null),
                Stream.concat(Stream.ofNullable(unlogged.get()), BackupLog.failures(session, LISTED_FAILURES).stream())
                        .sorted(Comparator.comparing(Attempt::startedAt).reversed())
                        .toList());
    }

    /** Does nothing if one is being made. Waits a while, so that a small one is there when the next page opens. */
    void makeNow(Duration patience) {
        begin(null)
                .copy()
                .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    @SuppressWarnings("FutureReturnValueIgnored")
    void makeIfDue() {
        if (database.isAway()) {
            return;
        }
        logLate();
        Instant due = schedule.lastDue(Instant.now()).orElse(null);
        if (due != null && Instant.now().isAfter(pausedUntil) && isOwed(due)) {
            begin(due);
        }
    }

    /** With no time that it is due at, it is made by hand. However it fails, the failure is kept. */
    private CompletableFuture<Void> begin(@Nullable Instant due) {
        Instant start = Instant.now();
        try {
            Backup turn = Backup.takeTurn(database.address()).orElse(null);
            if (turn != null) {
                return CompletableFuture.runAsync(() -> make(turn, start, due), worker);
            }
        } catch (SQLException failure) {
            failed(start, due, failure, false);
        }
        return CompletableFuture.completedFuture(null);
    }

    private void make(Backup turn, Instant start, @Nullable Instant due) {
        try (turn) {
            // Another portal may have made it between the look and the turn.
            if (due == null || BackupLog.isOwed(turn.session(), due)) {
                Path file = folder.newFile(due == null ? BackupOrigin.MANUAL : BackupOrigin.SCHEDULED);
                Log.infof("Backed up %d rows to %s", turn.write(file, due).totalRows(), file);
                if (due != null) {
                    prune();
                }
            }
        } catch (SQLException | RuntimeException | OutOfMemoryError failure) {
            failed(start, due, failure, turn.hasLoggedFailure());
        }
    }

    private void prune() {
        try {
            folder.prune(schedule.keep());
        } catch (IOException failure) {
            Log.error("Old backups cannot be deleted", failure);
        }
    }

    private void failed(Instant start, @Nullable Instant due, Throwable failure, boolean logged) {
        Log.error("The backup failed", failure);
        if (!logged) {
            unlogged.set(new Attempt(start, "", failure.toString()));
            logLate();
            if (due != null) {
                pausedUntil = Instant.now().plus(BackupLog.PAUSE);
            }
        }
    }

    private synchronized void logLate() {
        Attempt failure = unlogged.get();
        if (failure != null) {
            try (Session session = new Session(pool.getConnection())) {
                BackupLog.add(session, null, failure);
                unlogged.compareAndSet(failure, null);
            } catch (SQLException stillFull) {
                Log.debug("A failed backup cannot be logged yet", stillFull);
            }
        }
    }

    private boolean isOwed(Instant due) {
        try (Session session = new Session(pool.getConnection())) {
            return !SessionLock.BACKUP.isHeldByAnother(session) && BackupLog.isOwed(session, due);
        } catch (SQLException failure) {
            Log.warnf("Cannot tell whether a backup is due: %s", failure.getMessage());
            return false;
        }
    }

    private long lastGoodSecond() {
        try (Session session = new Session(pool.getConnection())) {
            return BackupLog.lastGood(session)
                    .map(last -> last.startedAt().getEpochSecond())
                    .orElse(0L);
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }
}
