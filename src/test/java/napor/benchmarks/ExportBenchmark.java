package napor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import napor.web.Today;

/** Exports simulated levels and simulated telemetry, and compares their times for a row. See docs/performance.md. */
public final class ExportBenchmark {
    private static final int LEVELS = 600_000;
    private static final int WELLS = 200;
    private static final int HOURS_LOGGED = 2 * 8760;
    private static final int LEVELS_IN_A_FILE = 100_000;
    private static final int ROUNDS = 5;

    private ExportBenchmark() {}

    /** The one argument is another number of levels. The telemetry has about as many rows. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int levels = arguments.length == 0 ? LEVELS : Integer.parseInt(arguments[0]);
        Path file = Files.createTempFile("napor-benchmark", ".csv");
        Psql database = Psql.create("napor_benchmark_export", "template0");
        System.out.println(Psql.version());
        try (BenchedPortal portal = new BenchedPortal(database)) {
            portal.importRecords(Map.of(
                    "wells",
                    new SimulatedDistrict(0, WELLS, Today.date()).records().get("wells")));
            new SimulatedDistrict(0, Math.min(WELLS, 1 + levels / HOURS_LOGGED), Today.date()).writeLog(file);
            long samples = portal.importLog(file);
            importLevels(levels, portal, database);
            database.run("vacuum analyze");
            for (int round = 0; round < ROUNDS; round++) {
                double sampleUs = microsecondsARow("telemetry", samples, portal, file);
                double levelUs = microsecondsARow("levels", levels, portal, file);
                System.out.printf(
                        Locale.ROOT,
                        "%,d samples at %.1f us, %,d levels at %.1f us: %.2f times as long; heap %d MB%n",
                        samples,
                        sampleUs,
                        levels,
                        levelUs,
                        levelUs / sampleUs,
                        portal.heapMb());
            }
        } finally {
            Files.delete(file);
            database.drop();
        }
    }

    /** Day by day, as rounds of the wells are entered, so that the export must sort them. */
    private static void importLevels(int levels, BenchedPortal portal, Psql database)
            throws IOException, InterruptedException {
        List<String> wells = database.run(
                        "select i.name || ',' || w.number from well w join intake i on i.id = w.intake_id")
                .lines()
                .toList();
        LocalDate first = Today.date().minusDays(1 + levels / WELLS);
        Random random = new Random(1);
        for (int from = 0; from < levels; from += LEVELS_IN_A_FILE) {
            StringBuilder csv = new StringBuilder("intake,well,date,static_level_m,dynamic_level_m,flow_m3h\n");
            for (int row = from; row < Math.min(levels, from + LEVELS_IN_A_FILE); row++) {
                csv.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.2f,%.2f,%.1f\n",
                        wells.get(row % WELLS),
                        first.plusDays(row / WELLS),
                        15 + random.nextDouble(),
                        25 + random.nextDouble(),
                        60 + random.nextDouble()));
            }
            portal.importRecords(Map.of("levels", csv.toString()));
        }
    }

    private static double microsecondsARow(String kind, long rows, BenchedPortal portal, Path file)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        portal.export(kind, file);
        double microseconds = (System.nanoTime() - start) / 1e3;
        try (Stream<String> lines = Files.lines(file)) {
            if (lines.count() != rows + 1) {
                throw new IllegalStateException("The export of " + kind + " does not have its " + rows + " rows");
            }
        }
        return microseconds / rows;
    }
}
