package napor.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.web.Today;

/** Imports two years of simulated hourly logs, and copies the same rows with psql. See docs/performance.md. */
public final class LogImportBenchmark {
    /** Five million rows. */
    private static final int WELLS = 290;

    private static final List<Order> ROUNDS = List.of(
            Order.OLDEST_FIRST,
            Order.OLDEST_FIRST,
            Order.WELLS_IN_TURN,
            Order.NEWEST_FIRST,
            Order.SHUFFLED,
            Order.BEFORE_THE_STORED,
            Order.OVERLAPPING,
            Order.BETWEEN_THE_STORED,
            Order.ANOTHER_CHANNEL);

    private enum Order {
        OLDEST_FIRST,
        /** By time, with every well at each moment. */
        WELLS_IN_TURN,
        NEWEST_FIRST,
        SHUFFLED,
        /** Oldest first, for wells whose last day is stored already: an archive that is loaded afterwards. */
        BEFORE_THE_STORED,
        /** The file's first year is stored already, and is repeated. */
        OVERLAPPING,
        /** Every other row is stored already, and is repeated. */
        BETWEEN_THE_STORED,
        /** Every row is stored already without its last channel, so that each is rewritten and kept for undoing. */
        ANOTHER_CHANNEL
    }

    private LogImportBenchmark() {}

    /** The arguments are another number of wells for each round, and then the rounds to run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int wells = arguments.length == 0 ? WELLS : Integer.parseInt(arguments[0]);
        List<Order> rounds = arguments.length < 2
                ? ROUNDS
                : Arrays.stream(arguments).skip(1).map(Order::valueOf).toList();
        Path file = Files.createTempFile("napor-benchmark", ".csv");
        Path byId = Files.createTempFile("napor-benchmark", ".csv");
        Psql database = Psql.create("napor_benchmark_import", "template0");
        System.out.println(Psql.version());
        try (BenchedPortal portal = new BenchedPortal(database)) {
            database.run("create table plain (like telemetry_sample including all)");
            long stored = 0;
            for (int round = 0; round < rounds.size(); round++) {
                SimulatedDistrict district = new SimulatedDistrict(round * wells, wells, Today.date());
                portal.importRecords(Map.of("wells", district.records().get("wells")));
                district.writeLog(file);
                if (rounds.get(round) == Order.BEFORE_THE_STORED) {
                    stored += storeLastDay(file, portal, database);
                }
                storeOverlap(file, rounds.get(round), portal);
                reorder(file, rounds.get(round));
                withIds(file, byId, database);
                long start = afterCheckpoint(database);
                copy(byId, database);
                double copyS = secondsSince(start);
                start = afterCheckpoint(database);
                portal.importLog(file);
                double importS = secondsSince(start);
                long rows = Files.readAllLines(byId).size();
                stored += rows;
                System.out.printf(
                        Locale.ROOT,
                        "%s, %,d rows, %,d MB: \\copy %.1f s, import %.1f s, at %.2f of its speed; heap %d MB%n",
                        rounds.get(round),
                        rows,
                        Files.size(file) >> 20,
                        copyS,
                        importS,
                        copyS / importS,
                        portal.heapMb());
            }
            checkWhole(database, stored);
        } finally {
            Files.delete(file);
            Files.delete(byId);
            database.drop();
        }
    }

    private static void copy(Path byId, Psql database) throws IOException {
        database.run("\\copy plain (well_id,time," + SimulatedDistrict.LOG_CHANNELS + ") from '" + byId + "' csv");
    }

    /** Takes it out of the file and into both tables. Gives the number of rows. */
    private static long storeLastDay(Path file, BenchedPortal portal, Psql database)
            throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(file);
        String lastDay = Today.date().minusDays(1).toString();
        Map<Boolean, List<String>> parts = lines.stream()
                .skip(1)
                .collect(Collectors.partitioningBy(line -> timeOf(line).compareTo(lastDay) > 0));
        parts.values().forEach(rows -> rows.add(0, lines.get(0)));
        Path byId = Files.createTempFile("napor-benchmark", ".csv");
        try {
            withIds(Files.write(file, parts.get(true)), byId, database);
            copy(byId, database);
            return portal.importLog(file);
        } finally {
            Files.delete(byId);
            Files.write(file, parts.get(false));
        }
    }

    /** Only into the portal: {@code \copy} cannot overlap, so it loads the whole file as new. */
    private static void storeOverlap(Path file, Order order, BenchedPortal portal)
            throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(file);
        String yearAgo = Today.date().minusYears(1).toString();
        List<String> known =
                switch (order) {
                    case OVERLAPPING ->
                        Stream.concat(
                                        Stream.of(lines.get(0)),
                                        lines.stream()
                                                .skip(1)
                                                .filter(line -> timeOf(line).compareTo(yearAgo) < 0))
                                .toList();
                    case BETWEEN_THE_STORED ->
                        IntStream.range(0, lines.size())
                                .filter(i -> i % 2 == 0)
                                .mapToObj(lines::get)
                                .toList();
                    case ANOTHER_CHANNEL ->
                        lines.stream()
                                .map(line -> line.substring(0, line.lastIndexOf(',')))
                                .toList();
                    default -> List.of();
                };
        if (!known.isEmpty()) {
            portal.importLog(Files.write(file, known));
            Files.write(file, lines);
        }
    }

    private static void reorder(Path file, Order order) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        List<String> rows = lines.subList(1, lines.size());
        if (order == Order.WELLS_IN_TURN) {
            Map<String, List<String>> byTime = rows.stream()
                    .collect(Collectors.groupingBy(LogImportBenchmark::timeOf, TreeMap::new, Collectors.toList()));
            rows.clear();
            byTime.values().forEach(rows::addAll);
        } else if (order == Order.NEWEST_FIRST) {
            Collections.reverse(rows);
        } else if (order == Order.SHUFFLED) {
            Collections.shuffle(rows, new Random(1));
        }
        Files.write(file, lines);
    }

    private static String timeOf(String line) {
        return line.split(",", 4)[2];
    }

    private static void checkWhole(Psql database, long rows) throws IOException {
        String counts = database.run("select (select count(*) from plain), (select count(*) from telemetry_sample),"
                + " (select sum(samples) from telemetry_day)");
        if (!counts.equals(rows + "|" + rows + "|" + rows)) {
            throw new IllegalStateException("Of " + rows + " rows, copied|stored|summarised: " + counts);
        }
        System.out.println("Bytes a row, samples|summaries|original: "
                + database.run("select (select sum(pg_total_relation_size(relid))::bigint"
                        + " from pg_partition_tree('telemetry_sample')) / " + rows
                        + ", pg_total_relation_size('telemetry_day') / " + rows
                        + ", pg_total_relation_size('import_file_part') / " + rows));
    }

    /** The same rows as the table holds them: with the well's id for its intake and number. */
    private static void withIds(Path file, Path byId, Psql database) throws IOException {
        Map<String, String> ids = new HashMap<>();
        database.run("select i.name || ',' || w.number, w.id from well w join intake i on i.id = w.intake_id")
                .lines()
                .forEach(line -> ids.put(line.substring(0, line.indexOf('|')), line.substring(line.indexOf('|') + 1)));
        try (BufferedReader in = Files.newBufferedReader(file);
                PrintWriter out = new PrintWriter(Files.newBufferedWriter(byId))) {
            in.lines().skip(1).forEach(line -> {
                int end = line.indexOf(',', line.indexOf(',') + 1);
                out.println(ids.get(line.substring(0, end)) + line.substring(end));
            });
        }
    }

    private static long afterCheckpoint(Psql database) throws IOException {
        database.run("vacuum analyze");
        database.run("checkpoint");
        return System.nanoTime();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
