package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built portal, copied elsewhere, on each kind of database. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class PackagedPortalIT {
    private static final String SYMBOLS = "a$b$$c${d}\\$e\\f,g";

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        RunningPortal.installIn(folder);
    }

    @Test
    void embeddedDatabaseKeepsItsDataHoweverThePortalEnds() throws Exception {
        Map<String, String> settings = Map.of("NAPOR_DATA_DIR", "kept");
        Path cluster = folder.resolve("kept/cluster");
        String token;
        try (RunningPortal first = new RunningPortal(folder, settings)) {
            Matcher shown = Pattern.compile("admin, with the password (\\S+)")
                    .matcher(first.ready().output());
            assertThat(shown.find()).isTrue();
            token = first.token("admin", shown.group(1));
            first.askForToken("engineer", "demo").then().statusCode(401);
            expectWells(first, token, 0);
            addWell(first, token, "1");

            try (RunningPortal intruder = new RunningPortal(folder, settings)) {
                assertThat(intruder.exitStatus()).isEqualTo(1);
                assertThat(intruder.output()).contains("Another Napor portal").doesNotContain("Exception");
            }
            addWell(first, token, "2");
            first.kill();
        }

        ProcessHandle orphan = RunningPortal.server(cluster.getParent());
        try (RunningPortal besideTheOldServer = new RunningPortal(folder, settings)) {
            expectWells(besideTheOldServer.ready(), token, 2);
            assertThat(besideTheOldServer.output()).doesNotContain("with the password");
            assertThat(RunningPortal.server(cluster.getParent()).pid()).isNotEqualTo(orphan.pid());
            addWell(besideTheOldServer, token, "3");

            ProcessHandle server = RunningPortal.server(cluster.getParent());
            List<ProcessHandle> workers = server.children().toList();
            besideTheOldServer.kill();
            server.destroyForcibly();
            workers.forEach(ProcessHandle::destroyForcibly);
        }

        try (RunningPortal afterACrash = new RunningPortal(folder, settings)) {
            expectWells(afterACrash.ready(), token, 3);
            assertThat(cluster.resolve("server.log")).content().contains("automatic recovery");
            afterACrash.stop();
            assertThat(afterACrash.output()).contains("napor stopped").doesNotContain("ERROR", "slow to stop");
        }
        assertThat(cluster.resolve("postmaster.pid")).doesNotExist();
        assertThat(cluster.resolve("server.log")).content().contains("database system is shut down");
    }

    @Test
    void aFailureToStartIsToldAndLeavesNoServerRunning() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());
            assertThat(RunningPortal.command(folder, Map.of("NAPOR_DATA_DIR", "late", "QUARKUS_HTTP_PORT", port), 1))
                    .contains("Napor cannot start", port, "QUARKUS_HTTP_PORT");
        }
        assertThat(folder.resolve("late/cluster/postmaster.pid")).doesNotExist();
    }

    @Test
    void externalDatabaseHoldsAllThatCopiesOfThePortalKnow() throws Exception {
        try (ScratchDatabase database = new ScratchDatabase();
                RunningPortal one = new RunningPortal(folder, settingsFor(database, "first-password"))) {
            String token = one.ready().token("admin", "first-password");
            assertThat(one.output()).doesNotContain("first-password");
            addWell(one, token, "1");
            String session = logIn(one, "admin", "first-password");
            post(one, session, "/users/new", Map.of("login", "Жук", "role", "viewer", "password", "long-enough"));
            assertThat(one.output()).contains("User Жук was added");
            post(
                    one,
                    session,
                    "/account/password",
                    Map.of("current", "first-password", "password", "own-password", "repeated", "own-password"));
            session = logIn(one, "admin", "own-password");

            try (RunningPortal other = new RunningPortal(folder, settingsFor(database, "first-password"))) {
                expectWells(other.ready(), token, 1);
                other.call()
                        .cookie("napor-session", session)
                        .get("/users")
                        .then()
                        .statusCode(200);
                other.askForToken("admin", "first-password").then().statusCode(401);
            }
            one.kill();

            try (RunningPortal reset = new RunningPortal(folder, settingsFor(database, SYMBOLS))) {
                expectWells(reset.ready(), reset.token("admin", SYMBOLS), 1);
                reset.askForToken("admin", "own-password").then().statusCode(401);
            }
        }
        assertThat(folder.resolve("unused")).doesNotExist();
    }

    private static Map<String, String> settingsFor(ScratchDatabase database, String adminPassword) {
        Map<String, String> settings = RunningPortal.on(database.address());
        settings.putAll(Map.of("NAPOR_ADMIN_PASSWORD", adminPassword, "NAPOR_DATA_DIR", "unused"));
        return settings;
    }

    private static void addWell(RunningPortal portal, String token, String number) {
        portal.api(token)
                .body(("intake,well\nЮжный," + number).getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/imports/wells")
                .then()
                .body("imported", equalTo(1));
    }

    private static void expectWells(RunningPortal portal, String token, int count) {
        portal.api(token).get("/api/v1/wells").then().statusCode(200).body("total", equalTo(count));
    }

    private static String logIn(RunningPortal portal, String login, String password) {
        return post(portal, "none", "/login", Map.of("login", login, "password", password))
                .cookie("napor-session");
    }

    private static Response post(RunningPortal portal, String session, String path, Map<String, String> fields) {
        String csrf = portal.call().get("/login").cookie("csrf-token");
        Response answer = portal.call()
                .cookies("napor-session", session, "csrf-token", csrf)
                .formParam("csrf-token", csrf)
                .formParams(fields)
                .post(path);
        answer.then().statusCode(303);
        return answer;
    }
}
