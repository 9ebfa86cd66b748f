package napor.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.database.EmbeddedPostgres.Address;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

class EmbeddedPostgresTest {
    /** Closed to other users, as /root is. */
    @TempDir
    static Path home;

    private static Path folder;
    private static EmbeddedPostgres database;
    private static Address address;

    @BeforeAll
    static void start() {
        folder = home.resolve("napor data");
        database = new EmbeddedPostgres(folder);
        address = database.start();
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @Test
    void isADurableStoreOnLoopbackAlone() throws SQLException {
        assertThat(ask(address, "show fsync")).isEqualTo("on");
        assertThat(ask(address, "show data_checksums")).isEqualTo("on");
        assertThat(ask(address, "show listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(ask(address, "show unix_socket_directories")).isEmpty();
        assertThat(ask(address, "show server_version")).startsWith(Binaries.MAJOR_VERSION + ".");
    }

    /** Linux draws from some 7,000 ports, so this many draws would meet any one of them. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void leavesThePortalItsPort() {
        int portals = Server.freePortBut(0);
        assertThat(IntStream.range(0, 50_000).filter(draw -> Server.freePortBut(portals) == portals))
                .isEmpty();
    }

    @Test
    void wantsItsPassword() {
        assertThatThrownBy(() -> ask(new Address(address.url(), address.user(), "guess"), "select 1"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsItsFilesPrivateAndIsNotRoot() throws IOException {
        assertThat(Files.getPosixFilePermissions(folder.resolve("password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getAttribute(folder.resolve("cluster/postmaster.pid"), "unix:uid"))
                .isNotEqualTo(0);
    }

    @Test
    void aProgramThatEndsWithoutAWordIsToldByItsExitCode() {
        assertThat(new Programs.Outcome("initdb", -1073741515, "").told())
                .contains("initdb ended with exit code 0xC0000135", "Visual C++ Redistributable");
        assertThat(new Programs.Outcome("pg_ctl", 1, "no space").told())
                .isEqualTo("pg_ctl ended with exit code 1.\nno space");
    }

    @Test
    void knowsCyrillic() throws SQLException {
        assertThat(ask(address, "select lower('ЁЛКА')")).isEqualTo("ёлка");
        assertThat(ask(address, "select string_agg(w, '' order by w) from unnest(array['Я', 'ё', 'ж', 'а']) w"))
                .isEqualTo("аёжЯ");
    }

    @Test
    void copyOfARunningFolderStartsAndLeavesTheOriginalRunning() throws Exception {
        Path copy = home.resolve("copy");
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                if (path.equals(folder) || folder.relativize(path).toString().matches("cluster.*|password")) {
                    Files.copy(path, copy.resolve(folder.relativize(path)));
                }
            }
        }
        // As after a reboot, the id belongs to a live process that is not this folder's server.
        assertThat(copy.resolve("cluster/postmaster.pid")).exists();

        try (EmbeddedPostgres second = new EmbeddedPostgres(copy)) {
            assertThat(ask(second.start(), "select 2")).isEqualTo("2");
        }
        assertThat(ask(address, "select 1")).isEqualTo("1");
    }

    @Test
    void clusterOfAnotherMajorVersionIsRefusedUntouched() throws IOException {
        Path cluster = Files.createDirectories(home.resolve("older/cluster"));
        Files.write(cluster.resolve("PG_VERSION"), List.of("16"));

        try (EmbeddedPostgres older = new EmbeddedPostgres(cluster.getParent())) {
            assertThatThrownBy(older::start).hasMessageContainingAll("made by PostgreSQL 16", "carries PostgreSQL 17");
        }
        assertThat(cluster.toFile().list()).containsExactly("PG_VERSION");
    }

    private static String ask(Address server, String query) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(server.url());
        try (Connection connection = source.getConnection(server.user(), server.password());
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }
}
