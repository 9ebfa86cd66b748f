package napor.calc.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated fleets, whose bands were computed apart from this code. */
class SampleFleetsTest {
    private static final double TOLERANCE = 0.015;

    @ParameterizedTest
    @CsvSource({"logged,telemetry.csv.gz", "mismatched,telemetry.csv"})
    void bandsAndSpecificEnergyAgreeFromSamplesAndFromSummaries(String fleet, String file) throws Exception {
        List<String> lines;
        try (InputStream in = getClass().getResourceAsStream("/samples/" + fleet + "/" + file)) {
            byte[] bytes = (file.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
            lines = new String(bytes, StandardCharsets.UTF_8).lines().skip(1).toList();
        }
        JsonNode wells =
                new ObjectMapper().readTree(getClass().getResourceAsStream("/samples/" + fleet + "/expected.json"));
        for (var well : wells.properties()) {
            JsonNode expected = well.getValue();
            LocalDate from = LocalDate.parse(expected.get("from").asText());
            LocalDate to = LocalDate.parse(expected.get("to").asText());
            List<ScreenedDay> days =
                    DayByDay.all(samplesOf(well.getKey(), lines), ZoneId.of("Europe/Minsk"), List.of()).stream()
                            .filter(day ->
                                    !day.day().isBefore(from) && !day.day().isAfter(to))
                            .toList();
            List<DaySummary> summaries = days.stream().map(ScreenedDay::summary).toList();
            List<SteadyPoint> steady =
                    days.stream().flatMap(day -> day.steady().stream()).toList();
            for (LogPeriod period : List.of(LogPeriod.ofSamples(summaries, steady), LogPeriod.ofSummaries(summaries))) {
                assertNear(expected, "flowLowM3h", period.flow().low());
                assertNear(expected, "flowHighM3h", period.flow().high());
                assertNear(expected, "pressureLowMpa", period.pressure().low());
                assertNear(expected, "pressureHighMpa", period.pressure().high());
                assertNear(expected, "specificEnergyKwhM3", period.specificEnergyKwhM3());
            }
        }
    }

    private static void assertNear(JsonNode expected, String field, double actual) {
        double value = expected.get(field).asDouble();
        assertEquals(value, actual, TOLERANCE * value, field);
    }

    private static List<Sample> samplesOf(String well, List<String> lines) {
        return lines.stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals(well))
                .map(cells -> Sample.at(OffsetDateTime.parse(cells[2]).toInstant())
                        .with(Channel.FLOW, Double.parseDouble(cells[3]))
                        .with(Channel.PRESSURE, Double.parseDouble(cells[4]))
                        .with(Channel.LEVEL, Double.parseDouble(cells[5]))
                        .with(Channel.POWER, Double.parseDouble(cells[6])))
                .toList();
    }
}
