package napor.calc.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import napor.testing.Prerequisites;

/** Pump B-432301D of the public factory tests, read in place. Its bores are 12 and 10 inches. */
public final class FactoryReadings {
    private static final double MPA_PER_KGF_CM2 = 0.0980665;

    public record Gauged(double flowM3h, double inletMpa, double outletMpa, double shaftKw, double speedRpm) {}

    /** At 1,750 rpm. */
    public record Published(double headM, double efficiencyPct) {}

    private FactoryReadings() {}

    public static List<Gauged> readings() throws IOException {
        return rows("fat_readings.csv", "B-432301D,").stream()
                .map(row -> new Gauged(
                        row.apply(1),
                        row.apply(2) * MPA_PER_KGF_CM2,
                        row.apply(4) * MPA_PER_KGF_CM2,
                        row.apply(5),
                        row.apply(6)))
                .toList();
    }

    public static List<Published> published() throws IOException {
        return rows("fat_published_results.csv", "B-432301D,checker_A,").stream()
                .map(row -> new Published(row.apply(3), row.apply(6)))
                .toList();
    }

    private static List<Function<Integer, Double>> rows(String file, String start) throws IOException {
        return Files.readAllLines(Prerequisites.shared("public/factory-tests/" + file)).stream()
                .filter(line -> line.startsWith(start))
                .<Function<Integer, Double>>map(line -> column -> Double.valueOf(line.split(",", -1)[column]))
                .toList();
    }
}
