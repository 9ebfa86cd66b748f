package napor.benchmarks;

import java.io.IOException;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import napor.web.Today;

/** From an empty portal to the ranked list, for 200 and for 2,000 simulated wells with ten years of books. */
public final class BooksBenchmark {
    private static final int MONTHS = 120;
    private static final List<String> MODELS = List.of("ЭЦВ 6-10-80", "ЭЦВ 6-16-110", "ЭЦВ 8-25-100", "ЭЦВ 8-40-120");

    private BooksBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<String, Double> small = seconds(Fleets.SMALL);
        Map<String, Double> large = seconds(Fleets.LARGE);
        small.forEach((step, time) -> System.out.printf(
                Locale.ROOT, "%-14s %7.1f s %7.1f s %6.2f%n", step, time, large.get(step), large.get(step) / time));
    }

    private static Map<String, Double> seconds(int wells) throws IOException, InterruptedException {
        Psql database = Psql.create("napor_benchmark_books", "template0");
        Map<String, Double> seconds = new LinkedHashMap<>();
        try (BenchedPortal portal = new BenchedPortal(database)) {
            for (Map.Entry<String, String> file : files(wells).entrySet()) {
                long start = System.nanoTime();
                portal.importRecords(Map.ofEntries(file));
                seconds.put(file.getKey(), (System.nanoTime() - start) / 1e9);
            }
            seconds.put("first page", portal.logIn().time("/") / 1000);
            seconds.put(
                    "in all",
                    seconds.values().stream().mapToDouble(Double::doubleValue).sum());
            System.out.println(wells + " wells, " + database.run("select count(wasted_kwh_per_year) from well_summary")
                    + " assessed; heap " + portal.heapMb() + " MB");
        } finally {
            database.drop();
        }
        return seconds;
    }

    private static Map<String, String> files(int wells) {
        StringBuilder register =
                new StringBuilder("intake,well,model,static_level_m,dynamic_level_m,tested_flow_m3h,feeds\n");
        StringBuilder journal = new StringBuilder("intake,well,date,removed_model,installed_model,cause\n");
        StringBuilder books = new StringBuilder("intake,well,month,volume_m3,energy_kwh\n");
        Random random = new Random(1);
        for (int index = 0; index < wells; index++) {
            String well = "Simulated " + index / 10 + "," + (index % 10 + 1);
            int size = index % MODELS.size();
            String model = MODELS.get(size);
            int levelM = 25 + random.nextInt(35);
            register.append("%s,%s,%d,%d,%d,tower\n".formatted(well, model, levelM, levelM + 10, 14 * (size + 1)));
            for (int years : new int[] {7, 3}) {
                journal.append("%s,%s,%s,%3$s,motor burnt\n"
                        .formatted(well, Today.date().minusYears(years).plusDays(random.nextInt(500)), model));
            }
            double kwhM3 = (levelM + 35) / 367.0 / (0.3 + 0.2 * random.nextDouble());
            for (int ago = MONTHS; ago > 0; ago--) {
                double m3 = 2500 * (size + 1) * (1 + 0.08 * random.nextGaussian());
                books.append("%s,%s,%d,%d\n"
                        .formatted(
                                well,
                                YearMonth.from(Today.date()).minusMonths(ago),
                                Math.round(m3),
                                Math.round(m3 * kwhM3 * (1 + 0.015 * random.nextGaussian()))));
            }
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("register", register.toString());
        files.put("pump-changes", journal.toString());
        files.put("meter-books", books.toString());
        return files;
    }
}
