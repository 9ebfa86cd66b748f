package napor.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Migrations;
import napor.database.Session;
import napor.testing.ScratchDatabase;

/**
 * Backs up and restores two years of simulated hourly logs in the packaged portal's 512 MB heap, beside pg_dump and
 * pg_restore at the same level of compression. The argument is the number of wells.
 */
public final class BackupBenchmark {
    private static final String DIGEST =
            "select count(*) || ' samples, digest ' || sum(hashtext(s::text)) from telemetry_sample s";

    private BackupBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("napor-benchmark");

        String dump = folder.resolve("own.dump").toString();
        try (ScratchDatabase source = new ScratchDatabase()) {
            fill(source.address(), Integer.parseInt(arguments[0]));
            double backup = seconds(() -> command(folder, source.address(), "backup", "own.zip"));
            double pgDump = seconds(() -> postgres(source.address(), "pg_dump", "-Fc", "-Z1", "-f", dump));
            System.out.printf(
                    "backup %.0f s, %.2f of pg_dump; %d MB%n",
                    backup, backup / pgDump, Files.size(folder.resolve("own.zip")) >> 20);
            double restore;
            try (ScratchDatabase target = new ScratchDatabase()) {
                restore = seconds(() -> command(folder, target.address(), "restore", "own.zip"));
                String restored = digest(target.address());
                if (!restored.equals(digest(source.address()))) {
                    throw new IllegalStateException("The restored samples differ");
                }
                System.out.println("restored the same " + restored);
            }
            try (ScratchDatabase target = new ScratchDatabase()) {
                double pgRestore =
                        seconds(() -> postgres(target.address(), "pg_restore", "--single-transaction", dump));
                System.out.printf("restore %.0f s, %.2f of pg_restore%n", restore, restore / pgRestore);
            }
        } finally {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static void fill(Address database, int wells) throws Exception {
        try (Session session = Session.open(database)) {
            Migrations migrations = new Migrations(session);
            migrations.migrateTo(migrations.versionOfProgram());
            for (int year = 2021; year <= 2022; year++) {
                session.execute("""
                        create table telemetry_sample_%1$d partition of telemetry_sample
                            for values from ('%1$d-01-01 00:00+00') to ('%2$d-01-01 00:00+00');
                        insert into telemetry_sample (well_id, time, import_id, flow_m3h, pressure_mpa, dynamic_level_m, power_kw)
                        select well, timestamptz '%1$d-01-01 00:00+00' + generate_series(0, 8759) * interval '1 hour', 1,
                               round(5000 + 900 * random()) / 100, round(4000 + 500 * random()) / 10000,
                               round(2000 + 300 * random()) / 100, round(1800 + 200 * random()) / 100
                        from generate_series(1, %3$d) well""".formatted(year, year + 1, wells));
            }
            session.execute("vacuum");
        }
    }

    private static String digest(Address database) throws Exception {
        try (Session session = Session.open(database)) {
            return session.texts(DIGEST).get(0);
        }
    }

    private static int command(Path folder, Address database, String... arguments) throws Exception {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-jar",
                Path.of("target", "quarkus-app", "quarkus-run.jar")
                        .toAbsolutePath()
                        .toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "NAPOR_DB_URL",
                        database.url(),
                        "NAPOR_DB_USER",
                        database.user(),
                        "NAPOR_DB_PASSWORD",
                        database.password()));
        return builder.inheritIO().start().waitFor();
    }

    private static int postgres(Address database, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(List.of(command)));
        builder.command()
                .addAll(1, List.of("-U", database.user(), "-d", database.url().substring("jdbc:".length())));
        builder.environment().put("PGPASSWORD", database.password());
        return builder.inheritIO().start().waitFor();
    }

    private static double seconds(Callable<Integer> program) throws Exception {
        long start = System.nanoTime();
        if (program.call() != 0) {
            throw new IllegalStateException("A program failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
