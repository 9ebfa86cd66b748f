package napor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import napor.web.Today;

/**
 * Ten heavy requests at once, from three users, while a fourth logs in and a monitor asks for health. The argument is
 * {@code dry-runs}, {@code reports}, {@code mixed} (the default), {@code store} for one import and its undoing, or
 * {@code prepare} to make the database alone.
 */
public final class HeavyWorkBenchmark {
    private static final int WELLS = 400;
    private static final int LEVELS = 200_000;
    private static final int LOG_DAYS = 120;
    private static final int USERS = 3;

    private HeavyWorkBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        String scene = arguments.length == 0 ? "mixed" : arguments[0];
        Psql kept = prepared();
        if (scene.equals("prepare")) {
            return;
        }
        Psql database = Psql.create("napor_benchmark_heavy", kept.database());
        ExecutorService threads = Executors.newCachedThreadPool();
        try (BenchedPortal portal = new BenchedPortal(database)) {
            List<BenchedPortal.Session> users = new ArrayList<>();
            for (int user = 0; user < USERS; user++) {
                users.add(portal.logInAsNewEngineer("heavy" + user));
            }
            Map<String, Callable<Object>> requests = requests(scene, portal, users, database);
            List<Double> idleLogins = new ArrayList<>();
            List<Double> idleChecks = new ArrayList<>();
            for (int round = 0; round < 10; round++) {
                probe(portal, idleLogins, idleChecks);
            }

            long start = System.nanoTime();
            List<Future<String>> running = new ArrayList<>();
            requests.forEach((name, request) -> running.add(threads.submit(() -> {
                request.call();
                return "%6.1f s  %s".formatted((System.nanoTime() - start) / 1e9, name);
            })));
            List<Double> logins = new ArrayList<>();
            List<Double> checks = new ArrayList<>();
            while (!running.stream().allMatch(Future::isDone)) {
                probe(portal, logins, checks);
                Thread.sleep(500);
            }
            for (Future<String> ended : running) {
                System.out.println(ended.get());
            }
            report("Logins", idleLogins, logins);
            report("Health checks", idleChecks, checks);
            System.out.println("Heap: " + portal.heapMb() + " MB; " + Psql.version());
        } finally {
            threads.shutdownNow();
            database.drop();
        }
    }

    private static Map<String, Callable<Object>> requests(
            String scene, BenchedPortal portal, List<BenchedPortal.Session> users, Psql database) throws Exception {
        String levels = levels(0);
        Map<String, Callable<Object>> requests = new LinkedHashMap<>();
        if (scene.equals("store")) {
            requests.put("an import of 200,000 new levels, undone", () -> {
                long start = System.nanoTime();
                long id = portal.post("imports/levels", levels(1), portal.tokenOf("heavy0"))
                        .get("id")
                        .asLong();
                System.out.printf("Stored in %.1f s; heap %d MB%n", (System.nanoTime() - start) / 1e9, portal.heapMb());
                return portal.post("imports/" + id + "/undo", "", portal.tokenOf("heavy0"));
            });
            return requests;
        }
        List<String> kinds =
                switch (scene) {
                    case "dry-runs" -> List.of("dry run");
                    case "reports" -> List.of("100 wells");
                    default ->
                        List.of(
                                "dry run",
                                "dry run",
                                "300 wells",
                                "100 wells",
                                "100 wells",
                                "dry run",
                                "export",
                                "plan",
                                "replay",
                                "100 wells");
                };
        for (int i = 0; i < 10; i++) {
            BenchedPortal.Session user = users.get(i % USERS);
            String token = portal.tokenOf("heavy" + i % USERS);
            String kind = kinds.get(i % kinds.size());
            String path =
                    switch (kind) {
                        case "export" -> "/exports/levels?format=xlsx";
                        case "plan" -> "/plan/report.pdf?asOf=" + Today.date().minusDays(30);
                        case "replay" -> "/replay?asOf=" + Today.date().minusDays(60);
                        default ->
                            "/intakes/" + database.run("select id from intake where name = '" + kind + "'")
                                    + "/energy/report.pdf";
                    };
            requests.put(
                    (i + 1) + ". " + kind + ", by user " + i % USERS,
                    () -> kind.equals("dry run") ? dryRun(portal, levels, token) : user.time(path));
        }
        return requests;
    }

    private static long dryRun(BenchedPortal portal, String levels, String token) throws Exception {
        long unchanged = portal.post("imports/levels?dryRun=true", levels, token)
                .get("unchanged")
                .asLong();
        if (unchanged != LEVELS) {
            throw new IOException("The dry run found " + unchanged + " stored levels");
        }
        return unchanged;
    }

    /** Either throws unless it succeeds. */
    private static void probe(BenchedPortal portal, List<Double> logins, List<Double> checks) throws Exception {
        long start = System.nanoTime();
        BenchedPortal.Session session = portal.logIn();
        session.time("/account");
        logins.add((System.nanoTime() - start) / 1e6);
        checks.add(session.time("/q/health/ready"));
    }

    private static void report(String what, List<Double> idle, List<Double> busy) {
        idle.sort(null);
        busy.sort(null);
        double usual = idle.get(idle.size() / 2);
        double median = busy.get(busy.size() / 2);
        System.out.printf(
                "%s: %d, all answered; median %.0f ms, %.1f times the idle %.0f ms; slowest %.0f ms%n",
                what, busy.size(), median, median / usual, usual, busy.get(busy.size() - 1));
    }

    /** Two intakes, of 100 and 300 wells, with the levels stored. It is made once a day and kept. */
    private static Psql prepared() throws IOException, InterruptedException {
        Psql kept = new Psql("napor_fleet_heavy_" + Today.date().toString().replace("-", ""));
        if (kept.exists()) {
            return kept;
        }
        Psql database = Psql.create("napor_fleet_heavy_unfinished", "template0");
        Path log = Files.createTempFile("napor-benchmark", ".csv");
        try (BenchedPortal portal = new BenchedPortal(database)) {
            SimulatedDistrict district = new SimulatedDistrict(0, WELLS, Today.date());
            Map<String, String> records = district.records();
            records.replaceAll((kind, csv) -> inTwoIntakes(csv));
            records.put("levels", levels(0));
            portal.importRecords(records);
            district.writeLog(log, LOG_DAYS);
            Files.writeString(log, inTwoIntakes(Files.readString(log)));
            portal.importLog(log);
            System.out.println("Imported; heap " + portal.heapMb() + " MB");
        } finally {
            Files.delete(log);
        }
        database.run("vacuum analyze");
        Psql.SERVER.run("alter database " + database.database() + " rename to " + kept.database());
        return kept;
    }

    private static String inTwoIntakes(String csv) {
        return csv.replaceAll("(?m)^Simulated ([1-5]),", "100 wells,$1-")
                .replaceAll("(?m)^Simulated (\\d+),", "300 wells,$1-");
    }

    /** Weekly rounds of every well. Each shift gives other days. */
    private static String levels(int shift) {
        StringBuilder csv = new StringBuilder("intake,well,date,static_level_m\n");
        for (int row = 0; row < LEVELS; row++) {
            int well = row % WELLS;
            LocalDate day = Today.date().minusWeeks(1 + row / WELLS).minusDays(shift);
            csv.append("Simulated %d,%d,%s,15.%d\n".formatted(well / 20 + 1, well % 20 + 1, day, row % 7));
        }
        return inTwoIntakes(csv.toString());
    }
}
