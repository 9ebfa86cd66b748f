package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.testing.Prerequisites;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user gets it: unpacked far from the sources, and started by its launcher. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
    private static final Path ARCHIVE = Path.of(System.getProperty("napor.archive"));
    private static final Path SAMPLE = Path.of("src/test/resources/samples/petrovshchina");

    @TempDir
    Path disk;

    private final Map<String, String> settings = new HashMap<>();
    private Path program;
    private Path data;

    @BeforeEach
    void unpack() throws Exception {
        Path programs = disk.resolve("my programs (x86)");
        run(Prerequisites.program("unzip").toString(), "-q", ARCHIVE.toString(), "-d", programs.toString());
        program = programs.resolve(ARCHIVE.getFileName().toString().replace(".zip", ""));
        data = disk.resolve("home/.local/share/napor");
        settings.put("HOME", disk.resolve("home").toString());
        settings.put("JAVA_HOME", System.getProperty("java.home"));
        settings.put("NAPOR_ADMIN_PASSWORD", RunningPortal.PASSWORD);
    }

    @Test
    void itDoesTheMainJobWithNoFontsBacksItselfUpAndKeepsNothingInItself() throws Exception {
        List<Path> unpacked = tree(program);
        Path opened = disk.resolve("opened");
        script("bin/xdg-open", "echo \"$1$NAPOR_ADMIN_PASSWORD\" >'" + opened + "'");
        settings.put("PATH", disk.resolve("bin") + ":" + System.getenv("PATH"));
        settings.put("DISPLAY", "none");
        settings.put("NAPOR_BACKUP_AT", "");
        hideFonts();
        String token;
        try (RunningPortal portal = launch()) {
            assertThat(portal.ready().output()).contains("Data folder: " + data, "It is NEW");
            RunningPortal.await("the browser opens", () -> Files.exists(opened) && Files.size(opened) > 0);
            assertThat(opened).content().isEqualToIgnoringNewLines(portal.address());

            token = portal.token("admin", RunningPortal.PASSWORD);
            for (String kind :
                    "wells pump-models pumps installations bench-tests surveys running-hours".split(" ", -1)) {
                portal.api(token)
                        .body(Files.readAllBytes(SAMPLE.resolve(kind + ".csv")))
                        .post("/api/v1/imports/" + kind)
                        .then()
                        .statusCode(200);
            }
            int well = portal.api(token)
                    .queryParam("number", "12б")
                    .get("/api/v1/wells")
                    .path("items[0].id");
            String recommendation = "/api/v1/wells/" + well + "/recommendation?asOf=2019-07-01";
            portal.api(token).get(recommendation).then().body("verdict", equalTo("replace"));
            byte[] pdf = portal.api(token)
                    .accept("application/pdf")
                    .get(recommendation)
                    .asByteArray();
            assertThat(PdfText.of(pdf)).contains("Заменить", "12б");
            assertThat(new String(pdf, StandardCharsets.ISO_8859_1))
                    .as("a chart")
                    .containsPattern("/Subtype\\s*/Form");
            portal.api(token).get("/api/v1/exports/surveys?format=xlsx").then().statusCode(200);
            assertThat(portal.output()).doesNotContain("ERROR");

            RunningPortal.await("it backs itself up", () -> portal.output().contains("Backed up"));
            assertThat(data.resolve("backups").toFile().list())
                    .singleElement()
                    .asString()
                    .endsWith("-scheduled.zip");
            assertThat(portal.page(portal.logIn("admin", RunningPortal.PASSWORD))
                            .get("/backups")
                            .asString())
                    .contains("на одном диске с базой данных");
            assertThat(command(0, "backup")).contains("Backed up to " + data.resolve("backups"));
        }
        assertThat(data.resolve("cluster/postmaster.pid")).doesNotExist();
        assertThat(tree(program)).isEqualTo(unpacked);

        Files.delete(opened);
        settings.remove("DISPLAY");
        program = Files.move(program, disk.resolve("next release"));
        try (RunningPortal upgraded = launch()) {
            assertThat(upgraded.ready().output())
                    .contains("Data folder: " + data)
                    .doesNotContain("NEW");
            upgraded.api(token)
                    .queryParam("number", "12б")
                    .get("/api/v1/wells")
                    .then()
                    .body("total", equalTo(1));
        }
        assertThat(opened).doesNotExist();
        dataThatAnOlderReleaseMadeInsideTheProgramAreMovedOutWhole(token);
    }

    private void dataThatAnOlderReleaseMadeInsideTheProgramAreMovedOutWhole(String token) throws Exception {
        Path app = program.resolve("quarkus-app");
        Files.move(data, app.resolve("data"));
        Files.delete(program.resolve("napor.cmd"));

        try (RunningPortal inside =
                new RunningPortal(List.of(RunningPortal.JAVA, "-jar", "quarkus-run.jar"), app, disk, settings)) {
            assertThat(inside.ready().output())
                    .contains("were moved", "Data folder: " + data)
                    .doesNotContain("NEW");
            inside.api(token).get("/api/v1/wells").then().body("total", equalTo(4));
        }
        assertThat(app.resolve("data")).doesNotExist();
    }

    @Test
    void theLauncherPassesExitCodesOnAndLooksForAJavaThatWillDo() throws Exception {
        assertThat(command(2, "no such command")).contains("reset-password LOGIN");
        assertThat(command(1, "verify", "two words.zip")).contains("two words.zip");

        script("old/bin/java", "echo 'Unrecognized option: --dry-run' >&2; exit 1");
        settings.put("JAVA_HOME", disk.resolve("old").toString());
        settings.put("PATH", Path.of(RunningPortal.JAVA).getParent() + ":" + System.getenv("PATH"));
        command(0, "help");
        settings.put("PATH", disk.resolve("old/bin") + ":" + System.getenv("PATH"));
        assertThat(command(1, "help")).contains("It needs Java 17 or newer");

        assertThat(program.resolve("napor.cmd")).content(StandardCharsets.UTF_8).matches("(?:[ -~]*+\r\n)++");
        assertThat(disk.resolve("home")).doesNotExist();
    }

    /** As C:\Users\Пользователь on Windows: a path in Windows-1251, which is not UTF-8. */
    @Test
    void theDatabaseIsMadeInAHomeWithARussianName() throws Exception {
        Prerequisites.required(
                Stream.of(Path.of("/usr/share/i18n/locales/ru_RU"))
                        .filter(Files::exists)
                        .findAny(),
                "locales");
        Path locales = Files.createDirectory(disk.resolve("locales"));
        run(Prerequisites.program("localedef").toString(), "-i", "ru_RU", "-f", "CP1251", locales + "/ru_RU.CP1251");
        // Root would keep the programs in /var/cache. Only the shell can spell this name, and so delete it.
        Path start = script("start", """
                export LOCPATH="$PWD/locales" LC_ALL=ru_RU.CP1251 HOME="$PWD/users/$(printf '\\310\\342\\340\\355')"
                mkdir -p "$HOME/temp"
                export JDK_JAVA_OPTIONS="$JDK_JAVA_OPTIONS -Djava.io.tmpdir=$HOME/temp"
                [ "$(id -u)" = 0 ] || exec "$1"
                chmod 755 . && chown -R 65534:65534 "$HOME"
                exec setpriv --reuid=65534 --regid=65534 --clear-groups "$1"
                """);
        List<String> command =
                List.of(start.toString(), program.resolve("napor").toString());
        try (RunningPortal portal = new RunningPortal(command, disk, disk, settings)) {
            portal.ready().token("admin", RunningPortal.PASSWORD);
            run("sh", "-c", "ls \"$0\"/users/*/.local/share/napor/postgres-*/bin/initdb", disk.toString());
        } finally {
            run("rm", "-rf", disk.resolve("users").toString());
        }
    }

    /** Fontconfig is told of no folder of fonts, and a program of two lines shows that Java then has none. */
    private void hideFonts() throws Exception {
        Path none = Files.writeString(disk.resolve("fonts.conf"), "<fontconfig/>");
        settings.put("FONTCONFIG_FILE", none.toString());
        settings.put("JDK_JAVA_OPTIONS", "-Duser.home=" + disk.resolve("home"));
        Path probe = Files.writeString(disk.resolve("Probe.java"), """
                class Probe { public static void main(String[] none) {
                    new java.awt.Font("Dialog", 0, 9).canDisplay('a'); } }
                """);
        List<String> command = List.of(RunningPortal.JAVA, "-Djava.awt.headless=true", probe.toString());
        try (RunningPortal java = new RunningPortal(command, disk, disk, settings)) {
            assertThat(java.exitStatus()).isNotZero();
            assertThat(java.output()).containsIgnoringCase("font");
        }
    }

    /** In its own folder, as by a double click. */
    private RunningPortal launch(String... arguments) throws IOException {
        List<String> command = Stream.concat(Stream.of(program.resolve("napor").toString()), Stream.of(arguments))
                .toList();
        return new RunningPortal(command, program, disk, settings);
    }

    private String command(int status, String... arguments) throws Exception {
        try (RunningPortal command = launch(arguments)) {
            int ended = command.exitStatus();
            assertThat(ended).as(command.output()).isEqualTo(status);
            return command.output();
        }
    }

    private Path script(String name, String text) throws IOException {
        Path file = disk.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private void run(String... command) throws Exception {
        RunningPortal.tool(disk, command);
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        }
    }
}
