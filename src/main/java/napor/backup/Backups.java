package napor.backup;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import napor.backup.BackupFolder.BackupOrigin;
import napor.database.DatabaseWatch;
import napor.database.Session;
import napor.database.SessionLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The backups that the portal makes itself, in the background: by the schedule and by the administrator's button. */
@Singleton
public class Backups {
    private static final long LOOK_EVERY_SECONDS = 30;

    public record State(
            boolean running,
            BackupLog.@Nullable Attempt failed,
            BackupLog.@Nullable Attempt lastGood,
            Schedule schedule,
            String folder,
            List<BackupFolder.Kept> archives) {}

    private final DatabaseWatch database;
    private final DataSource pool;
    private final BackupFolder folder;
    private final Schedule schedule;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();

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
    @SuppressWarnings("FutureReturnValueIgnored")
    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent start, MeterRegistry metrics) {
        worker.scheduleWithFixedDelay(this::makeIfDue, 0, LOOK_EVERY_SECONDS, TimeUnit.SECONDS);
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

    State state() throws SQLException, IOException {
        try (Session session = new Session(pool.getConnection())) {
            return new State(
                    SessionLock.BACKUP.isHeldByAnother(session),
                    BackupLog.last(session)
                            .filter(last -> last.failure() != null)
                            .orElse(null),
                    BackupLog.lastGood(session).orElse(null),
                    schedule,
                    folder.path().toString(),
                    folder.archives());
        }
    }

    /** Does nothing if one is being made. Waits a while, so that a small one is there when the next page opens. */
    void makeNow(Duration patience) throws SQLException {
        Backup.takeTurn(database.address())
                .ifPresent(turn -> CompletableFuture.runAsync(() -> makeByHand(turn), worker)
                        .copy()
                        .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                        .join());
    }

    private void makeByHand(Backup turn) {
        try (turn) {
            write(turn, BackupOrigin.MANUAL, null);
        } catch (SQLException | RuntimeException failure) {
            Log.error("The backup failed", failure);
        }
    }

    private void makeIfDue() {
        Instant due = schedule.lastDue(Instant.now()).orElse(null);
        try {
            Backup turn = due != null && !database.isAway() && isOwed(due)
                    ? Backup.takeTurn(database.address()).orElse(null)
                    : null;
            if (due != null && turn != null) {
                try (turn) {
                    // Another portal may have made it between the look and the turn.
                    if (BackupLog.isOwed(turn.session(), due)) {
                        write(turn, BackupOrigin.SCHEDULED, due);
                        folder.prune(schedule.keep());
                    }
                }
            }
        } catch (SQLException | IOException | RuntimeException failure) {
            Log.error("The scheduled backup failed", failure);
        }
    }

    private void write(Backup turn, BackupOrigin origin, @Nullable Instant due) throws SQLException {
        Path file = folder.newFile(origin);
        Log.infof("Backed up %d rows to %s", turn.write(file, due).totalRows(), file);
    }

    private boolean isOwed(Instant due) throws SQLException {
        try (Session session = new Session(pool.getConnection())) {
            return BackupLog.isOwed(session, due);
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
