package napor.imports.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

@QuarkusTest
class TelemetryImportTest {
    private static final String FLOWS = "time,flow_m3h\n2022-05-01 00:00,60\n2022-05-01 01:00,61\n";

    private String intake;
    private long well;

    @BeforeEach
    void makeWell(TestInfo test) {
        intake = "Телеметрия " + test.getTestMethod().orElseThrow().getName();
        well = Forms.create(
                "wells", "intake", Forms.create("intakes", "name", intake, "time_zone", "Europe/Berlin"), "well", "1");
    }

    private Response send(String csv, String... query) {
        return send(csv.getBytes(StandardCharsets.UTF_8), query);
    }

    private Response send(byte[] file, String... query) {
        Map<String, String> parameters = new HashMap<>(Map.of("intake", intake, "well", "1"));
        for (int i = 0; i < query.length; i += 2) {
            parameters.put(query[i], query[i + 1]);
        }
        return Portal.api(Roles.ENGINEER)
                .queryParams(parameters)
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/v1/imports/telemetry");
    }

    private JsonPath stores(String csv, int imported, int unchanged, String... query) {
        return counts(send(csv, query), imported, unchanged);
    }

    private static JsonPath counts(Response answer, int imported, int unchanged) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        JsonPath json = answer.jsonPath();
        assertThat(List.of(json.getInt("imported"), json.getInt("unchanged"))).containsExactly(imported, unchanged);
        return json;
    }

    private static void refused(Response answer, int status, int row, String column, String words) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        assertThat(answer.jsonPath().getInt("errors[0].row")).isEqualTo(row);
        assertThat(answer.jsonPath().getString("errors[0].column")).isEqualTo(column);
        assertThat(answer.jsonPath().getString("errors[0].message")).contains(words);
    }

    private Response export(String format) {
        return Portal.api(Roles.VIEWER)
                .queryParam("intake", intake)
                .queryParam("format", format)
                .get("/api/v1/exports/telemetry");
    }

    /** Each stored row from its time on, without empty cells at the end. */
    private List<String> stored() {
        return new String(export("csv").asByteArray(), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.substring(line.indexOf(",1,") + 3).replaceAll(",+$", ""))
                .toList();
    }

    @Test
    void tagsJoinByTimeAcrossTheRepeatedHour() {
        stores("""
                time,tag,value
                2022-10-30 01:30,flow_m3h,60
                2022-10-30 02:30,flow_m3h,61
                2022-10-30 02:30,flow_m3h,62
                2022-10-30 01:30,pressure_mpa,0.4
                2022-10-30 02:30,pressure_mpa,0.41
                2022-10-30 02:30,pressure_mpa,0.42
                """, 3, 0);

        assertThat(stored())
                .containsExactly(
                        "2022-10-30T01:30:00+02:00,60,0.4",
                        "2022-10-30T02:30:00+02:00,61,0.41",
                        "2022-10-30T02:30:00+01:00,62,0.42");
    }

    @Test
    void tagsTooFarApartToWaitForEachOtherJoinWhenStored() {
        int minutes = 2500;
        StringBuilder csv = new StringBuilder("time,tag,value\n");
        // With two hundred tags only a thousand rows wait.
        IntStream.range(0, 200).forEach(tag -> csv.append("2022-05-01T00:00,DI%d,1\n".formatted(tag)));
        for (String tag : List.of("flow_m3h", "pressure_mpa")) {
            for (int minute = 0; minute < minutes; minute++) {
                csv.append("%s,%s,%s\n"
                        .formatted(
                                LocalDateTime.of(2022, 5, 1, 0, 0).plusMinutes(minute),
                                tag,
                                tag.startsWith("f") ? "60" : "0.4"));
            }
        }

        assertThat(send(csv.toString()).jsonPath().getInt("imported")).isEqualTo(minutes);
        assertThat(stored()).hasSize(minutes).allMatch(row -> row.endsWith(",60,0.4"));
    }

    @Test
    void tooManyTagsAreRefused() {
        String csv = IntStream.range(0, 1100)
                .mapToObj("2022-05-01 00:00,DI%d,1"::formatted)
                .collect(Collectors.joining("\n", "time,tag,value\n", ""));

        refused(send(csv), 413, 1001, null, "тегов");
    }

    private JsonPath log() {
        return Portal.api(Roles.VIEWER).get("/api/v1/wells/" + well + "/log").jsonPath();
    }

    private static Response undo(long id) {
        return Portal.api(Roles.ENGINEER).post("/api/v1/imports/" + id + "/undo");
    }

    private static String hourly(String heading, int hours, IntFunction<Object> cells) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> LocalDateTime.of(2022, 5, 1, 0, 0).plusHours(hour) + ";" + cells.apply(hour))
                .collect(Collectors.joining("\n", heading + "\n", "\n"));
    }

    @Test
    void pushingRowsTwiceChangesNothing() {
        stores(FLOWS, 2, 0);
        stores(FLOWS, 0, 2);
        stores(FLOWS + "2022-05-01 02:00,62\n", 1, 2);
        assertThat(log().getDouble("totals.volumeM3")).isEqualTo(183);
    }

    @Test
    void pushesAtOnceIntoANewYearStoreEachRowOnce() {
        String file = FLOWS.replace("2022", "1997");
        List<CompletableFuture<Response>> pushes = IntStream.range(0, 4)
                .mapToObj(push -> CompletableFuture.supplyAsync(() -> send(file), task -> new Thread(task).start()))
                .toList();
        assertThat(pushes.stream().map(push -> push.join().jsonPath().getInt("imported")))
                .containsExactlyInAnyOrder(2, 0, 0, 0);
        assertThat(log().getInt("totals.samples")).isEqualTo(2);
    }

    @Test
    void wellsAcrossTheTopAreReadAndAConflictNamesItsColumn() {
        Portal.importCsv("wells", "intake,well\n" + intake + ",2\n");
        String file = "Время;Скв. 1 расход, м3/ч;Скв. 2 расход, м3/ч\n01.05.2022 00:00;60;40\n01.05.2022 01:00;61;";
        counts(send(file + "41\n", "well", ""), 4, 0);
        refused(send(file + "45\n", "well", ""), 409, 3, "Скв. 2 расход, м3/ч", "41");
    }

    @Test
    void channelsJoinOnTimeWithinAndAcrossFiles() {
        stores("time,flow_m3h,power_kw\n2022-05-01 01:00,61,\n2022-05-01 00:00,60,\n2022-05-01 01:00,61,21\n", 2, 1);
        stores("time,pressure_mpa\n2022-04-30T22:00Z,0.35\n2022-05-01 00:30,0.36\n", 2, 0);
        assertThat(stored())
                .containsExactly(
                        "2022-05-01T00:00:00+02:00,60,0.35",
                        "2022-05-01T00:30:00+02:00,,0.36",
                        "2022-05-01T01:00:00+02:00,61,,,,21");
    }

    @Test
    void anotherValueIsAConflictUnlessReplacedAndUndoGivesTheOldOneBack() {
        long first = stores(FLOWS, 2, 0).getLong("id");
        String other = "Время;Расход, м3/ч\n01.05.2022 02:00;62\n01.05.2022 01:00;70\n";
        refused(send(other), 409, 3, "Расход, м3/ч", "61");
        assertThat(stored()).hasSize(2);

        long second = stores(other, 2, 0, "onConflict", "replace").getLong("id");
        assertThat(log().getDouble("totals.volumeM3")).isEqualTo(192);
        assertThat(undo(first).statusCode()).isEqualTo(409);
        assertThat(undo(second).statusCode()).isEqualTo(200);
        assertThat(stored()).containsExactly("2022-05-01T00:00:00+02:00,60", "2022-05-01T01:00:00+02:00,61");

        assertThat(undo(first).statusCode()).isEqualTo(200);
        assertThat(log().getList("days")).isEmpty();
        assertThat(Forms.post("/wells/" + well + "/delete").statusCode()).isEqualTo(303);
    }

    @Test
    void aFileThatContradictsItselfNamesBothRowsAndStoresNothing() {
        refused(send(FLOWS + "2022-05-01 00:00,50\n"), 422, 4, "flow_m3h", "в строке 2");
        assertThat(stored()).isEmpty();
    }

    @Test
    void aDryRunShowsTheRowsAndStoresNothing() {
        JsonPath answer = stores(FLOWS, 2, 0, "dryRun", "true");
        assertThat(answer.getString("rows[1].time")).isEqualTo("2022-05-01T01:00:00+02:00");
        assertThat(answer.getDouble("rows[1].flow_m3h")).isEqualTo(61);
        assertThat(stored()).isEmpty();
    }

    @Test
    void theClocksGoBackAndForward() {
        JsonPath answer =
                stores("time,flow_m3h\n2022-10-30 01:00,60\n2022-10-30 02:00,61\n2022-10-30 02:00,62\n", 3, 0);
        assertThat(answer.getString("warnings[0].message")).contains("повторяется");
        assertThat(stored()).contains("2022-10-30T02:00:00+02:00,61", "2022-10-30T02:00:00+01:00,62");
        refused(send("time,flow_m3h\n2022-03-27 02:30,60\n"), 422, 2, "time", "переводили");
        refused(send("time,flow_m3h\n1970-01-01 03:00,60\n"), 422, 2, "time", "1980");
    }

    @Test
    void metersBecomeRatesAcrossAReset() {
        String file = hourly(
                "Время;Показания водомера, м3;Электроэнергия, кВт·ч",
                25,
                hour -> (hour <= 10 ? 54321 + 60 * hour : 60 * (hour - 10)) + ";" + (7000 + 21 * hour));
        assertThat(stores(file, 25, 0, "dryRun", "true").getDouble("rows[10].flow_m3h"))
                .isEqualTo(60);
        stores(file, 25, 0);
        assertThat(log().getDouble("totals.volumeM3")).isCloseTo(1440, within(1e-6));
        assertThat(log().getDouble("totals.energyKwh")).isCloseTo(504, within(1e-6));
        assertThat(log().getDouble("totals.runningHours")).isEqualTo(24);
    }

    @Test
    void amountsPerIntervalAreNotTakenForAMeter() {
        refused(
                send(hourly("time;water_meter_m3", 24, hour -> 60 + hour % 2)),
                422,
                4,
                "water_meter_m3",
                "за интервал");
    }

    @Test
    void aBrokenSensorWarnsAndAWrongUnitRefuses() {
        refused(send(hourly("time;pressure_mpa", 24, hour -> 350)), 422, 2, "pressure_mpa", "единицу");
        JsonPath answer = stores(hourly("time;flow_m3h", 24, hour -> hour == 5 ? -9999 : 60), 24, 0);
        assertThat(answer.getInt("warnings[0].row")).isEqualTo(7);
        assertThat(log().getDouble("totals.volumeM3")).isEqualTo(23 * 60);
    }

    @Test
    void anExportImportsAgainUnchanged() {
        stores(
                "Время;Расход, л/с;Давление, кгс/см2;water_meter_m3\n2022-10-30 02:00;17,123;3,31;5\n2022-10-30 02:00;17,2;;66\n",
                2,
                0);
        counts(send(export("csv").asByteArray()), 0, 2);
        counts(send(export("xlsx").asByteArray()), 0, 2);
    }

    @Test
    void aCancelledImportLeavesNothing() throws InterruptedException {
        Response started = send(
                hourly("time;flow_m3h", 1, hour -> 60)
                        + IntStream.range(1, 300_000)
                                .mapToObj(second ->
                                        LocalDateTime.of(2022, 5, 1, 0, 0).plusSeconds(second) + ";60\n")
                                .collect(Collectors.joining()),
                "async",
                "true");
        assertThat(started.statusCode()).isEqualTo(202);
        String job = "/api/v1/imports/" + started.jsonPath().getLong("id");
        Portal.api(Roles.ENGINEER).delete(job);
        while (Portal.api(Roles.ENGINEER)
                .get(job)
                .jsonPath()
                .getString("status")
                .equals("running")) {
            Thread.sleep(50);
        }
        assertThat(Portal.api(Roles.ENGINEER).get(job).jsonPath().getString("status"))
                .isEqualTo("cancelled");
        assertThat(stored()).isEmpty();
        assertThat(log().getList("days")).isEmpty();
    }
}
