package napor.benchmarks;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import napor.web.Today;
import org.apache.commons.math3.stat.StatUtils;

/** Today's pages of a portal with its default settings, while its summaries are being worked out. See docs/performance.md. */
public final class SummariesBenchmark {
    private static final List<String> PAGES = List.of("/", "/plan");
    private static final int RESTARTS = 3;
    private static final int ROUNDS = 80;
    private static final int PAUSE_MS = 100;
    private static final int PAST_USERS = 10;
    private static final int PUSHING_WELLS = 100;
    private static final int PUSH_EVERY_MS = 10_000;

    private SummariesBenchmark() {}

    /** The argument is {@code load} (the default) or {@code catalogue}. */
    public static void main(String[] arguments) throws Exception {
        System.out.println(Psql.version());
        Psql small = Fleets.copyOf(Fleets.SMALL);
        try {
            if (List.of(arguments).contains("catalogue")) {
                catalogue(small);
            } else {
                load(small);
            }
        } finally {
            small.drop();
        }
    }

    private static void load(Psql small) throws Exception {
        Psql large = Fleets.copyOf(Fleets.LARGE);
        try {
            double[][] few = afterRestarts(small);
            double[][] many = afterRestarts(large);
            print("After a restart, 200 and 2,000 wells: median", PAGES, few, many, 50);
            try (BenchedPortal portal = new BenchedPortal(large, true)) {
                BenchedPortal.Session user = portal.logIn();
                settle(user, large);
                times(user, PAGES, 3 * ROUNDS, 0);
                double[][] idle = times(user, PAGES, ROUNDS, PAUSE_MS);
                // The clock cannot be moved, so the stored figures are made a day old.
                large.run("update well_history set as_of = as_of - 1; update well_summary set as_of = as_of - 1");
                print("Idle, and on a new day: median", PAGES, idle, times(user, PAGES, ROUNDS, PAUSE_MS), 50);
                settle(user, large);
                print(
                        "Idle, and with 100 wells pushing: 95th percentile",
                        PAGES,
                        idle,
                        during(pushes(portal), user),
                        95);
                settle(user, large);
                print(
                        "Idle, and with ten users on past dates: 95th percentile",
                        PAGES,
                        idle,
                        during(pastDates(portal), user),
                        95);
                System.out.println("Heap: " + portal.heapMb() + " MB");
            }
        } finally {
            large.drop();
        }
    }

    private static double[][] afterRestarts(Psql database) throws Exception {
        double[][] times = new double[PAGES.size()][RESTARTS];
        try (BenchedPortal portal = new BenchedPortal(database, true)) {
            settle(portal.logIn(), database);
        }
        for (int restart = 0; restart < RESTARTS; restart++) {
            try (BenchedPortal portal = new BenchedPortal(database, true)) {
                BenchedPortal.Session user = portal.logIn();
                for (int page = 0; page < PAGES.size(); page++) {
                    times[page][restart] = user.time(PAGES.get(page));
                }
            }
        }
        return times;
    }

    private static List<Callable<Object>> pushes(BenchedPortal portal) throws Exception {
        String token = portal.tokenOf("admin");
        Instant start = Today.date().atStartOfDay(Today.zone()).toInstant();
        AtomicInteger sent = new AtomicInteger();
        int senders = 4;
        return Collections.nCopies(senders, () -> {
            int push = sent.getAndIncrement();
            int well = push % PUSHING_WELLS;
            Thread.sleep(PUSH_EVERY_MS * senders / PUSHING_WELLS);
            return portal.post(
                    "imports/telemetry",
                    "intake,well,time,flow_m3h,pressure_mpa,dynamic_level_m\nSimulated %d,%d,%s,50,0.42,23\n"
                            .formatted(well / 20 + 1, well % 20 + 1, start.plusSeconds(60L * (push / PUSHING_WELLS))),
                    token);
        });
    }

    private static List<Callable<Object>> pastDates(BenchedPortal portal) throws Exception {
        List<Callable<Object>> users = new ArrayList<>();
        for (int user = 1; user <= PAST_USERS; user++) {
            BenchedPortal.Session session = portal.logInAsNewEngineer("past" + user);
            String page = "/?asOf=" + Today.date().minusMonths(user);
            users.add(() -> session.time(page));
        }
        return users;
    }

    /** Each of the others repeats its request until the pages have been timed. One that fails ends the benchmark. */
    private static double[][] during(List<Callable<Object>> others, BenchedPortal.Session user) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<Object>> running = others.stream()
                    .map(other -> threads.submit(() -> {
                        Object answer = null;
                        while (!Thread.currentThread().isInterrupted()) {
                            answer = other.call();
                        }
                        return answer;
                    }))
                    .toList();
            TimeUnit.SECONDS.sleep(10);
            double[][] times = times(user, PAGES, 2 * ROUNDS, PAUSE_MS);
            for (Future<Object> other : running) {
                if (other.isDone()) {
                    other.get();
                }
            }
            return times;
        } finally {
            threads.shutdownNow();
        }
    }

    private static void catalogue(Psql database) throws Exception {
        List<String> pages = List.of("/wells/" + Fleets.wellIds(database).get(1) + "/replacements", "/plan");
        try (BenchedPortal portal = new BenchedPortal(database, true)) {
            BenchedPortal.Session user = portal.logIn();
            List<double[][]> times = new ArrayList<>();
            for (int models : new int[] {500, 5000}) {
                portal.importRecords(Map.of(
                        "pump-models",
                        models(Integer.parseInt(database.run("select count(*) from pump_model")), models)));
                settle(user, database);
                times(user, pages, ROUNDS, 0);
                times.add(times(user, pages, ROUNDS, 0));
            }
            print("500 and 5,000 models: median", pages, times.get(0), times.get(1), 50);
            System.out.println("Heap: " + portal.heapMb() + " MB");
        }
    }

    /** Simulated, of 4 to 200 m³/h and 30 to 200 m. */
    private static String models(int from, int to) {
        StringBuilder csv = new StringBuilder("model,rated_flow_m3h,rated_head_m,price,flow_m3h,head_m,power_kw\n");
        Random random = new Random(to);
        for (int model = from; model < to; model++) {
            double flowM3h = 4 * Math.pow(50, random.nextDouble());
            double headM = 30 + 170 * random.nextDouble();
            double kw = flowM3h * headM / 367 / (0.5 + 0.1 * random.nextDouble());
            for (double share : new double[] {0, 0.5, 0.8, 1, 1.3}) {
                csv.append(String.format(
                        Locale.ROOT,
                        "Range %d,%.1f,%.1f,%.0f,%.2f,%.2f,%.3f\n",
                        model,
                        flowM3h,
                        headM,
                        1000 + 150 * kw,
                        share * flowM3h,
                        headM * (4 - share * share) / 3,
                        kw * (0.5 + 0.5 * share)));
            }
        }
        return csv.toString();
    }

    /** Until no summary awaits its refresh. */
    private static void settle(BenchedPortal.Session user, Psql database) throws Exception {
        user.time("/");
        while (!database.run("select count(*) from well_summary where edition = 'today' and (stale > 0 or as_of < '"
                        + Today.date() + "')")
                .equals("0")) {
            TimeUnit.SECONDS.sleep(1);
        }
    }

    private static double[][] times(BenchedPortal.Session user, List<String> pages, int rounds, int pauseMs)
            throws Exception {
        double[][] times = new double[pages.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            Thread.sleep(pauseMs);
            for (int page = 0; page < pages.size(); page++) {
                times[page][round] = user.time(pages.get(page));
            }
        }
        return times;
    }

    private static void print(String what, List<String> pages, double[][] base, double[][] tried, int percentile) {
        System.out.println(what);
        for (int page = 0; page < pages.size(); page++) {
            double baseMs = StatUtils.percentile(base[page], percentile);
            double triedMs = StatUtils.percentile(tried[page], percentile);
            System.out.printf(
                    Locale.ROOT,
                    "  %-30s %9.1f ms %9.1f ms %6.2f%n",
                    pages.get(page),
                    baseMs,
                    triedMs,
                    triedMs / baseMs);
        }
    }
}
