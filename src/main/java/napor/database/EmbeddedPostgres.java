package napor.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The portal's own PostgreSQL, in a data folder that one portal holds at a time. */
public final class EmbeddedPostgres implements AutoCloseable {
    private final Path dataFolder;
    private @Nullable FileChannel lock;
    private @Nullable Server server;

    /** Where a running server is, and what opens it. */
    public record Address(String url, String user, String password) {
        @Override
        public String toString() {
            return url;
        }
    }

    public EmbeddedPostgres(Path dataFolder) {
        this.dataFolder = dataFolder.toAbsolutePath().normalize();
    }

    /** Makes the database if the folder has none, and returns once it takes connections. */
    public synchronized Address start() {
        try {
            Files.createDirectories(dataFolder);
            holdFolder();
            Programs programs = new Programs(dataFolder);
            Cluster cluster = Cluster.in(dataFolder, programs);
            server = new Server(cluster.folder(), programs);
            String url = "jdbc:postgresql://" + Server.HOST + ":" + server.start() + "/postgres";
            return new Address(url, Cluster.USER, cluster.password());
        } catch (IOException failure) {
            throw new CannotStart("The data folder " + dataFolder + " (NAPOR_DATA_DIR) cannot be used", failure);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (server != null) {
                server.stop();
                server = null;
            }
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The system drops this lock when the process ends, however it ends. */
    private void holdFolder() throws IOException {
        lock = FileChannel.open(dataFolder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        String held = "Another Napor portal is using the data folder " + dataFolder
                + ". Stop it, or give this one another NAPOR_DATA_DIR.";
        try {
            if (lock.tryLock() == null) {
                throw new CannotStart(held);
            }
        } catch (OverlappingFileLockException inThisProcess) {
            throw new CannotStart(held);
        }
    }
}
