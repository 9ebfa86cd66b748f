package napor.backup;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import napor.database.EmbeddedPostgres;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;

/** Tells whether a folder would be lost together with the database's disk. */
final class DatabaseDisk {
    enum Sharing {
        /** Or the server is another machine, as far as the network shows. */
        NONE,
        /** The server runs here and does not tell its folder; the folder asked about is on the system's disk. */
        LIKELY,
        SURE
    }

    private DatabaseDisk() {}

    /** The folder need not exist yet. */
    static Sharing holds(Address database, Session session, Path folder) throws SQLException, IOException {
        if (!session.holds("inet_server_addr() is not distinct from inet_client_addr()")) {
            return Sharing.NONE;
        }
        Optional<Path> embedded = EmbeddedPostgres.folderOf(database);
        Optional<Path> data =
                embedded.isPresent() ? embedded : folderOfServer(session).filter(Files::exists);
        if (data.isPresent()) {
            return onOneDisk(folder, data.get()) ? Sharing.SURE : Sharing.NONE;
        }
        Path usual = Path.of(Optional.ofNullable(System.getenv("ProgramFiles")).orElse("/var/lib"));
        return onOneDisk(folder, usual) ? Sharing.LIKELY : Sharing.NONE;
    }

    private static boolean onOneDisk(Path one, Path other) throws IOException {
        return diskOf(one).equals(diskOf(other));
    }

    /** Only a superuser is told. The name is in the system's encoding, not UTF-8. */
    private static Optional<Path> folderOfServer(Session session) throws SQLException {
        // Of the ways from text to bytes, only this one does not check the encoding.
        List<byte[]> told = session.list(
                "select decode(replace(setting, chr(92), '/'), 'escape') from pg_settings where name = 'data_directory'",
                row -> row.getBytes(1));
        Charset system = Charset.forName(System.getProperty("native.encoding"));
        try {
            return told.stream().findFirst().map(name -> Path.of(new String(name, system)));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** By the device where there is one, since a container's volumes are separate mounts of one disk. */
    private static Object diskOf(Path path) throws IOException {
        Path present = path.toAbsolutePath();
        for (Path above = present.getParent(); above != null && !Files.exists(present); above = above.getParent()) {
            present = above;
        }
        return present.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? Files.getAttribute(present, "unix:dev")
                : Files.getFileStore(present);
    }
}
