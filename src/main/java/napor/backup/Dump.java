package napor.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import napor.backup.Manifest.Table;
import napor.database.Migrations;
import napor.database.Session;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/** Writes the database as it stood at one moment into an {@link Archive}, a row at a time. Writers are not held up. */
final class Dump {
    private final Session session;
    private final ZipOutputStream zip;
    private final MessageDigest digest = Archive.sha256();
    private final OutputStream entry;
    private final StringBuilder sums = new StringBuilder();

    private Dump(Session session, ZipOutputStream zip) {
        this.session = session;
        this.zip = zip;
        this.entry = new BufferedOutputStream(new DigestOutputStream(zip, digest), Archive.BUFFER_BYTES);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** Closes the stream. After a failure the session is fit only to be closed. */
    static void write(Session session, OutputStream out) throws SQLException, IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, Archive.BUFFER_BYTES))) {
            new Dump(session, zip).all();
        }
    }

    private void all() throws SQLException, IOException {
        SchemaCatalogue catalogue = new SchemaCatalogue(session);
        catalogue.settle();
        session.execute("begin isolation level repeatable read read only");
        int version = new Migrations(session).versionOfDatabase();
        String madeAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        List<Table> tables = catalogue.tables();
        for (Table table : tables) {
            // A snapshot does not protect a table from a migration that rewrites it.
            session.execute("lock table only " + Manifest.quoted(table.name()) + " in access share mode");
        }
        Map<String, Long> rows = new TreeMap<>();
        for (Table table : tables) {
            if (table.holdsRows()) {
                rows.put(table.name(), copy(table));
            }
        }
        Manifest manifest = new Manifest(Manifest.FORMAT, version, madeAt, tables, rows, catalogue.sequences());
        session.execute("commit");

        zip.putNextEntry(new ZipEntry(Archive.MANIFEST));
        entry.write(Archive.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        end(Archive.MANIFEST);
        zip.putNextEntry(new ZipEntry(Archive.SUMS));
        zip.write(sums.toString().getBytes(StandardCharsets.UTF_8));
    }

    private long copy(Table table) throws SQLException, IOException {
        zip.putNextEntry(new ZipEntry(table.entry()));
        CopyOut copy = session.connection()
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy " + table.withColumns() + " to stdout");
        for (byte[] row = copy.readFromCopy(); row != null; row = copy.readFromCopy()) {
            entry.write(row);
        }
        end(table.entry());
        return copy.getHandledRowCount();
    }

    private void end(String name) throws IOException {
        entry.flush();
        zip.closeEntry();
        sums.append(HexFormat.of().formatHex(digest.digest()))
                .append("  ")
                .append(name)
                .append('\n');
    }
}
