package napor.condition.fleet;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import javax.sql.DataSource;
import napor.database.Session;
import napor.database.SessionLock;

/**
 * Plain SQL on the summaries' tables. Their writers take turns, each for the last moments of its transaction: so none
 * misses a row that another is adding, and no two lock rows in opposite orders.
 */
@Singleton
public class SummarySql {
    interface Work {
        void on(Session session) throws SQLException;
    }

    private final DataSource database;

    SummarySql(DataSource database) {
        this.database = database;
    }

    /** For {@code = any (?)}. */
    public static long[] ids(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }

    public <T> List<T> list(String sql, Session.Reader<T> reader, Object... arguments) {
        try (Session session = new Session(database.getConnection())) {
            return session.list(sql, reader, arguments);
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    /** In a transaction of its own. */
    void write(Work work) {
        QuarkusTransaction.requiringNew().run(() -> writeBeforeCommit(work));
    }

    /** In the caller's transaction, which must have nothing else left to wait for. */
    void writeBeforeCommit(Work work) {
        try (Session session = new Session(database.getConnection())) {
            SessionLock.SUMMARY_ROWS.holdUntilCommit(session);
            work.on(session);
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    /** Unless another portal holds the lock. */
    void ifFree(SessionLock lock, Runnable work) {
        try (Session session = new Session(database.getConnection())) {
            if (lock.take(session)) {
                try {
                    work.run();
                } finally {
                    lock.free(session);
                }
            }
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }
}
