package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import napor.calc.logs.Channel;
import napor.database.Session;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.postgresql.core.BaseConnection;

/** Plain SQL on the current transaction's connection: logs are too large to be entities. */
@Singleton
class Sql {
    private static final int ROWS_AT_A_TIME = 10_000;
    private static final int BINARY_AT_ONCE = -1;

    private final DataSource source;

    interface Each {
        void take(ResultSet row) throws SQLException;
    }

    interface Copier {
        void copy(String table, List<byte[]> pieces);
    }

    Sql(DataSource source) {
        this.source = source;
    }

    static OffsetDateTime time(long epochSecond) {
        return Instant.ofEpochSecond(epochSecond).atOffset(ZoneOffset.UTC);
    }

    static long[] ids(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }

    /** The pattern once for each channel, with the channel's column for each {@code #}. */
    static String perChannel(String pattern, String separator) {
        Function<Channel, String> filled = channel -> pattern.replace("#", channel.column());
        return Channel.ALL.stream().map(filled).collect(Collectors.joining(separator));
    }

    static @Nullable Double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }

    long update(String sql, @Nullable Object... arguments) {
        try (Connection connection = source.getConnection()) {
            return update(connection, sql, arguments);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    static long update(Connection connection, String sql, @Nullable Object[] arguments) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            Session.bind(statement, arguments);
            return statement.executeLargeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Within a transaction the rows come a batch at a time, however many there are. */
    void stream(String sql, Each each, @Nullable Object... arguments) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setFetchSize(ROWS_AT_A_TIME);
            statement.unwrap(PGStatement.class).setPrepareThreshold(BINARY_AT_ONCE);
            Session.bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    each.take(rows);
                }
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    <T> List<T> list(String sql, Session.Reader<T> reader, @Nullable Object... arguments) {
        try (Session session = new Session(source.getConnection())) {
            return session.list(sql, reader, arguments);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    boolean holds(String condition, @Nullable Object... arguments) {
        return list("select " + condition, row -> row.getBoolean(1), arguments).get(0);
    }

    Copier copier() {
        BaseConnection connection = driversConnection();
        return (table, pieces) -> copy(connection, table, "", pieces);
    }

    /** The current transaction's, for any thread: the driver makes statements take turns. It must not be closed. */
    BaseConnection driversConnection() {
        try (Connection connection = source.getConnection()) {
            return connection.unwrap(BaseConnection.class);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    static void copy(BaseConnection connection, String table, String condition, List<byte[]> pieces) {
        InputStream bytes = new SequenceInputStream(Collections.enumeration(
                pieces.stream().map(ByteArrayInputStream::new).toList()));
        try {
            connection.getCopyAPI().copyIn("copy " + table + " from stdin (format binary) " + condition, bytes);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
