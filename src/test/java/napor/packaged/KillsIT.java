package napor.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.packaged.RunningPortal.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.database.EmbeddedPostgres;
import napor.database.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two clients import without a pause, one waiting for each answer and one by jobs, and the portal or its embedded
 * database is killed under them. -Dnapor.kills and -Dnapor.seed give other rounds.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signals")
class KillsIT {
    private static final int ROUNDS = Integer.getInteger("napor.kills", Victim.values().length);
    private static final long SEED = Long.getLong("napor.seed", 1);
    private static final int WELLS = 40;
    private static final int SAMPLES = 6_000;
    private static final int LATEST_MOMENT_MILLIS = 1_500;
    private static final Map<String, String> SETTINGS =
            Map.of("NAPOR_DATA_DIR", "data", "NAPOR_ADMIN_PASSWORD", RunningPortal.PASSWORD);

    private enum Victim {
        PORTAL,
        DATABASE,
        BOTH,
        /** Its workers live on for a while. */
        DATABASES_MAIN_PROCESS
    }

    /** An intake's wells, or the log of its first well. */
    private static final class Sent {
        final String intake;
        final boolean log;
        final byte[] file;
        volatile boolean acknowledged;

        Sent(String intake, boolean log) {
            this.intake = intake;
            this.log = log;
            String text = log
                    ? Logs.hourly(intake, "1", SAMPLES)
                    : IntStream.rangeClosed(1, WELLS)
                            .mapToObj(well -> intake + "," + well)
                            .collect(Collectors.joining("\n", "intake,well\n", ""));
            this.file = text.getBytes(UTF_8);
        }

        String name() {
            return intake + (log ? "-log.csv" : "-wells.csv");
        }
    }

    @TempDir
    Path folder;

    private final Queue<Sent> sent = new ConcurrentLinkedQueue<>();
    private final Map<String, Integer> outcomes = new TreeMap<>();
    private RunningPortal portal;
    private String token;
    private volatile boolean killing;

    @Test
    void anAcknowledgedImportIsWholeAndNoOtherIsHalfThere() throws Exception {
        Random random = new Random(SEED);
        List<Victim> victims = new ArrayList<>();
        IntStream.range(0, ROUNDS).forEach(round -> victims.add(Victim.values()[round % Victim.values().length]));
        Collections.shuffle(victims, random);
        RunningPortal.installIn(folder);
        ExecutorService clients = Executors.newFixedThreadPool(2);
        portal = new RunningPortal(folder, SETTINGS);
        try {
            token = portal.ready().token("admin", RunningPortal.PASSWORD);
            for (int round = 0; round < ROUNDS; round++) {
                String prefix = "R" + round;
                killing = false;
                List<Future<?>> running = List.of(
                        clients.submit(() -> keepImporting(prefix + "-sync", false)),
                        clients.submit(() -> keepImporting(prefix + "-job", true)));
                await(
                        "a log is acknowledged",
                        () -> running.stream().anyMatch(Future::isDone)
                                || sent.stream()
                                        .anyMatch(each ->
                                                each.log && each.acknowledged && each.intake.startsWith(prefix + "-")));
                Thread.sleep(random.nextInt(LATEST_MOMENT_MILLIS));
                killAndRecover(victims.get(round), running);
                check(prefix + "-", false);
            }
            check("", true);
        } finally {
            killing = true;
            clients.shutdownNow();
            portal.stop();
        }
        System.out.println(ROUNDS + " kills, seed " + SEED + ": " + outcomes);
        assertThat(outcomes).containsKeys("acknowledged and whole", "cut off and absent");
    }

    private void killAndRecover(Victim victim, List<Future<?>> clients) throws Exception {
        ProcessHandle server = RunningPortal.server(folder.resolve("data"));
        List<ProcessHandle> workers = server.children().toList();
        int revivals = revivals();
        boolean portalDies = victim == Victim.PORTAL || victim == Victim.BOTH;
        killing = true;
        if (victim != Victim.PORTAL) {
            server.destroyForcibly();
        }
        if (victim == Victim.DATABASE || victim == Victim.BOTH) {
            workers.forEach(ProcessHandle::destroyForcibly);
        }
        if (portalDies) {
            portal.kill();
        }
        for (Future<?> client : clients) {
            client.get();
        }
        if (portalDies) {
            portal = new RunningPortal(folder, SETTINGS);
            portal.ready();
        } else {
            await("the database is started again", () -> revivals() > revivals);
        }
        await("the portal serves", () -> portal.api(token).get("/api/v1/wells").statusCode() == 200);
    }

    private int revivals() throws IOException {
        return portal.output().split("The embedded PostgreSQL runs again", -1).length;
    }

    private Void keepImporting(String prefix, boolean asJobs) throws InterruptedException {
        for (int n = 0; !killing; n++) {
            Sent each = new Sent(prefix + n / 2, n % 2 == 1);
            sent.add(each);
            try {
                each.acknowledged = isAcknowledged(each, asJobs);
            } catch (Exception cutOff) {
                // RestAssured throws IOException without declaring it.
                if (!killing) {
                    throw cutOff;
                }
            }
            assertThat(each.acknowledged || killing).as(each.name()).isTrue();
        }
        return null;
    }

    private boolean isAcknowledged(Sent each, boolean asJob) throws InterruptedException {
        Response answer = portal.api(token)
                .queryParams("fileName", each.name(), "async", asJob)
                .body(each.file)
                .post("/api/v1/imports/" + (each.log ? "telemetry" : "wells"));
        while (asJob && answer.statusCode() < 300 && answer.path("status").equals("running")) {
            Thread.sleep(100);
            answer = portal.api(token).get(answer.<String>path("url"));
        }
        assertThat(answer.statusCode()).as(answer.asString()).isIn(200, 202, 503);
        return answer.statusCode() < 300 && (!asJob || answer.path("status").equals("done"));
    }

    /** A kill between a commit and its answer leaves an import whole though unacknowledged; the history lists it then. */
    private void check(String prefix, boolean counting) throws Exception {
        Map<String, String> browser = portal.logIn("admin", RunningPortal.PASSWORD);
        try (EmbeddedPostgres database = new EmbeddedPostgres(folder.resolve("data"));
                Session session = Session.open(database.startOrJoin())) {
            await("no job shows as running", () -> {
                // A job that has fallen silent is given a minute, which need not be waited out.
                session.execute("update import set reported_at = reported_at - interval '1 minute'"
                        + " where state = 'RUNNING' and reported_at < now() - interval '10 seconds'");
                portal.page(browser).get("/imports/history");
                return session.holds("not exists (select from import where state = 'RUNNING')");
            });
            for (Sent each :
                    sent.stream().filter(one -> one.intake.startsWith(prefix)).toList()) {
                List<String> listed =
                        session.texts("select id from import where file_name = ? and state = 'DONE'", each.name());
                boolean stored = !listed.isEmpty();
                assertThat(stored || !each.acknowledged)
                        .as(each.name() + " is listed")
                        .isTrue();
                assertThat(traces(session, each))
                        .as(each.name())
                        .containsOnly(stored ? (long) (each.log ? SAMPLES : WELLS) : 0L);
                if (stored && !counting) {
                    assertThat(portal.page(browser)
                                    .get("/imports/{id}/file", listed.get(0))
                                    .asByteArray())
                            .isEqualTo(each.file);
                }
                if (counting) {
                    outcomes.merge(
                            (each.acknowledged ? "acknowledged" : "cut off") + (stored ? " and whole" : " and absent"),
                            1,
                            Integer::sum);
                }
            }
        }
    }

    /** The rows themselves, and what is written along with them: daily summaries, or the change log. */
    private static List<Long> traces(Session session, Sent each) throws SQLException {
        String wells = "(select w.id from well w join intake i on i.id = w.intake_id where i.name = ?)";
        String query = each.log
                ? "select count(*) from telemetry_sample where well_id in %1$s"
                        + " union all select coalesce(sum(samples), 0) from telemetry_day where well_id in %1$s"
                : "select count(*) from %1$s w union all select count(*) from change where record_id in %1$s";
        return session.list(query.formatted(wells), row -> row.getLong(1), each.intake, each.intake);
    }
}
