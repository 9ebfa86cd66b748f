package napor.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import napor.backup.Manifest.Sequence;
import napor.backup.Manifest.Table;
import napor.backup.SchemaCatalogue.Suspension;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Migrations;
import napor.database.Preflight;
import napor.database.Session;
import napor.database.SessionLock;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;

/**
 * Puts an archive in a database, in one transaction: builds the schema of the archive's day by the program's own
 * migrations, loads the rows, and migrates on to today's.
 */
public final class Restore {
    private final Archive archive;
    private final Manifest manifest;
    private final Session session;
    private final SchemaCatalogue catalogue;
    private final Migrations migrations;

    private Restore(Archive archive, Session session) {
        this.archive = archive;
        this.manifest = archive.manifest();
        this.session = session;
        this.catalogue = new SchemaCatalogue(session);
        this.migrations = new Migrations(session);
    }

    /** Without {@code replace}, only into a database that has no tables. */
    public static void into(Address database, Archive archive, boolean replace) {
        try (Session session = Session.open(database)) {
            new Restore(archive, session).run(replace);
        } catch (SQLException | IOException | FlywayException failure) {
            throw new BackupFailure("The restore failed, and the database is as it was", failure);
        }
    }

    private void run(boolean replace) throws SQLException, IOException {
        Preflight.requireFitServer(session);
        int latest = migrations.versionOfProgram();
        if (manifest.schemaVersion() > latest) {
            throw new BackupFailure("The backup is newer than this program: its schema is version "
                    + manifest.schemaVersion() + ", and this release knows versions up to " + latest
                    + ". Nothing was changed. Restore it with the release that made it, or a later one.");
        }
        if (!SessionLock.IN_USE.take(session) || !SessionLock.BACKUP.take(session)) {
            throw new BackupFailure(
                    "A portal or a command is using this database. Nothing was changed. Stop every portal first.");
        }
        catalogue.settle();
        session.connection().setAutoCommit(false);
        requireRoom(replace);
        for (String drop : catalogue.dropping()) {
            session.execute(drop);
        }
        migrations.migrateTo(manifest.schemaVersion());
        load();
        migrations.migrateTo(latest);
        for (Table table : catalogue.tables()) {
            if (table.parent() == null) {
                session.execute("analyze " + Manifest.quoted(table.name()));
            }
        }
        session.connection().commit();
        SessionLock.BACKUP.free(session);
        SessionLock.IN_USE.free(session);
    }

    private void requireRoom(boolean replace) throws SQLException {
        List<Table> present = catalogue.tables();
        if (present.isEmpty()) {
            return;
        }
        if (migrations.versionOfDatabase() == 0 || !session.holds("to_regclass('access_key') is not null")) {
            throw new BackupFailure("The database holds tables that are not Napor's, such as "
                    + present.get(0).name() + ". Nothing was changed. Restore into a database of Napor's own.");
        }
        if (!replace) {
            throw new BackupFailure("The database already holds a portal's data. Nothing was changed."
                    + " To discard all of it and put the backup in its place, repeat the command with --replace.");
        }
    }

    private void load() throws SQLException, IOException {
        Set<String> migrated = namesOf(catalogue.tables());
        for (Table table : manifest.tables()) {
            if (!migrated.remove(table.name())) {
                session.execute(creating(table));
            }
        }
        if (!migrated.isEmpty()) {
            throw new BackupFailure("The backup lacks the tables " + migrated + ". Nothing was changed.");
        }
        // A check that is put off until the commit would keep its table from being altered.
        session.execute("set constraints all immediate");
        List<Suspension> suspensions = catalogue.suspensions();
        for (Suspension each : suspensions) {
            session.execute(each.off());
        }
        for (Table table : manifest.tables()) {
            if (table.holdsRows()) {
                copy(table);
            }
        }
        for (Suspension each : suspensions) {
            session.execute(each.on());
        }
        for (Sequence sequence : manifest.sequences()) {
            String name = Manifest.quoted(sequence.name());
            session.execute("create sequence if not exists " + name);
            session.texts("select setval(?::regclass, ?, ?)", name, sequence.lastValue(), sequence.called());
        }
    }

    /** A partition, which the portal makes as it runs; or a table that someone added by hand, with its rows alone. */
    private static String creating(Table table) {
        String parent = table.parent();
        String shape = parent != null
                ? "partition of " + Manifest.quoted(parent) + " " + table.bounds()
                : table.columns().stream()
                        .map(column -> Manifest.quoted(column.name()) + " " + column.type())
                        .collect(Collectors.joining(", ", "(", ")"));
        return "create table " + Manifest.quoted(table.name()) + " " + shape
                + (table.holdsRows() ? "" : " partition by " + table.partitionKey())
                + (table.options() == null ? "" : " with (" + table.options() + ")");
    }

    private void copy(Table table) throws SQLException, IOException {
        // Migrations put rows of their own in some tables.
        session.execute("truncate only " + Manifest.quoted(table.name()));
        try (InputStream rows = archive.read(table.entry())) {
            long loaded = session.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table.withColumns() + " from stdin (freeze)", rows, Archive.BUFFER_BYTES);
            if (!Long.valueOf(loaded).equals(manifest.rows().get(table.name()))) {
                throw new BackupFailure("Not every row of " + table.name() + " was loaded. Nothing was changed.");
            }
        }
    }

    private static Set<String> namesOf(List<Table> tables) {
        return tables.stream().map(Table::name).collect(Collectors.toCollection(TreeSet::new));
    }
}
