package napor.testing;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;
import napor.database.EmbeddedPostgres;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;

/** An empty database that is dropped on closing: on the server of NAPOR_DB_URL, else on an embedded one. */
public final class ScratchDatabase implements AutoCloseable {
    /** This JVM's own: a server stops with the tests that started it, while others may run beside them. */
    static final Path FOLDER =
            Path.of("target", "tests-" + ProcessHandle.current().pid());

    private final EmbeddedPostgres embedded = new EmbeddedPostgres(FOLDER.resolve("database"));
    private final String name = "napor_test_" + UUID.randomUUID().toString().replace("-", "");
    private final Address server;

    public ScratchDatabase() {
        String url = setting("NAPOR_DB_URL");
        server = url.isBlank()
                ? embedded.startOrJoin()
                : new Address(url, setting("NAPOR_DB_USER"), setting("NAPOR_DB_PASSWORD"));
        // The C locale is the worst that the portal meets: it knows no Cyrillic.
        execute("create database " + name + " template template0 encoding 'UTF8' locale_provider libc locale 'C'");
    }

    public Address address() {
        String url = server.url().replaceFirst("(//[^/]*/)[^?]*", "$1" + name);
        if (!url.contains(name)) {
            throw new IllegalStateException("Tests need NAPOR_DB_URL as jdbc:postgresql://host:port/database");
        }
        return new Address(url, server.user(), server.password());
    }

    @Override
    public void close() {
        try {
            execute("drop database " + name + " with (force)");
        } finally {
            embedded.close();
        }
    }

    private void execute(String sql) {
        try (Session session = Session.open(server)) {
            session.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(sql, failure);
        }
    }

    private static String setting(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }
}
