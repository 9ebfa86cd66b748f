package napor.benchmarks;

import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import napor.web.Today;
import org.hipparchus.stat.descriptive.rank.Median;

/** Times pages on a fleet of 200 wells and on one of 2,000, in turn. See docs/performance.md. */
public final class PagesBenchmark {
    /** WELL is one well after another, DAY one day after another, and BUDGET grows with the fleet. */
    private static final List<String> OF_WELL =
            List.of("/wells/WELL", "/wells/WELL/forecast", "/wells/WELL/diagnosis", "/wells/WELL/energy");

    private static final List<String> LISTS = List.of(
            "/wells",
            "/wells?sort=-loss",
            "/energy",
            "/pumps",
            "/installations",
            "/bench-tests",
            "/surveys",
            "/running-hours",
            "/levels",
            "/events",
            "/history");
    private static final List<String> OF_FLEET = List.of("/", "/plan?budget=BUDGET", "/plan");
    private static final List<String> OF_NEW_DAY = List.of("/", "/plan", "/replay");
    private static final int NEW_DAYS = 1;
    private static final int BUDGET_PER_WELL = 300;
    private static final int WARMING_ROUNDS = 60;
    private static final int ROUNDS = 40;
    private static final int CHANGES = 10;

    private static final class Fleet implements AutoCloseable {
        final int wells;
        final Psql database;
        final BenchedPortal portal;
        final BenchedPortal.Session session;
        final List<String> ids;
        int surveys;

        Fleet(int wells, Psql database) throws IOException, InterruptedException {
            this.wells = wells;
            this.database = database;
            portal = new BenchedPortal(database, true);
            session = portal.logIn();
            ids = Fleets.wellIds(database);
            // A file waits until every summary is fresh.
            session.time("/energy?format=csv");
        }

        double time(String page, int round) throws IOException, InterruptedException {
            return session.time(page.replace("WELL", ids.get(round % ids.size()))
                    .replace("DAY", String.valueOf(10 + round))
                    .replace("BUDGET", String.valueOf(BUDGET_PER_WELL * wells)));
        }

        /** In the well whose page this round opens. */
        void survey(int round) throws IOException, InterruptedException {
            portal.importRecords(Map.of(
                    "surveys?onConflict=replace",
                    "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m\nSimulated 1," + (round + 1) + ","
                            + Today.date() + ",50." + ++surveys + "1,0.42,23\n"));
        }

        @Override
        public void close() throws IOException {
            portal.close();
            database.drop();
        }
    }

    private PagesBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Psql few = Fleets.copyOf(Fleets.SMALL);
        Psql many = Fleets.copyOf(Fleets.LARGE);
        System.out.println(Psql.version());
        try (Fleet small = new Fleet(Fleets.SMALL, few);
                Fleet large = new Fleet(Fleets.LARGE, many)) {
            List<String> pages =
                    Stream.of(OF_WELL, LISTS, OF_FLEET).flatMap(List::stream).toList();
            for (int round = 0; round < WARMING_ROUNDS; round++) {
                for (String page : pages) {
                    small.time(page, round);
                    large.time(page, round);
                }
            }
            for (String page : pages) {
                compare(page, page, ROUNDS, small, large, (fleet, round) -> {});
            }
            List<String> afterChange = List.of("/wells/WELL", "/wells", "/", "/plan?budget=BUDGET");
            for (int round = 0; round < 3 * CHANGES; round++) {
                for (Fleet fleet : List.of(small, large)) {
                    fleet.survey(round % CHANGES);
                    fleet.time(afterChange.get(round % afterChange.size()), round);
                }
            }
            for (String page : afterChange) {

                compare(page + " after a survey", page, CHANGES, small, large, Fleet::survey);
            }
            for (int index = 0; index < OF_NEW_DAY.size(); index++) {
                String page = OF_NEW_DAY.get(index);
                // Each page has days of its own, in a month of its own.
                String days = page + "?asOf=" + YearMonth.from(Today.date()).minusMonths(index + 1L) + "-DAY";
                compare(page + " for a new day", days, NEW_DAYS, small, large, (fleet, round) -> {});
            }
            System.out.println("Heap: " + small.portal.heapMb() + " and " + large.portal.heapMb() + " MB");
        }
    }

    private interface Preparation {
        void make(Fleet fleet, int round) throws IOException, InterruptedException;
    }

    private static void compare(String name, String page, int rounds, Fleet small, Fleet large, Preparation before)
            throws IOException, InterruptedException {
        double[] ofSmall = new double[rounds];
        double[] ofLarge = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            before.make(small, round);
            ofSmall[round] = small.time(page, round);
            before.make(large, round);
            ofLarge[round] = large.time(page, round);
        }
        double smallMs = new Median().evaluate(ofSmall);
        double largeMs = new Median().evaluate(ofLarge);
        System.out.printf(Locale.ROOT, "%-40s %9.1f ms %9.1f ms %6.2f%n", name, smallMs, largeMs, largeMs / smallMs);
    }
}
