package napor.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.hydraulics.Geometry;
import napor.calc.logs.Channel;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.demo.LogSimulator;
import napor.demo.LoggedWell;

/** Imports two years of simulated hourly logs, and copies the same file with psql. See docs/performance.md. */
public final class LogImportBenchmark {
    private static final String COLUMNS = "well,time,flow_m3h,pressure_mpa,dynamic_level_m,power_kw";
    private static final List<Channel> CHANNELS = List.of(Channel.FLOW, Channel.PRESSURE, Channel.LEVEL, Channel.POWER);
    private static final Instant START =
            OffsetDateTime.parse("2022-01-01T00:00+03:00").toInstant();
    private static final int HOURS = 2 * 8760;

    private LogImportBenchmark() {}

    /** The one argument is the number of wells; 290 make five million rows. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int wells = arguments.length == 0 ? 290 : Integer.parseInt(arguments[0]);
        Path folder = Files.createTempDirectory("napor-benchmark");
        Path file = folder.resolve("log.csv");
        try (BenchedPortal portal = new BenchedPortal(folder)) {
            write(file, wells);
            portal.post(
                    "imports/wells",
                    BodyPublishers.ofString(IntStream.rangeClosed(1, wells)
                            .mapToObj(well -> "Simulated," + well)
                            .collect(Collectors.joining("\n", "intake,well\n", "\n"))));
            portal.psql("create table plain (like telemetry_sample including all)");

            long start = afterCheckpoint(portal);
            portal.psql("\\copy plain (" + COLUMNS.replace("well", "well_id") + ") from '" + file + "' csv header");
            double copyS = secondsSince(start);

            start = afterCheckpoint(portal);
            long rows = portal.post("imports/telemetry", BodyPublishers.ofFile(file))
                    .get("imported")
                    .asLong();
            double importS = secondsSince(start);

            String counts = portal.psql(
                    "select (select count(*) from plain), (select count(*) from telemetry_sample), (select sum(samples) from telemetry_day)");
            if (!counts.equals(rows + "|" + rows + "|" + rows)) {
                throw new IllegalStateException("Of " + rows + " rows, copied|stored|summarised: " + counts);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%,d rows, %,d MB; PostgreSQL %s, fsync %s%npsql \\copy %.1f s; import %.1f s, at %.2f of its speed; heap %d MB%n",
                    rows,
                    Files.size(file) >> 20,
                    portal.psql("show server_version"),
                    portal.psql("show fsync"),
                    copyS,
                    importS,
                    copyS / importS,
                    portal.heapMb());
            System.out.println("Bytes a row, samples|summaries: "
                    + portal.psql(
                            "select (select sum(pg_total_relation_size(relid))::bigint from pg_partition_tree('telemetry_sample')) / "
                                    + rows + ", pg_total_relation_size('telemetry_day') / " + rows));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static long afterCheckpoint(BenchedPortal portal) throws IOException {
        portal.psql("checkpoint");
        return System.nanoTime();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void write(Path file, int wells) throws IOException {
        PumpCurve curve = PumpCurve.fit(
                        List.of(
                                new TestPoint(0, 88, 12.0),
                                new TestPoint(35, 81, 16.4),
                                new TestPoint(65, 65, 19.2),
                                new TestPoint(90, 44, 20.8)),
                        65.0)
                .orElseThrow();
        Geometry geometry = Geometry.of(50.0, 100.0, null, 346.2, 0.8, 100.0, 0.6);
        DateTimeFormatter times = DateTimeFormatter.ISO_OFFSET_DATE_TIME.withZone(ZoneOffset.ofHours(3));
        String[] hours = IntStream.range(0, HOURS)
                .mapToObj(hour -> times.format(START.plusSeconds(3600L * hour)))
                .toArray(String[]::new);
        try (PrintWriter out = new PrintWriter(file.toFile(), StandardCharsets.UTF_8)) {
            out.println(COLUMNS);
            for (int well = 1; well <= wells; well++) {
                LoggedWell truth =
                        new LoggedWell(String.valueOf(well), "", 15, 9, 1, LoggedWell.Fault.PUMP_WEAR, well % 8);
                new LogSimulator(truth, curve, 65, geometry).run(START, HOURS, sample -> {
                    StringBuilder line = new StringBuilder(truth.number()).append(',');
                    line.append(hours[(int) ((sample.epochSecond() - START.getEpochSecond()) / 3600)]);
                    CHANNELS.forEach(channel -> line.append(',').append(sample.value(channel)));
                    out.println(line);
                });
            }
        }
    }
}
