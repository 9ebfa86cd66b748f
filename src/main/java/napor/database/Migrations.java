package napor.database;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.ds.PGSimpleDataSource;

/** The schema's versions, for what happens before the portal starts or without it. */
public final class Migrations {
    public static final String HISTORY = "flyway_schema_history";

    /** Flyway's own ends of transactions, which are ignored so that the caller's one transaction holds all. */
    private static final Set<String> IGNORED = Set.of("commit", "rollback", "close", "setAutoCommit");

    private final Session session;

    public Migrations(Session session) {
        this.session = session;
    }

    /** Zero if the database has no Napor schema. */
    public int versionOfDatabase() throws SQLException {
        return session.holds("to_regclass(?) is null", HISTORY)
                ? 0
                : session.list("select max(version::int) from " + HISTORY + " where success", row -> row.getInt(1))
                        .get(0);
    }

    public int versionOfProgram() {
        return Arrays.stream(flyway().load().info().all())
                .filter(migration ->
                        migration.getVersion() != null && migration.getState().isResolved())
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElseThrow(() -> new CannotStart("This copy of the portal lacks its migrations."));
    }

    public void requireSchema() throws SQLException {
        if (versionOfDatabase() == 0) {
            throw new CannotStart("No portal has run on this database: it holds none of Napor's data.");
        }
    }

    public void refuseNewerDatabase() throws SQLException {
        int stored = versionOfDatabase();
        int known = versionOfProgram();
        if (stored > known) {
            throw new CannotStart("The database is newer than this program: its schema is version " + stored
                    + ", and this release knows versions up to " + known + ". Nothing was changed."
                    + " Run the newer release, or restore a backup that was made before the upgrade.");
        }
    }

    /** Within the session's transaction, which it neither commits nor rolls back. */
    public void migrateTo(int version) {
        flyway().target(String.valueOf(version)).load().migrate();
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(Migrations.class.getClassLoader()).dataSource(lent(session.connection()));
    }

    private static DataSource lent(Connection connection) {
        Connection lent = (Connection) Proxy.newProxyInstance(
                Migrations.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return IGNORED.contains(method.getName()) ? null : method.invoke(connection, arguments);
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                });
        return new PGSimpleDataSource() {
            @Override
            public Connection getConnection() {
                return lent;
            }
        };
    }
}
