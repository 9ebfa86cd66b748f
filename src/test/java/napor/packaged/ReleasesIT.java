package napor.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import napor.database.Session;
import napor.releases.Releases;
import napor.testing.Contents;
import napor.testing.ScratchDatabase;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The database and the backup of every release open in this one. An edit of a released migration fails here too. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class ReleasesIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        RunningPortal.installIn(folder);
    }

    @ParameterizedTest
    @MethodSource("napor.releases.Releases#all")
    void itsDatabaseOpens(Path release) throws Exception {
        try (ScratchDatabase database = new ScratchDatabase()) {
            Releases.loadDump(release, database.address());
            Map<String, String> settings = RunningPortal.on(database.address());
            settings.remove("NAPOR_ADMIN_PASSWORD");
            if (hasEveryMigration(database)) {
                expectItsData(release, settings);
                return;
            }
            Map<String, String> before = Contents.of(database.address());
            settings.put(
                    "NAPOR_BACKUP_DIR",
                    Files.createTempFile(folder, "not", "a-folder").toString());
            assertThat(RunningPortal.command(folder, settings, 1)).contains("must be backed up", "nothing was changed");
            Map<String, String> after = Contents.of(database.address());
            Stream.of(before, after).forEach(all -> all.keySet().removeIf(name -> name.contains(" backup")));
            assertThat(after).isEqualTo(before);

            Path backups = folder.resolve("backups-" + release.getFileName());
            settings.put("NAPOR_BACKUP_DIR", backups.toString());
            expectItsData(release, settings);
            assertThat(backups).isDirectoryContaining("glob:**/napor-*-upgrade.zip");
        }
    }

    @ParameterizedTest
    @MethodSource("napor.releases.Releases#all")
    void itsBackupOpens(Path release) throws Exception {
        Map<String, String> settings = Map.of("NAPOR_DATA_DIR", "data-" + release.getFileName());
        String backup = release.resolve(Releases.BACKUP).toAbsolutePath().toString();
        RunningPortal.command(folder, settings, 0, "restore", backup);
        expectItsData(release, settings);
    }

    /** Well 12б, whose head loss Ivashechkin et al. (2021) give as 8.0 m. */
    static int paperWell(RunningPortal portal, String token) {
        return portal.api(token)
                .queryParams("intake", "Петровщина", "number", "12б")
                .get("/api/v1/wells")
                .path("items[0].id");
    }

    private static boolean hasEveryMigration(ScratchDatabase database) throws IOException, SQLException {
        try (Session session = Session.open(database.address());
                Stream<Path> migrations = Files.list(Path.of("db-migrations"))) {
            return session.texts("select script from flyway_schema_history")
                    .containsAll(migrations
                            .map(file -> file.getFileName().toString())
                            .toList());
        }
    }

    private static void expectItsData(Path release, Map<String, String> settings) throws Exception {
        Map<String, byte[]> givenOut = unzipped(release.resolve(Releases.GIVEN_OUT));
        String token = new String(givenOut.remove("token"), UTF_8);
        try (RunningPortal portal = new RunningPortal(folder, settings)) {
            Map<String, String> browser = portal.ready().logIn("admin", RunningPortal.PASSWORD);
            int well = paperWell(portal, token);
            assertThat(portal.api(token)
                            .get("/api/v1/wells/{id}/wear?asOf=2019-07-01", well)
                            .jsonPath()
                            .getDouble("surveys[0].headLossM"))
                    .isCloseTo(8.0, within(0.05));
            String attachment = Jsoup.parse(
                            portal.page(browser).get("/wells/{id}/files", well).asString())
                    .select("a:contains(passport.bin)")
                    .attr("href");
            assertThat(portal.page(browser).get(attachment).asByteArray()).isEqualTo(MakeRelease.ATTACHMENT);

            assertThat(givenOut).containsKeys("exports/wells", "exports/surveys", "exports/telemetry");
            givenOut.forEach((path, file) -> {
                if (path.startsWith("exports/")) {
                    expectStoredAlready(portal, token, path.substring("exports/".length()), file);
                } else {
                    assertThat(portal.page(browser).get("/" + path).asByteArray())
                            .as(path)
                            .isEqualTo(file);
                }
            });
        }
    }

    private static void expectStoredAlready(RunningPortal portal, String token, String kind, byte[] export) {
        if (new String(export, UTF_8).lines().count() > 1) {
            Response answer = portal.api(token).body(export).post("/api/v1/imports/{kind}?dryRun=true", kind);
            assertThat(answer.statusCode()).as(kind + ": " + answer.asString()).isEqualTo(200);
            assertThat(answer.<Integer>path("imported")).as(kind).isZero();
            assertThat(answer.<Integer>path("unchanged")).as(kind).isPositive();
        }
    }

    private static Map<String, byte[]> unzipped(Path file) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
