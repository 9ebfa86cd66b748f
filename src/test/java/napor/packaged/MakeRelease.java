package napor.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;
import napor.releases.Releases;
import napor.testing.Prerequisites;
import napor.testing.ScratchDatabase;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes a release's fixtures from the demo, with its logs cut short. It runs only when named, as docs/operations.md tells,
 * and needs a pg_dump no older than the tests' server.
 */
class MakeRelease {
    static final byte[] ATTACHMENT = {0, 1, -1, '\n', '\\'};

    @Test
    void make(@TempDir Path folder) throws Exception {
        Path release = Files.createDirectories(Releases.FOLDER.resolve(
                Objects.requireNonNull(System.getProperty("napor.release"), "Give -Dnapor.release=VERSION")));
        RunningPortal.installIn(folder);
        try (ScratchDatabase database = new ScratchDatabase()) {
            Map<String, String> settings = RunningPortal.on(database.address());
            settings.put("NAPOR_DEMO", "true");
            try (RunningPortal demo = new RunningPortal(folder, settings)) {
                String token = demo.ready().token("admin", RunningPortal.PASSWORD);
                shortenLogs(database.address(), demo, token);
                zip(release.resolve(Releases.GIVEN_OUT), givenOut(demo, token));
                Files.write(
                        release.resolve(Releases.OPEN_API),
                        demo.api(token).get("/q/openapi?format=json").asByteArray());
            }
            dump(database.address(), release.resolve(Releases.DUMP));
            RunningPortal.command(folder, settings, 0, "backup", Releases.BACKUP);
            Files.write(release.resolve(Releases.BACKUP), Files.readAllBytes(folder.resolve(Releases.BACKUP)));
        }
    }

    private static void shortenLogs(Address database, RunningPortal demo, String token) throws Exception {
        try (Session session = Session.open(database)) {
            session.execute("""
                    delete from telemetry_sample where time < (select max(time) from telemetry_sample) - interval '7 days';
                    update import set file_kept = false where size_bytes > 50000;
                    delete from import_file_part where import_id in (select id from import where not file_kept)""");
            for (String well : session.texts("select well_id from telemetry_well")) {
                assertThat(demo.api(token)
                                .post("/api/v1/wells/{id}/log/rebuild", well)
                                .statusCode())
                        .isLessThan(300);
            }
        }
    }

    private static Map<String, byte[]> givenOut(RunningPortal demo, String token) {
        Map<String, String> browser = demo.logIn("admin", RunningPortal.PASSWORD);
        Map<String, byte[]> files = new TreeMap<>(Map.of("token", token.getBytes(UTF_8)));
        int well = ReleasesIT.paperWell(demo, token);
        demo.page(browser)
                .multiPart("file", "passport.bin", ATTACHMENT)
                .post("/wells/{id}/files", well)
                .then()
                .statusCode(303);
        String document = demo.page(browser)
                .formParam("asOf", "2019-07-01")
                .post("/wells/{id}/documents", well)
                .header("Location")
                .replaceFirst("\\?.*", "");
        files.put(document.substring(1) + "/pdf", download(demo, browser, document + "/pdf"));
        for (String export : Jsoup.parse(demo.page(browser).get("/imports").asString())
                .select("a[href^=/exports/]")
                .eachAttr("href")) {
            String path = export.replaceFirst("\\?.*", "");
            files.computeIfAbsent(path.substring(1), absent -> download(demo, browser, path + "?format=csv"));
        }
        return files;
    }

    private static byte[] download(RunningPortal demo, Map<String, String> browser, String path) {
        return demo.page(browser).get(path).then().statusCode(200).extract().asByteArray();
    }

    private static void dump(Address database, Path target) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Prerequisites.program("pg_dump").toString(),
                        "--no-owner",
                        "--no-privileges",
                        "--no-comments",
                        "--encoding=UTF8",
                        "--username=" + database.user(),
                        database.url().substring("jdbc:".length()))
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("PGPASSWORD", database.password());
        Process pgDump = builder.start();
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(target))) {
            pgDump.getInputStream().transferTo(out);
        }
        assertThat(pgDump.waitFor()).isZero();
    }

    private static void zip(Path target, Map<String, byte[]> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
    }
}
