package napor.telemetry;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.ServerVersion;

/** Writes in the current transaction while the caller goes on. Statements run in the order in which they are handed in. */
final class QueuedSql implements Sql.Copier, AutoCloseable {
    private static final int MOST_WAITING = 12;

    private final SerialWorker worker = new SerialWorker("log-copy", MOST_WAITING);
    private final BaseConnection connection;

    QueuedSql(Sql sql) {
        this.connection = sql.driversConnection();
    }

    @Override
    public void copy(String table, List<byte[]> pieces) {
        worker.add(() -> Sql.copy(connection, table, "", pieces));
    }

    /**
     * For rows whose keys were just deleted. Before version 17, PostgreSQL's check of such a key walks past each of the
     * thousand rows that {@code COPY} holds back. A volatile condition makes it hold back none.
     */
    void copyOverRemoved(String table, List<byte[]> pieces) {
        String condition = connection.haveMinimumServerVersion(ServerVersion.v17) ? "" : "where random() >= 0";
        worker.add(() -> Sql.copy(connection, table, condition, pieces));
    }

    void update(String sql, Object... arguments) {
        worker.add(() -> Sql.update(connection, sql, arguments));
    }

    /** The caller's own queries, ahead of the statements that wait. They must hand in none. */
    <T extends @Nullable Object> T between(Supplier<T> queries) {
        return worker.between(queries);
    }

    void drain() {
        worker.drain();
    }

    @Override
    public void close() {
        worker.close();
    }
}
