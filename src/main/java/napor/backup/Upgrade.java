package napor.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import napor.backup.BackupFolder.BackupOrigin;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Migrations;
import napor.database.Session;
import napor.database.SessionLock;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/**
 * Brings the schema up to the program's before the portal starts: a backup, and then all migrations in one transaction.
 * Of portals that start together one does it, and the others wait.
 *
 * @param folder null if the administrator does without the backup
 * @param patience how long other portals may take to let go of the database
 */
public record Upgrade(@Nullable BackupFolder folder, Duration patience) {
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

    /** By the setting NAPOR_BACKUP_BEFORE_UPGRADE. */
    public static Upgrade of(BackupFolder folder, Optional<String> backUp) {
        String choice = backUp.orElse("on");
        if (!choice.matches("(?i)on|off")) {
            throw new BackupFailure("NAPOR_BACKUP_BEFORE_UPGRADE must be on or off, and is: " + choice);
        }
        return new Upgrade(choice.equalsIgnoreCase("on") ? folder : null, USUAL_PATIENCE);
    }

    /** Throws a {@link BackupFailure}, with the database as it was, if the backup or a migration fails. */
    public void run(Address database) {
        try (Session session = Session.open(database)) {
            Migrations migrations = new Migrations(session);
            int latest = migrations.versionOfProgram();
            if (migrations.versionOfDatabase() < latest) {
                try (Backup turn = Backup.awaitTurn(database)) {
                    // Another portal may have done it meanwhile.
                    int stored = migrations.versionOfDatabase();
                    if (stored < latest) {
                        upgrade(session, turn, stored, latest);
                    }
                }
            }
        } catch (SQLException | IOException failure) {
            throw new BackupFailure("The database could not be upgraded", failure);
        }
    }

    private void upgrade(Session session, Backup turn, int stored, int latest) throws SQLException, IOException {
        requireNoPortal(session);
        Path archive = stored == 0 || folder == null ? null : backUp(turn, folder, stored);
        session.execute("set statement_timeout = 0; set idle_in_transaction_session_timeout = 0");
        session.connection().setAutoCommit(false);
        try {
            // A check that is put off until the commit would keep a later migration from altering its table.
            session.execute("set constraints all immediate");
            new Migrations(session).migrateTo(latest);
        } catch (FlywayException failure) {
            session.connection().rollback();
            // A service that is restarted again and again would else fill the disk with copies of the same data.
            if (archive != null) {
                Files.delete(archive);
                BackupLog.forget(turn.session(), archive);
            }
            throw new BackupFailure("The upgrade failed, and the database is as it was", failure);
        }
        session.connection().commit();
        if (stored > 0) {
            System.out.println("Upgraded the database from schema version " + stored + " to " + latest + ".");
        }
    }

    private static Path backUp(Backup turn, BackupFolder folder, int stored) throws SQLException {
        Path archive = folder.newFile(BackupOrigin.UPGRADE);
        System.out.println("Backing up schema version " + stored + " to " + archive + " before the upgrade.");
        try {
            turn.write(archive, null);
            return archive;
        } catch (BackupFailure failure) {
            throw new BackupFailure("The database must be backed up before it is upgraded, so nothing was changed. "
                    + failure.getMessage() + "\nGive NAPOR_BACKUP_DIR a folder that can be written to and has room."
                    + " If you have a backup of your own, start once with NAPOR_BACKUP_BEFORE_UPGRADE=off.");
        }
    }

    /** What an older portal wrote from now on would be missing from the backup, and would not fit the new schema. */
    private void requireNoPortal(Session session) throws SQLException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (SessionLock.IN_USE.isHeldByAnother(session)) {
            if (System.nanoTime() - deadline > 0) {
                throw new BackupFailure("The database must be upgraded, and a portal of an earlier release is using"
                        + " it. Nothing was changed. Stop every portal first.");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
    }
}
