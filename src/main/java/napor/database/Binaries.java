package napor.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the portal's own libraries on first use. */
final class Binaries {
    /** Part of the stored format: a cluster opens only under the major version that made it. */
    static final String MAJOR_VERSION = "17";

    private static final String VERSION = MAJOR_VERSION + ".5.0";
    private static final String OPEN_TO_ALL = "rwxr-xr-x";

    private Binaries() {}

    /** The folder that holds {@code initdb} and {@code pg_ctl}. It appears whole or not at all. */
    static Path unpackedIn(Path parent) throws IOException {
        String archive = Platform.current().archive();
        Path home = parent.resolve(archive + "-" + VERSION);
        if (!Files.isDirectory(home)) {
            Path staging = Files.createTempDirectory(parent, "unpacking");
            try {
                unpack(archive, staging);
                Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                Folders.delete(staging);
                // Another portal may have unpacked the same programs meanwhile.
                if (!Files.isDirectory(home)) {
                    throw failure;
                }
            }
        }
        return home.resolve("bin");
    }

    private static void unpack(String archive, Path target) throws IOException {
        InputStream packed = Thread.currentThread().getContextClassLoader().getResourceAsStream(archive + ".txz");
        if (packed == null) {
            throw new CannotStart("This copy of the portal lacks " + archive + ". Copy the program's whole folder.");
        }
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(target.resolve(entry.getLinkName()), path);
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                }
            }
        }
        for (Path path : Folders.tree(target)) {
            if (!Files.isSymbolicLink(path)) {
                Folders.permit(path, OPEN_TO_ALL);
            }
        }
    }
}
