package napor.telemetry;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;

/** Writes in the current transaction while the caller goes on. Statements run in the order in which they are handed in. */
final class QueuedSql implements Sql.Copier, AutoCloseable {
    private final SerialWorker worker = new SerialWorker("log-copy");
    private final BaseConnection connection;

    QueuedSql(Sql sql) {
        this.connection = sql.driversConnection();
    }

    @Override
    public void copy(String table, byte[] bytes) {
        worker.add(() -> Sql.copy(connection, table, bytes));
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
