package napor.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;
import napor.database.SessionLock;
import org.jspecify.annotations.Nullable;

/** The turn to make a backup, which one portal or command of a database has at a time. */
public final class Backup implements AutoCloseable {
    private final Address database;
    private final Session turn;
    private boolean failureLogged;

    private Backup(Address database, Session turn) {
        this.database = database;
        this.turn = turn;
    }

    /** Empty while another is being made. */
    public static Optional<Backup> takeTurn(Address database) throws SQLException {
        Session session = Session.open(database);
        boolean taken = false;
        try {
            taken = SessionLock.BACKUP.take(session);
            return taken ? Optional.of(new Backup(database, session)) : Optional.empty();
        } finally {
            if (!taken) {
                session.close();
            }
        }
    }

    /** Waits for one that is being made to end, and says so once. */
    public static Backup awaitTurn(Address database) throws SQLException {
        Optional<Backup> turn = takeTurn(database);
        if (turn.isEmpty()) {
            System.err.println("Waiting for another backup, restore or upgrade of this database to end.");
        }
        while (turn.isEmpty()) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            turn = takeTurn(database);
        }
        return turn.get();
    }

    /**
     * The file appears only once it is on the disk and has been read back whole. The outcome goes in the log of backups.
     *
     * @param dueAt the time in the schedule that it is made for
     */
    public Manifest write(Path file, @Nullable Instant dueAt) throws SQLException {
        Instant start = Instant.now();
        Path target = file.toAbsolutePath().normalize();
        if (Files.exists(target)) {
            throw new BackupFailure(target + " exists already, and was left as it is.");
        }
        Manifest manifest;
        try {
            manifest = writeAside(target);
        } catch (IOException | SQLException | BackupFailure cause) {
            BackupFailure failure = new BackupFailure("The backup " + target + " was not made", cause);
            try {
                BackupLog.add(turn, dueAt, new BackupLog.Attempt(start, target.toString(), cause.toString()));
                failureLogged = true;
            } catch (SQLException unlogged) {
                failure.addSuppressed(unlogged);
            }
            throw failure;
        }
        BackupLog.add(turn, dueAt, new BackupLog.Attempt(start, target.toString(), null));
        return manifest;
    }

    /** Whether the log tells of this turn's failure. A database whose disk is full cannot be written to. */
    boolean hasLoggedFailure() {
        return failureLogged;
    }

    Session session() {
        return turn;
    }

    @Override
    public void close() throws SQLException {
        try (turn) {
            SessionLock.BACKUP.free(turn);
        }
    }

    private Manifest writeAside(Path target) throws IOException, SQLException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        new BackupFolder(folder).clearUnfinished();
        Path aside = folder.resolve(target.getFileName() + BackupFolder.UNFINISHED);
        boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        Files.deleteIfExists(aside);
        try (Session session = Session.open(database)) {
            if (posix) {
                // It holds every record, and the hashes of passwords.
                Files.createFile(
                        aside, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            boolean shared = DatabaseDisk.holds(database, session, folder) == DatabaseDisk.Sharing.SURE;
            FileStore disk = Files.getFileStore(folder);
            OutputStream out = Files.newOutputStream(aside);
            Dump.write(session, shared ? new SparingStream(out, disk::getUsableSpace) : out);
            force(aside, StandardOpenOption.WRITE);
            Manifest manifest;
            try (Archive written = Archive.checked(aside)) {
                manifest = written.manifest();
            }
            Files.move(aside, target);
            if (posix) {
                force(folder, StandardOpenOption.READ);
            }
            return manifest;
        } finally {
            Files.deleteIfExists(aside);
        }
    }

    private static void force(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}
