package napor.releases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What each release left for later ones to be tested against: a folder, named by its version, of these files. */
public final class Releases {
    public static final Path FOLDER = Path.of("src", "test", "resources", "releases");
    public static final String BACKUP = "backup.zip";
    /** The same database by pg_dump, which owes nothing to the portal's own code. */
    public static final String DUMP = "database.sql.gz";
    /** What that release gave out: an export of each kind, an issued document and an API token. */
    public static final String GIVEN_OUT = "given-out.zip";

    public static final String OPEN_API = "openapi.json";

    private Releases() {}

    public static List<Path> all() {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders.sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
