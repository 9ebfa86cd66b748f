package napor.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import napor.database.EmbeddedPostgres.Address;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/** Plain SQL on one connection. Commands, which run without the portal's pool, and locks that last open their own. */
public record Session(Connection connection) implements AutoCloseable {
    /** An idle transaction of a machine that lost its power would else hold its locks for two hours. */
    private static final String NOTICE_A_DEAD_CLIENT = "set tcp_keepalives_idle = 60; set tcp_keepalives_interval = 10";

    private static final int CONNECT_SECONDS = 30;

    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Waits for an answer as long as it takes. */
    public static Session open(Address address) throws SQLException {
        return open(address, CONNECT_SECONDS, 0);
    }

    static Session open(Address address, int connectSeconds, int answerSeconds) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("user", address.user());
        settings.setProperty("password", address.password());
        settings.setProperty("ApplicationName", "napor");
        settings.setProperty("tcpKeepAlive", "true");
        settings.setProperty("connectTimeout", String.valueOf(connectSeconds));
        settings.setProperty("loginTimeout", String.valueOf(connectSeconds));
        settings.setProperty("socketTimeout", String.valueOf(answerSeconds));
        Connection connection = new Driver().connect(address.url(), settings);
        if (connection == null) {
            throw new CannotStart("NAPOR_DB_URL must look like jdbc:postgresql://host:5432/napor");
        }
        Session session = new Session(connection);
        try {
            session.execute(NOTICE_A_DEAD_CLIENT);
            return session;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }

    /** Whether the failure says that the server is gone, stopping or still starting. The codes are SQLSTATE. */
    public static boolean isOutage(SQLException failure) {
        String state = failure.getSQLState();
        return state != null && (state.startsWith("08") || state.startsWith("57P"));
    }

    public void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    public int update(String sql, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
        }
    }

    public <T> List<T> list(String sql, Reader<T> reader, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            List<T> all = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
            }
            return all;
        }
    }

    public List<String> texts(String sql, @Nullable Object... arguments) throws SQLException {
        return list(sql, row -> row.getString(1), arguments);
    }

    public boolean holds(String condition, @Nullable Object... arguments) throws SQLException {
        return list("select " + condition, row -> row.getBoolean(1), arguments).get(0);
    }

    /** Rolls back what was not committed, and frees the session's locks. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    public static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }
}
