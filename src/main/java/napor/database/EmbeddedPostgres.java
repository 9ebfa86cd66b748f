package napor.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The portal's own PostgreSQL, in a data folder that one process holds at a time. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final int JOIN_SECONDS = 60;
    private static final long SECOND_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Of the servers that this process has started or joined. One that root started cannot name its own folder. */
    private static final Map<String, Path> FOLDERS_BY_URL = new ConcurrentHashMap<>();

    private final Path dataFolder;
    private final int portalsPort;
    private @Nullable FileChannel lock;
    private @Nullable Server server;
    private int port;
    private boolean down;

    /** Where a running server is, and what opens it. */
    public record Address(String url, String user, String password) {
        @Override
        public String toString() {
            // A URL's parameters may hold a password.
            return url.replaceFirst("\\?.*", "");
        }
    }

    public EmbeddedPostgres(Path dataFolder) {
        this(dataFolder, 0);
    }

    /** The server will leave this port to the portal. */
    public EmbeddedPostgres(Path dataFolder, int portalsPort) {
        this.portalsPort = portalsPort;
        this.dataFolder = dataFolder.toAbsolutePath().normalize();
    }

    public static boolean existsIn(Path dataFolder) {
        return Files.exists(Cluster.folderIn(dataFolder)) && Files.exists(Cluster.passwordFileIn(dataFolder));
    }

    /** Renames the data folder in one step, or throws and leaves it as it was. Not while anything runs in it. */
    public synchronized void moveTo(Path target) throws IOException {
        try {
            if (!holdFolder()) {
                throw held();
            }
            // A killed portal leaves its server running.
            new Server(Cluster.folderIn(dataFolder), new Programs(dataFolder)).stop();
        } finally {
            // Windows does not rename a folder with an open file.
            close();
        }
        Files.createDirectories(target.toAbsolutePath().resolve("..").normalize());
        Files.move(dataFolder, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Makes the database if the folder has none, and returns once it takes connections. */
    public synchronized Address start() {
        try {
            if (!holdFolder()) {
                throw held();
            }
            return startServer();
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** The server of the portal that holds the folder; with no such portal, one that runs until this is closed. */
    public synchronized Address startOrJoin() {
        try {
            for (int waited = 0; waited < JOIN_SECONDS; waited++) {
                if (holdFolder()) {
                    return startServer();
                }
                OptionalInt running = Server.portOfRunning(Cluster.folderIn(dataFolder));
                if (running.isPresent()) {
                    return address(
                            running.getAsInt(),
                            Files.readString(Cluster.passwordFileIn(dataFolder)).strip());
                }
                LockSupport.parkNanos(SECOND_NANOS);
            }
            throw held();
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** For commands that would make no sense on the new database of a mistyped folder. */
    public void requireExisting() {
        if (!Files.exists(Cluster.folderIn(dataFolder))) {
            throw new CannotStart("There is no database in " + dataFolder + ", or this user may not read it."
                    + " Give the command the portal's own NAPOR_DATA_DIR or NAPOR_DB_URL.");
        }
    }

    /** From now until it is closed, starts the server again whenever it dies. */
    public synchronized void keepRunning() {
        try {
            // Where the system hides the server's process, a sound server would be taken for dead.
            if (server == null || !server.isRunning()) {
                return;
            }
        } catch (IOException failure) {
            throw unusable(failure);
        }
        Thread keeper = new Thread(
                () -> {
                    while (revive()) {
                        LockSupport.parkNanos(SECOND_NANOS);
                    }
                },
                "keep-database");
        keeper.setDaemon(true);
        keeper.start();
    }

    @Override
    public synchronized void close() {
        try {
            if (server != null) {
                Server stopping = server;
                server = null;
                stopping.stop();
            }
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** False once closed. Only the first failure of a row of them is logged. */
    private synchronized boolean revive() {
        if (server == null) {
            return false;
        }
        Logger log = Logger.getLogger(EmbeddedPostgres.class);
        try {
            if (!server.isRunning()) {
                if (!down) {
                    log.errorf(
                            "The embedded PostgreSQL has died; starting it again. Its log ends:%n%s",
                            server.lastLogged());
                }
                server.startAgain(port);
                log.info("The embedded PostgreSQL runs again");
            }
            down = false;
        } catch (IOException | CannotStart failure) {
            if (!down) {
                log.errorf("%s%nIt will be tried again every second.", failure.getMessage());
            }
            down = true;
        }
        return true;
    }

    private Address startServer() throws IOException {
        Programs programs = new Programs(dataFolder);
        Cluster cluster = Cluster.in(dataFolder, programs);
        server = new Server(cluster.folder(), programs);
        port = server.start(portalsPort);
        return address(port, cluster.password());
    }

    /** Empty for an external database. */
    public static Optional<Path> folderOf(Address address) {
        return Optional.ofNullable(FOLDERS_BY_URL.get(address.url()));
    }

    private Address address(int port, String password) {
        String url = "jdbc:postgresql://" + Server.HOST + ":" + port + "/postgres";
        FOLDERS_BY_URL.put(url, Cluster.folderIn(dataFolder));
        return new Address(url, Cluster.USER, password);
    }

    /** The system drops this lock when the process ends, however it ends. */
    private boolean holdFolder() throws IOException {
        if (lock == null) {
            Files.createDirectories(dataFolder);
            lock = FileChannel.open(dataFolder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        }
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    private CannotStart held() {
        return new CannotStart("Another Napor portal or command is using the data folder " + dataFolder
                + ". Stop it, or give this one another NAPOR_DATA_DIR.");
    }

    private CannotStart unusable(IOException failure) {
        return new CannotStart("The data folder " + dataFolder + " (NAPOR_DATA_DIR) cannot be used", failure);
    }
}
