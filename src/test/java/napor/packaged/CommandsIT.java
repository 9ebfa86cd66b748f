package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import napor.database.EmbeddedPostgres;
import napor.database.Session;
import napor.testing.Contents;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The administrator's commands, on each kind of database, with the portal running and stopped. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class CommandsIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        RunningPortal.installIn(folder);
    }

    @Test
    void theDemoMovesToAnExternalDatabaseAndBackWithEveryTableTheSame() throws Exception {
        Map<String, String> first = Map.of("NAPOR_DATA_DIR", "first", "NAPOR_DEMO", "true");
        FilledDemo.copyTo(folder, "first");
        Map<String, String> original;
        String token;
        String demoToken;
        try (RunningPortal demo = new RunningPortal(folder, first)) {
            demo.ready();
            String password = newPassword(first);
            token = demo.token("admin", password);
            demoToken = demo.token("engineer", "demo");
            demo.api(demoToken).get("/api/v1/wells").then().statusCode(200);
            Map<String, String> browser = demo.logIn("admin", password);
            int well = demo.api(token).get("/api/v1/wells").path("items[0].id");
            demo.page(browser)
                    .multiPart("file", "passport.bin", new byte[] {0, 1, -1, '\n'})
                    .post("/wells/{id}/files", well)
                    .then()
                    .statusCode(303);

            original = embeddedContents("first");
            assertThat(command(first, 0, "backup", "first.zip")).contains("Backed up to first.zip");
            assertThat(command(first, 1, "restore", "first.zip", "--replace")).contains("Another Napor portal");
        }
        for (String table :
                "well attachment document_content import_file_part telemetry_sample change".split(" ", -1)) {
            assertThat(original.get("table " + table)).as(table).doesNotStartWith("0 rows");
        }

        try (ScratchDatabase database = new ScratchDatabase()) {
            Map<String, String> external = RunningPortal.on(database.address());
            external.remove("NAPOR_ADMIN_PASSWORD");
            assertThat(command(external, 1, "backup", "none.zip")).contains("No portal has run on this database");
            command(external, 0, "restore", "first.zip");
            assertThat(Contents.of(database.address())).isEqualTo(original);
            command(external, 0, "backup", "second.zip");

            String password = newPassword(external);
            try (RunningPortal moved = new RunningPortal(folder, external)) {
                moved.ready()
                        .api(token)
                        .body("intake,well\nNew,1")
                        .post("/api/v1/imports/wells")
                        .then()
                        .statusCode(200);
                // It is no longer run as the demo, so the demo's users are gone.
                moved.api(demoToken).get("/api/v1/wells").then().statusCode(401);
                moved.askForToken("engineer", "demo").then().statusCode(401);
                assertThat(moved.call().get("/login").asString()).doesNotContain("demo-admin");

                Map<String, String> browser = moved.logIn("admin", password);
                assertThat(command(external, 1, "restore", "first.zip", "--replace"))
                        .contains("Stop every portal");

                String another = newPassword(external);
                moved.page(browser).get("/users").then().statusCode(302);
                moved.askForToken("admin", password).then().statusCode(401);
                assertThat(moved.page(moved.logIn("admin", another))
                                .get("/history?kind=users")
                                .asString())
                        .contains("Пароль");
            }
            refusesANewerDatabase(database, external);
        }

        Map<String, String> last = Map.of("NAPOR_DATA_DIR", "last");
        command(last, 0, "restore", "second.zip");
        assertThat(embeddedContents("last")).isEqualTo(original);
        assertThat(command(last, 1, "reset-password", "nobody")).contains("The administrators are: admin");
        newPassword(last);
        command(last, 0, "backup");
        assertThat(folder.resolve("last/backups")).isDirectoryContaining("glob:**/napor-*-manual.zip");
        assertThat(folder.resolve("last/cluster/postmaster.pid")).doesNotExist();
    }

    @Test
    void aMistakeIsToldAndMakesNothing() throws Exception {
        Map<String, String> mistyped = Map.of("NAPOR_DATA_DIR", "mistyped");
        Files.writeString(folder.resolve("text.zip"), "not an archive");
        assertThat(command(mistyped, 1, "backup")).contains("There is no database in");
        assertThat(command(mistyped, 1, "verify", "text.zip")).contains("is damaged");
        assertThat(command(mistyped, 1, "restore", "absent.zip")).contains("There is no file");
        assertThat(command(mistyped, 2, "restore", "text.zip", "--force")).contains("restore FILE [--replace]");
        assertThat(command(Map.of("NAPOR_DATA_DIR", "mistyped", "NAPOR_BACKUP_AT", "nightly"), 1))
                .contains("NAPOR_BACKUP_AT must be");
        assertThat(folder.resolve("mistyped")).doesNotExist();
    }

    private static void refusesANewerDatabase(ScratchDatabase database, Map<String, String> settings) throws Exception {
        try (Session session = Session.open(database.address())) {
            session.execute(
                    "insert into flyway_schema_history values (9999, '9999', 'later', 'SQL', '', 1, '', now(), 1, true)");
        }
        Map<String, String> before = Contents.of(database.address());
        assertThat(command(settings, 1)).contains("The database is newer than this program", "version 9999");
        assertThat(command(settings, 1, "reset-password", "admin")).contains("newer than this program");
        assertThat(Contents.of(database.address())).isEqualTo(before);
    }

    private static String newPassword(Map<String, String> settings) throws Exception {
        return command(settings, 0, "reset-password", "admin").strip().replaceFirst("(?s).* is now ", "");
    }

    private static Map<String, String> embeddedContents(String dataFolder) throws SQLException {
        try (EmbeddedPostgres database = new EmbeddedPostgres(folder.resolve(dataFolder))) {
            return Contents.of(database.startOrJoin());
        }
    }

    private static String command(Map<String, String> settings, int status, String... arguments) throws Exception {
        return RunningPortal.command(folder, settings, status, arguments);
    }
}
