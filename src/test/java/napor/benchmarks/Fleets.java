package napor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import napor.web.Today;

/** Databases of simulated fleets. Each is imported once a day and kept; a benchmark works on a copy. */
final class Fleets {
    static final int SMALL = 200;
    static final int LARGE = 2000;

    private Fleets() {}

    static Psql copyOf(int wells) throws IOException, InterruptedException {
        Psql kept = new Psql("napor_fleet_" + wells + "_" + Today.date().format(DateTimeFormatter.BASIC_ISO_DATE));
        if (!kept.exists()) {
            Psql.SERVER.run("alter database " + imported(wells).database() + " rename to " + kept.database());
        }
        return Psql.create("napor_benchmark_" + wells, kept.database());
    }

    /** Of the wells that both fleets have. */
    static List<String> wellIds(Psql database) throws IOException {
        return database.run("select id from well order by id limit " + SMALL)
                .lines()
                .toList();
    }

    private static Psql imported(int wells) throws IOException, InterruptedException {
        Psql database = Psql.create("napor_fleet_unfinished", "template0");
        Path log = Files.createTempFile("napor-benchmark", ".csv");
        try (BenchedPortal portal = new BenchedPortal(database)) {
            long samples = 0;
            for (int first = 0; first < wells; first += SimulatedDistrict.WELLS) {
                SimulatedDistrict district = new SimulatedDistrict(first, SimulatedDistrict.WELLS, Today.date());
                portal.importRecords(district.records());
                district.writeLog(log);
                samples += portal.importLog(log);
                System.out.println("Imported " + (first + SimulatedDistrict.WELLS) + " of " + wells + " wells, "
                        + samples + " samples; heap " + portal.heapMb() + " MB");
            }
        } finally {
            Files.delete(log);
        }
        database.run("vacuum analyze");
        return database;
    }
}
