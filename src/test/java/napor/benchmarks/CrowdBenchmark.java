package napor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import napor.web.Today;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Fifty users browse the large fleet, first alone and then during an import. See docs/performance.md. */
public final class CrowdBenchmark {
    private static final int USERS = 50;
    private static final int MEAN_PAUSE_MS = 2000;
    private static final int WARMING_S = 120;
    private static final int QUIET_S = 60;
    /** The import's wells are worked out again once it is committed, and that counts too. */
    private static final int AFTER_IMPORT_S = 10;

    private static final List<String> PAGES = List.of(
            "/",
            "/wells",
            "/wells/WELL",
            "/wells/WELL",
            "/wells/WELL/forecast",
            "/wells/WELL/energy",
            "/energy",
            "/surveys");

    private static volatile Phase phase = new Phase();
    private static volatile boolean browsing = true;

    private static final class Phase {
        final Queue<Double> timesMs = new ConcurrentLinkedQueue<>();
        final Queue<String> errors = new ConcurrentLinkedQueue<>();

        double percentile(double rank) {
            return new Percentile(rank)
                    .evaluate(timesMs.stream().mapToDouble(Double::doubleValue).toArray());
        }

        void print(String name) {
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %5d pages, %d errors; median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                    name,
                    timesMs.size(),
                    errors.size(),
                    percentile(50),
                    percentile(95),
                    percentile(100));
            errors.stream().distinct().limit(10).forEach(System.out::println);
        }
    }

    private CrowdBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Psql database = Fleets.copyOf(Fleets.LARGE);
        Path log = Files.createTempFile("napor-benchmark", ".csv");
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        System.out.println(Psql.version());
        try (BenchedPortal portal = new BenchedPortal(database, true)) {
            SimulatedDistrict more = new SimulatedDistrict(Fleets.LARGE, SimulatedDistrict.WELLS, Today.date());
            portal.importRecords(more.records());
            more.writeLog(log);
            List<String> ids = Fleets.wellIds(database);
            List<BenchedPortal.Session> sessions = new ArrayList<>();
            for (int user = 0; user < USERS; user++) {
                sessions.add(portal.logInAsNewEngineer("engineer-" + user));
                for (String page : PAGES) {
                    sessions.get(user).time(page.replace("WELL", ids.get(user)));
                }
            }
            sessions.forEach(
                    session -> users.execute(() -> browse(session, ids, new Random(sessions.indexOf(session)))));
            TimeUnit.SECONDS.sleep(WARMING_S);
            Phase quiet = begin();
            TimeUnit.SECONDS.sleep(QUIET_S);
            Phase busy = begin();
            long start = System.nanoTime();
            long rows = portal.importLog(log);
            double importS = (System.nanoTime() - start) / 1e9;
            TimeUnit.SECONDS.sleep(AFTER_IMPORT_S);
            // Pages that were asked for in time count, however late they come.
            browsing = false;
            users.shutdown();
            if (!users.awaitTermination(1, TimeUnit.HOURS)) {
                throw new IOException("Some pages never came");
            }
            quiet.print("Without an import");
            busy.print("During the import");
            System.out.printf(
                    Locale.ROOT,
                    "%,d rows in %.0f s; the 95th percentile grew %.2f times; heap %d MB%n",
                    rows,
                    importS,
                    busy.percentile(95) / quiet.percentile(95),
                    portal.heapMb());
        } finally {
            users.shutdownNow();
            Files.delete(log);
            database.drop();
        }
    }

    private static Phase begin() {
        phase = new Phase();
        return phase;
    }

    private static void browse(BenchedPortal.Session session, List<String> ids, Random random) {
        try {
            while (browsing) {
                Phase during = phase;
                String page = PAGES.get(random.nextInt(PAGES.size()));
                try {
                    during.timesMs.add(session.time(page.replace("WELL", ids.get(random.nextInt(ids.size())))));
                } catch (IOException failure) {
                    during.errors.add(failure.toString());
                }
                Thread.sleep(random.nextInt(2 * MEAN_PAUSE_MS));
            }
        } catch (InterruptedException done) {
            Thread.currentThread().interrupt();
        }
    }
}
