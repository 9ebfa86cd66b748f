package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded: clean files written in other ways give the same rows, and damaged ones never break the portal. */
@QuarkusTest
class RewrittenFilesTest {
    private static final Map<String, String> DRY = Map.of("dryRun", "true");
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1251", "IBM866", "KOI8-R");
    private static final List<String> DATES =
            List.of("dd.MM.uuuu", "d.M.uu", "d MMMM uuuu 'г.'", "uuuu/MM/dd", "dd-MMM-uuuu", "serial");
    private static final List<String> MONTHS =
            List.of("MM.uuuu", "LLLL uuuu", "LLL-uu", "'01'.MM.uuuu", "uuuu/MM", "M/uuuu");

    @ParameterizedTest
    @ValueSource(
            strings = {"wells", "pump-models", "pumps", "installations", "bench-tests", "surveys", "running-hours"})
    void aRewrittenSampleGivesTheSameRows(String kind) {
        Random random = new Random(kind.hashCode());
        for (String folder : List.of("petrovshchina", "surveyed")) {
            Portal.importSample(folder);
            String clean = new String(TestFiles.sample(folder + "/" + kind + ".csv"), StandardCharsets.UTF_8);
            Response expected = Calls.post(kind, clean, DRY);
            assertThat(expected.jsonPath().getList("warnings"))
                    .as(expected.path("warnings") + "")
                    .hasSize(folder.equals("petrovshchina") && kind.equals("surveys") ? 1 : 0);
            for (String encoding : ENCODINGS) {
                String rewritten = rewrite(clean, random);
                byte[] saved = rewritten.getBytes(Charset.forName(encoding));
                Response answer = Calls.post(kind, saved, DRY);
                if (!Set.of("UTF-8", "UTF-16").contains(encoding)
                        && answer.asString().contains("encoding")) {
                    answer = Calls.post(kind, saved, Map.of("dryRun", "true", "encoding", encoding));
                }
                assertThat(rowsOf(answer))
                        .as("%s, %.300s", encoding, rewritten)
                        .isEqualToIgnoringCase(rowsOf(expected));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bench-tests,bench-form.xlsx",
        "bench-tests,bench-sideways.xls",
        "bench-tests,bench-1251.csv",
        "surveys,survey-airline.txt",
        "running-hours,hours-by-month.xlsx",
        "telemetry,log-split-time.csv"
    })
    void aDamagedFileIsReadOrRefused(String kind, String file) throws IOException {
        Portal.importSample("petrovshchina");
        byte[] whole = TestFiles.sample("as-saved/" + file);
        Random random = new Random(file.hashCode());
        for (int i = 0; i < Integer.getInteger("mutations", 25); i++) {
            Response answer = Calls.post(
                    kind, file.endsWith("xlsx") && i % 5 > 0 ? mutateSheet(whole, random) : mutate(whole, random), DRY);
            assertThat(answer.statusCode())
                    .as("mutation %d: %s", i, answer.asString())
                    .isIn(200, 409, 413, 422);
        }
    }

    @Test
    void aDamagedFileIsStoredWholeOrNotAtAll() {
        Calls.fleet("Порча");
        byte[] whole = "well;date;static_level_m\n1;01.02.2021;18,5\n1;01.03.2021;18,6\n8а;01.03.2021;19\n"
                .getBytes(StandardCharsets.UTF_8);
        Random random = new Random(7);
        int stored = 0;
        for (int i = 0; i < 40; i++) {
            Response answer = Calls.post("levels", mutate(whole, random), Map.of("intake", "Порча"));
            assertThat(answer.statusCode()).as(answer.asString()).isIn(200, 409, 422);
            stored += answer.statusCode() == 200 ? answer.<Integer>path("imported") : 0;
            assertThat(Calls.export("levels", "Порча", "csv").asString().lines())
                    .hasSize(stored + 1);
        }
        assertThat(stored).isPositive();
    }

    /** Another maker's own table: a suction gauge with its unit in the next column, bores in inches, shaft power. */
    @Test
    void readsAFactoryTest() throws IOException {
        String readings = Files.readAllLines(Prerequisites.shared("public/factory-tests/fat_readings.csv")).stream()
                .filter(line -> line.startsWith("pump,") || line.startsWith("B-432301D,"))
                .limit(2)
                .collect(Collectors.joining("\n"));
        Calls.fleet("Завод");

        Response answer =
                Calls.post("bench-tests", readings, Map.of("dryRun", "true", "pump", "Завод-1", "date", "2020-01-01"));

        Calls.assertRows(
                "",
                answer,
                "inlet_pressure_mpa pressure_mpa shaft_power_kw speed_rpm inlet_diameter_mm outlet_diameter_mm",
                "0.21967 1.37597 209.61 1798 304.8 254");
    }

    private static String rowsOf(Response answer) {
        String json = answer.asString();
        return json.substring(Math.max(0, json.indexOf("\"rows\"")));
    }

    private static String rewrite(String clean, Random random) {
        String separator = List.of(";", "\t", "|", ",").get(random.nextInt(4));
        String date = DATES.get(random.nextInt(DATES.size()));
        String month = MONTHS.get(random.nextInt(MONTHS.size()));
        boolean comma = random.nextBoolean();
        int letterCase = random.nextInt(3);
        StringBuilder text =
                new StringBuilder(List.of("", "Выгрузка из журнала\r\n\r\n", "Отчет" + separator.repeat(3) + "\n")
                        .get(random.nextInt(3)));
        for (String line : clean.lines().toList()) {
            text.append(Arrays.stream(line.split(",", -1))
                    .map(cell -> respell(cell, date, month, comma))
                    .map(cell -> letterCase == 0
                            ? cell
                            : letterCase == 1 ? cell.toUpperCase(RUSSIAN) : cell.toLowerCase(RUSSIAN))
                    .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator)));
            text.append(random.nextInt(9) == 0 ? "\r\n" + separator.repeat(random.nextInt(3)) + "\r\n" : "\r\n");
        }
        return text.toString();
    }

    private static String respell(String cell, String date, String month, boolean comma) {
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            LocalDate day = LocalDate.parse(cell);
            return date.equals("serial")
                    ? String.valueOf(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), day))
                    : DateTimeFormatter.ofPattern(date, RUSSIAN).format(day);
        } else if (cell.matches("\\d{4}-\\d\\d")) {
            return DateTimeFormatter.ofPattern(month, RUSSIAN).format(YearMonth.parse(cell));
        }
        return comma && cell.matches("\\d+\\.\\d+") ? cell.replace('.', ',') : cell;
    }

    private static byte[] mutate(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(whole, random.nextInt(5) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
        for (int count = random.nextInt(4); count >= 0; count--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
        }
        return bytes;
    }

    /** Changes digits inside the sheet, where a checksum would hide other damage. */
    private static byte[] mutateSheet(byte[] xlsx, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(xlsx));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] part = in.readAllBytes();
                for (int i = 0; i < part.length && entry.getName().contains("worksheets"); i++) {
                    part[i] = Character.isDigit(part[i]) && random.nextInt(60) == 0
                            ? (byte) ('0' + random.nextInt(10))
                            : part[i];
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(part);
            }
        }
        return bytes.toByteArray();
    }
}
