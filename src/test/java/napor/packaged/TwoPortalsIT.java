package napor.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.packaged.RunningPortal.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import napor.database.Session;
import napor.testing.ScratchDatabase;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Two portals started at once on one empty PostgreSQL. The second reaches it over a network that can be broken. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoPortalsIT {
    @TempDir
    static Path folder;

    private static ScratchDatabase database;
    private static Relay network;
    private static RunningPortal one;
    private static RunningPortal other;
    private static String token;

    @BeforeAll
    static void start() throws Exception {
        RunningPortal.installIn(folder);
        database = new ScratchDatabase();
        network = new Relay(database.address());
        one = new RunningPortal(folder, scheduled(RunningPortal.on(database.address())));
        other = new RunningPortal(folder, scheduled(RunningPortal.on(network.address())));
        other.ready();
        token = one.ready().token("admin", RunningPortal.PASSWORD);
        send(one, "wells", "intake,well\nJobs,1\nJobs,2\nJobs,3").then().statusCode(200);
    }

    @AfterAll
    static void stop() throws Exception {
        one.stop();
        other.stop();
        network.close();
        database.close();
    }

    @Test
    void oneUserIsServedByEachInTurn() throws Exception {
        Map<String, String> browser = one.logIn("admin", RunningPortal.PASSWORD);
        String csrf = Jsoup.parse(other.call().cookies(browser).get("/imports").asString())
                .select("input[name=csrf-token]")
                .val();
        String draft = one.call()
                .cookies(browser)
                .multiPart("csrf-token", csrf)
                .multiPart("file", "wells.csv", "intake,well\nTurns,17a".getBytes(UTF_8))
                .post("/imports")
                .header("Location");
        other.page(browser).get(draft).then().statusCode(200).body(containsString("17a"));
        other.call()
                .cookies(browser)
                .formParam("do", "store")
                .post(draft)
                .then()
                .statusCode(400);

        // A double click that reaches both.
        Stream.of(one, other)
                .map(portal -> CompletableFuture.supplyAsync(
                        () -> portal.page(browser).formParam("do", "store").post(draft)))
                .toList()
                .forEach(answer -> answer.join().then().statusCode(303));
        await("the import ends", () -> !status(one, "/api/v1" + draft).equals("running"));
        other.api(token).get("/api/v1" + draft).then().body("status", equalTo("done"), "imported", equalTo(1));
        assertThat(ask("select count(*) from change where label like '%17a%'")).containsExactly("1");
        for (RunningPortal portal : List.of(one, other)) {
            assertThat(wellList(portal, browser)).contains("17a");
        }

        other.page(browser).formParam("go", "").post(draft + "/undo").then().statusCode(303);
        assertThat(wellList(one, browser)).contains("Jobs").doesNotContain("17a");
        other.page(browser).formParam("go", "").post("/logout").then().statusCode(303);
        one.page(browser).get("/wells").then().statusCode(302);
    }

    @Test
    void aJobOfOneIsWatchedAndCancelledOnTheOther() throws Exception {
        try (Session hindrance = holdUpLogs()) {
            String job = startJob(one, 1);
            await("progress shows", () -> other.api(token).get(job).<Integer>path("rowsRead") > 0);
            other.api(token).delete(job).then().statusCode(200);
            hindrance.connection().rollback();
            await("the job ends", () -> !status(other, job).equals("running"));
            assertThat(status(one, job)).isEqualTo("cancelled");
        }
        assertThat(Logs.rowsStored(other.api(token), "Jobs", "1")).isZero();
    }

    @Test
    void theScheduledBackupIsMadeOnce() throws Exception {
        await("it is made", () -> (one.output() + other.output()).contains("Backed up"));
        // Each portal looks at the schedule every 10 seconds.
        await(
                "both have looked again",
                () -> !ask("select id from backup where started_at < now() - interval '11 seconds'")
                        .isEmpty());
        assertThat(ask("select count(*) from backup group by due_at")).containsOnly("1");
        assertThat(folder.resolve("shared").toFile().list())
                .singleElement()
                .asString()
                .endsWith("-scheduled.zip");
    }

    @Test
    void whileTheDatabaseIsAwayThePortalSaysSoAndThenRecovers() throws Exception {
        Map<String, String> browser = other.logIn("admin", RunningPortal.PASSWORD);
        String job;
        try (Session hindrance = holdUpLogs()) {
            job = startJob(other, 2);
            await("the job is under way", () -> one.api(token).get(job).<Integer>path("rowsRead") > 0);
            network.set(Relay.Link.CUT);
            hindrance.connection().rollback();
        }
        // At once, before the portal has looked.
        other.page(browser).get("/wells").then().statusCode(503);
        expectOutageAndRecovery(browser);
        await("the job ends", () -> !status(one, job).equals("running"));
        assertThat(one.api(token).get(job).<String>path("errors[0].message")).contains("пропала связь");
        assertThat(Logs.rowsStored(one.api(token), "Jobs", "2")).isZero();

        network.set(Relay.Link.SILENT);
        expectOutageAndRecovery(browser);
        send(other, "telemetry", Logs.hourly("Jobs", "2", 10)).then().body("imported", equalTo(10));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theJobOfAKilledPortalDoesNotRunForEver() throws Exception {
        String job;
        try (Session hindrance = holdUpLogs()) {
            job = startJob(other, 3);
            await("the job is under way", () -> one.api(token).get(job).<Integer>path("rowsRead") > 0);
            other.kill();
            hindrance.connection().rollback();
        }
        assertThat(status(one, job)).isEqualTo("running");
        ask("update import set reported_at = reported_at - interval '1 minute' returning id");
        await("it is known dead", () -> status(one, job).equals("failed"));
        assertThat(Logs.rowsStored(one.api(token), "Jobs", "3")).isZero();
        send(one, "telemetry", Logs.hourly("Jobs", "3", 10)).then().body("imported", equalTo(10));
    }

    private static void expectOutageAndRecovery(Map<String, String> browser) throws Exception {
        await("readiness fails", () -> !other.isReady());
        other.page(browser)
                .get("/wells")
                .then()
                .statusCode(503)
                .contentType(containsString("text/html"))
                .header("Content-Security-Policy", containsString("default-src"))
                .body(containsString("База данных недоступна"));
        other.call()
                .header("Accept-Language", "en")
                .get("/login")
                .then()
                .body(containsString("The database is unavailable"));
        send(other, "wells", "intake,well\nAway,1")
                .then()
                .statusCode(503)
                .header("Retry-After", "10")
                .body("errors[0].message", containsString("Нет связи с базой данных"));
        other.call().get("/q/health/live").then().statusCode(200);
        other.call().get("/assets/css/frame.css").then().statusCode(200);
        assertThat(one.isReady()).isTrue();

        network.set(Relay.Link.SOUND);
        await("readiness returns", other::isReady);
        for (int request = 0; request < 10; request++) {
            other.page(browser).get("/wells").then().statusCode(200);
        }
    }

    /** Keeps imports of logs from finishing, after they have read their rows, until it is rolled back. */
    private static Session holdUpLogs() throws SQLException {
        Session session = Session.open(database.address());
        session.connection().setAutoCommit(false);
        session.execute("lock table import_file_part in exclusive mode");
        return session;
    }

    private static String wellList(RunningPortal portal, Map<String, String> browser) {
        return Jsoup.parse(portal.page(browser).get("/wells").asString()).text();
    }

    private static String startJob(RunningPortal portal, int well) {
        return send(portal, "telemetry?async=true", Logs.hourly("Jobs", String.valueOf(well), 500))
                .then()
                .statusCode(202)
                .extract()
                .path("url");
    }

    private static Response send(RunningPortal portal, String kind, String csv) {
        return portal.api(token).body(csv.getBytes(UTF_8)).post("/api/v1/imports/" + kind);
    }

    private static String status(RunningPortal portal, String job) {
        return portal.api(token).get(job).then().statusCode(200).extract().path("status");
    }

    private static List<String> ask(String query) throws SQLException {
        try (Session session = Session.open(database.address())) {
            return session.texts(query);
        }
    }

    private static Map<String, String> scheduled(Map<String, String> settings) {
        settings.putAll(Map.of("NAPOR_BACKUP_AT", "00:00", "NAPOR_BACKUP_KEEP", "1", "NAPOR_BACKUP_DIR", "shared"));
        return settings;
    }
}
