package napor.web.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import napor.access.AccessKeys;
import napor.access.Accounts;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueTest {
    private static final String EXPORT = "/api/v1/exports/pump-models";

    @Inject
    WorkQueue queue;

    @Inject
    MeterRegistry metrics;

    @Inject
    AgroalDataSource database;

    @Inject
    AccessKeys keys;

    @Inject
    Accounts accounts;

    private final List<Turn> others = new ArrayList<>();

    @AfterEach
    void everyTurnIsGivenBack() {
        makeRoom();
        await(() -> count("working") + count("waiting") == 0);
    }

    @Test
    void waitingRequestsHoldNoThreadAndNoConnectionAndThenGetTheirAnswers() {
        long intake = Forms.intake("Ожидающий");
        fillEveryPlace();
        List<CompletableFuture<Response>> calls = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            String wells = "intake,well\nОжидающий," + i;
            calls.add(inBackground(() -> Portal.api(Roles.VIEWER).get(EXPORT)));
            calls.add(inBackground(() -> Portal.api(Roles.VIEWER).get("/api/v1/intakes/" + intake + "/energy")));
            calls.add(inBackground(() -> Portal.importCsv("wells", wells)));
        }
        await(() -> count("waiting") == calls.size());

        await(() -> database.getMetrics().activeCount() == 0);
        await(() -> Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().matches("executor-thread.*|heavy-work"))
                .flatMap(thread -> Arrays.stream(thread.getValue()))
                .noneMatch(frame -> frame.getClassName().matches("napor\\..*|org\\.jboss\\.resteasy\\..*")));
        assertThat(Portal.api(Roles.VIEWER).get("/api/v1/wells").statusCode()).isEqualTo(200);
        assertThat(Forms.open("/wells").select("[role=status]").text()).contains("Ваших запросов в очереди: 12");
        assertThat(calls).noneMatch(CompletableFuture::isDone);

        makeRoom();
        assertThat(calls)
                .allSatisfy(call -> assertThat(call.join().statusCode()).isEqualTo(200));
    }

    @Test
    void aBrowserIsShownItsPlaceAndKeepsItAsThePageReloads() {
        fillEveryPlace();
        Turn ahead = queue.join(Lane.LONG, "ahead");
        Supplier<Response> open = () -> Portal.page(Roles.VIEWER)
                .accept("text/html,*/*")
                .header("Referer", "http://127.0.0.1/wells?q=7")
                .get("/?asOf=2019-01-01");

        Response first = open.get();
        others.add(queue.join(Lane.LONG, "behind"));
        ahead.close();
        Response second = open.get();
        makeRoom();

        assertThat(first.statusCode()).isEqualTo(202);
        assertThat(first.header("Refresh")).isEqualTo("1");
        assertThat(Forms.html(first).select("main").text()).contains("место в очереди: 2.");
        assertThat(Forms.html(first).select("main a").attr("href")).isEqualTo("/wells?q=7");
        assertThat(Forms.html(second).select("main").text()).contains("место в очереди: 1.");
        assertThat(open.get().statusCode()).isEqualTo(200);
    }

    @Test
    void aBrowserThatDoesNotComeBackLosesItsTurn() {
        fillEveryPlace();
        assertThat(Portal.page(Roles.VIEWER).accept("text/html").get("/replay").statusCode())
                .isEqualTo(202);
        makeRoom();

        assertThat(count("working")).isEqualTo(1);
        await(() -> count("working") == 0);
    }

    @Test
    void aCallerWhoHangsUpLeavesTheQueue() throws IOException {
        Portal.api(Roles.VIEWER);
        String token =
                keys.issueToken(accounts.withLogin(Portal.login(Roles.VIEWER)).orElseThrow(), "hangs up");
        fillEveryPlace();
        try (Socket caller = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            caller.getOutputStream()
                    .write(("GET " + EXPORT + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + token
                                    + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            await(() -> count("waiting") == 1);
        }

        await(() -> count("waiting") == 0);
    }

    @Test
    void aJobShowsItsPlaceAndCanBeCancelledWhileItWaits() {
        fillEveryPlace();
        Response first = startJob("intake,well\nЖдёт,1");
        Response second = startJob("intake,well\nЖдёт,2");
        String page = "/imports/" + second.path("id");

        assertThat(first.<Integer>path("queuePlace")).isEqualTo(1);
        assertThat(second.<Integer>path("queuePlace")).isEqualTo(2);
        assertThat(Forms.open(page).select("main").text()).contains("Место в очереди: 2.");

        Portal.api(Roles.ENGINEER).delete(first.<String>path("url"));
        await(() -> jobOf(first).path("status").equals("cancelled"));
        assertThat(jobOf(second).<Integer>path("queuePlace")).isEqualTo(1);

        makeRoom();
        await(() -> jobOf(second).path("status").equals("done"));
        assertThat(jobOf(second).<Integer>path("queuePlace")).isNull();
    }

    @Test
    void everyKindOfHeavyWorkWaits() {
        Portal.importSample("petrovshchina");
        long well = Portal.wellId("Петровщина", "10в");
        long intake = Forms.intake("Все виды");
        Object stored = Portal.importCsv("wells", "intake,well\nВсе виды,1").path("id");
        String draft = Portal.page(Roles.ENGINEER)
                .multiPart("file", "wells.csv", "intake,well\nВсе виды,2".getBytes(StandardCharsets.UTF_8))
                .post("/imports")
                .header("Location");
        fillEveryPlace();
        List<CompletableFuture<Response>> calls = new ArrayList<>(Stream.of(
                        draft,
                        draft + "/batch",
                        "/exports/levels",
                        "/levels?format=xlsx",
                        "/replay",
                        "/plan?asOf=2019-01-01",
                        "/wells?asOf=2019-01-01",
                        "/energy?from=2019-01-01",
                        "/wells/" + well + "?asOf=2019-01-01",
                        "/wells/" + well + "/recommendation.pdf",
                        "/intakes/" + intake,
                        "/intakes/" + intake + "/field/dispatch",
                        "/intakes/" + intake + "/field/schedule",
                        "/calculators/jet-pump/print?example=1&format=pdf")
                .map(path -> inBackground(() -> Portal.page(Roles.ENGINEER).get(path)))
                .toList());
        calls.add(inBackground(() -> Forms.post("/imports/" + stored + "/undo")));
        calls.add(inBackground(() ->
                Portal.api(Roles.VIEWER).accept("application/pdf").get("/api/v1/wells/" + well + "/recommendation")));
        CompletableFuture<Response> epanet = inBackground(
                () -> Portal.api(Roles.VIEWER).body("[TITLE]\nnothing").post("/api/v1/calculators/well-field"));
        await(() -> count("waiting") == calls.size() + 1);

        makeRoom();
        assertThat(calls)
                .allSatisfy(call -> assertThat(call.join().statusCode()).isIn(200, 303));
        assertThat(epanet.join().statusCode()).isEqualTo(422);
    }

    @Test
    void briefWorkDoesNotWaitForLongWorkNorDoesARefusedRequest() {
        Stream.of("anna", "boris").forEach(login -> others.add(queue.join(Lane.LONG, login)));

        Portal.importCsv("wells", "intake,well\nМалый файл,1");
        assertThat(Portal.page(Roles.VIEWER)
                        .get("/calculators/jet-pump/print?example=1&format=pdf")
                        .statusCode())
                .isEqualTo(200);
        fillEveryPlace();
        assertThat(Portal.nobody().get(EXPORT).statusCode()).isEqualTo(401);
        assertThat(Portal.api(Roles.VIEWER).post("/api/v1/imports/1/undo").statusCode())
                .isEqualTo(403);
    }

    private void fillEveryPlace() {
        for (Lane lane : Lane.values()) {
            for (int place = 0; place < lane.places; place++) {
                others.add(queue.join(lane, "other" + place));
            }
        }
    }

    private void makeRoom() {
        others.forEach(Turn::close);
        others.clear();
    }

    private int count(String state) {
        return metrics.get("napor.queue." + state).gauges().stream()
                .mapToInt(gauge -> (int) gauge.value())
                .sum();
    }

    private static Response startJob(String wells) {
        return Portal.api(Roles.ENGINEER)
                .body(wells.getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/imports/wells?async=true");
    }

    private static Response jobOf(Response started) {
        return Portal.api(Roles.ENGINEER).get(started.<String>path("url"));
    }

    private static CompletableFuture<Response> inBackground(Supplier<Response> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start())
                .orTimeout(40, TimeUnit.SECONDS);
    }

    private static void await(BooleanSupplier condition) {
        Instant limit = Instant.now().plusSeconds(20);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waited in vain").isBefore(limit);
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }
}
