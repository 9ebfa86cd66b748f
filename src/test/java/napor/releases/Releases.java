package napor.releases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;
import org.postgresql.PGConnection;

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

    /** As psql would, which a machine with only a JDK lacks. */
    public static void loadDump(Path release, Address database) throws IOException, SQLException {
        try (Session session = Session.open(database);
                BufferedReader lines = new BufferedReader(new InputStreamReader(
                        new GZIPInputStream(Files.newInputStream(release.resolve(DUMP))), UTF_8))) {
            StringBuilder statements = new StringBuilder();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("COPY ")) {
                    session.execute(statements.toString());
                    statements.setLength(0);
                    String rows = lines.lines()
                            .takeWhile(row -> !row.equals("\\."))
                            .map(row -> row + "\n")
                            .collect(Collectors.joining());
                    session.connection().unwrap(PGConnection.class).getCopyAPI().copyIn(line, new StringReader(rows));
                } else if (!line.startsWith("\\") && !line.startsWith("SET transaction_timeout")) {
                    statements.append(line).append('\n');
                }
            }
            session.execute(statements.toString());
        }
    }
}
