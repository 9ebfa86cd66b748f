package napor.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import napor.database.Session;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.Today;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ZoneChangesTest {
    private static final String VLADIVOSTOK = "Asia/Vladivostok";

    @Inject
    DataSource database;

    @AfterEach
    void forget() {
        Portal.forgetSettings();
    }

    @Test
    void anIntakesZoneChangesOnlyWithAnAnswerAndKeptClockTimesStoreNothingTwice() throws SQLException {
        String intake = "Пояс: оставить";
        String log = hourly(intake, "2020-01-01T00:00", 48);
        long well = logged(intake, "", log);
        Forms.post(
                        "/wells/" + well + "/log/exclusions",
                        "starts",
                        "2020-01-01T10:00",
                        "ends",
                        "2020-01-01T12:00",
                        "note",
                        "промывка")
                .then()
                .statusCode(303);

        Response asked = rezone(intake, VLADIVOSTOK, "");
        assertThat(asked.statusCode()).isEqualTo(409);
        assertThat(Forms.html(asked).select(".question").text())
                .contains("01.01.2020 00:00 останется 01.01.2020 00:00", "01.01.2020 00:00 станет 01.01.2020 07:00");
        assertThat(times(intake)).startsWith("2020-01-01T00:00+03:00");

        rezone(intake, VLADIVOSTOK, "keep").then().statusCode(303);

        assertThat(times(intake)).hasSize(48).startsWith("2020-01-01T00:00+10:00");
        assertThat(days(well)).containsExactly("2020-01-01 24", "2020-01-02 24");
        assertThat(texts(
                        "select (starts_at at time zone 'UTC') || ' ' || (ends_at - starts_at) from telemetry_exclusion where well_id = ?",
                        well))
                .containsExactly("2020-01-01 00:00:00 02:00:00");
        assertThat(Portal.importCsv("telemetry", log).<Integer>path("imported")).isZero();
    }

    @Test
    void convertedTimesKeepTheirMoments() throws SQLException {
        String intake = "Пояс: пересчитать";
        long well = logged(intake, "", hourly(intake, "2020-01-01T00:00", 24));

        rezone(intake, VLADIVOSTOK, "convert").then().statusCode(303);

        assertThat(times(intake)).startsWith("2020-01-01T07:00+10:00");
        assertThat(days(well)).containsExactly("2020-01-01 17", "2020-01-02 7");
    }

    @Test
    void importsAreUndoneAfterTheirRowsHaveMoved() throws SQLException {
        String intake = "Пояс: отмена";
        String log = hourly(intake, "2020-05-01T00:00", 24);
        long well = logged(intake, "", log);
        send("telemetry?onConflict=replace", log.replace(",50\n", ",60\n"))
                .then()
                .statusCode(200);
        rezone(intake, VLADIVOSTOK, "keep").then().statusCode(303);
        List<String> imports =
                texts("select import_id::text from telemetry_import where well_id = ? order by import_id", well);

        Forms.post("/imports/" + imports.get(1) + "/undo").then().statusCode(303);
        assertThat(Portal.importCsv("telemetry", log).<Integer>path("unchanged"))
                .isEqualTo(24);
        Forms.post("/imports/" + imports.get(0) + "/undo").then().statusCode(303);

        assertThat(times(intake)).isEmpty();
        assertThat(days(well)).isEmpty();
    }

    @Test
    void clockTimesAreKeptAcrossBothChangesOfTheClocks() {
        String intake = "Пояс: переводы";
        String log = hourly(intake, "2021-03-27T00:00", 24 * 220).replace(intake + ",1,2021-03-28T02:00,50\n", "");
        logged(intake, "", log);

        rezone(intake, "Europe/Berlin", "keep").then().statusCode(303);

        assertThat(times(intake))
                .hasSize(24 * 220 - 1)
                .containsSequence("2021-03-28T01:00+01:00", "2021-03-28T03:00+02:00")
                .containsSequence("2021-10-31T02:00+02:00", "2021-10-31T03:00+01:00");
        assertThat(Portal.importCsv("telemetry", log).<Integer>path("imported")).isZero();
    }

    @Test
    void aLogThatTheNewClockCannotHaveWrittenIsLeftWhole() {
        String spring = "Пояс: весна";
        logged(spring, "", hourly(spring, "2021-03-28T00:00", 6));
        String autumn = "Пояс: осень";
        logged(autumn, "Europe/Berlin", hourly(autumn, "2021-10-31T00:00", 3) + autumn + ",1,2021-10-31T02:00,51\n");

        assertThat(Forms.html(rezone(spring, "Europe/Berlin", "keep")).text()).contains("28.03.2021 02:00", "пропущен");
        assertThat(Forms.html(rezone(autumn, "+03:00", "keep")).text()).contains("две записи за 31.10.2021 02:00");

        assertThat(times(spring)).hasSize(6).allMatch(time -> time.endsWith("+03:00"));
        assertThat(times(autumn)).endsWith("2021-10-31T02:00+02:00", "2021-10-31T02:00+01:00");
    }

    @Test
    void nothingIsAskedIfNoStoredTimeWouldReadDifferently() {
        String intake = "Пояс: тот же";
        logged(intake, "", hourly(intake, "2020-01-01T00:00", 3));

        rezone(intake, "Europe/Moscow", "").then().statusCode(303);
    }

    @Test
    void aWellThatGoesToAnIntakeOfAnotherZoneIsAskedAboutToo() {
        long well = logged("Пояс: откуда", "", hourly("Пояс: откуда", "2020-01-01T00:00", 3));
        long to = Forms.create("intakes", "name", "Пояс: куда", "time_zone", "МСК+3");
        String edit = "/wells/" + well + "/edit";

        Forms.post(edit, "version", 0, "intake", to, "well", "1").then().statusCode(409);
        Forms.post(edit, "version", 0, "intake", to, "well", "1", "clock_times", "keep")
                .then()
                .statusCode(303);

        assertThat(times("Пояс: куда")).startsWith("2020-01-01T00:00+06:00");
    }

    @Test
    void intakesWithoutAZoneFollowThePortals() throws SQLException {
        String follows = "Пояс: портала";
        String own = "Пояс: свой";
        String log = hourly(follows, "2020-01-01T00:00", 24);
        long well = logged(follows, "", log);
        logged(own, "Europe/Minsk", hourly(own, "2020-01-01T00:00", 24));

        assertThat(Forms.html(portalZone(VLADIVOSTOK, "")).select(".question").text())
                .contains(follows)
                .doesNotContain(own);
        assertThat(Today.zone()).isEqualTo(ZoneId.of("Europe/Minsk"));
        portalZone(VLADIVOSTOK, "keep").then().statusCode(303);
        try {
            assertThat(times(follows)).startsWith("2020-01-01T00:00+10:00");
            assertThat(times(own)).startsWith("2020-01-01T00:00+03:00");
            assertThat(days(well)).containsExactly("2020-01-01 24");
            assertThat(Portal.importCsv("telemetry", log).<Integer>path("imported"))
                    .isZero();
        } finally {
            portalZone("", "keep").then().statusCode(303);
        }
    }

    @Test
    void todayAndPrintedTimesFollowAZoneThatAnotherPortalSet() throws SQLException, InterruptedException {
        // One of the two is always on another date than Minsk.
        for (String zone : List.of("+14:00", "-12:00")) {
            texts(
                    "insert into setting values ('timeZone', ?) on conflict (name) do update set value = excluded.value returning name",
                    zone);
            for (int wait = 0; wait < 200 && !Today.zone().getId().equals(zone); wait++) {
                Thread.sleep(50);
            }
            LocalDate before = LocalDate.now(ZoneOffset.of(zone));

            assertThat(LocalDate.parse(
                            Forms.open("/levels/new").select("[name=date]").val()))
                    .isBetween(before, LocalDate.now(ZoneOffset.of(zone)));
            assertThat(Today.local(Instant.EPOCH).getOffset()).isEqualTo(ZoneOffset.of(zone));
        }
    }

    @Test
    void aFileOfWellsGivesTheZoneButNeverMovesStoredLogs() {
        String intake = "Пояс: из файла";
        String wells = "Водозабор;Скважина;Часовой пояс\n" + intake + ";1;%s\n";
        Portal.importCsv("wells", wells.formatted("Asia/Omsk"));
        assertThat(Portal.importCsv("wells", wells.formatted("asia/omsk")).<Integer>path("imported"))
                .isZero();
        send("wells", wells.formatted("+10:00")).then().statusCode(409);
        send("wells?onConflict=replace", wells.formatted("+10:00")).then().statusCode(200);
        Portal.importCsv("telemetry", hourly(intake, "2020-01-01T00:00", 3));

        Response refused = send("wells?onConflict=replace", wells.formatted("Europe/Minsk"));

        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.<String>path("errors[0].column")).isEqualTo("Часовой пояс");
        assertThat(refused.<String>path("errors[0].message")).contains("есть журналы");
        assertThat(times(intake)).startsWith("2020-01-01T00:00+10:00");
        String exported = export("wells", intake);
        assertThat(exported).contains("time_zone", "+10:00");
        assertThat(Portal.importCsv("wells", exported).<Integer>path("imported"))
                .isZero();
    }

    @Test
    void aFileOfWellsWithAnUnknownZoneOrTwoForOneIntakeIsRefusedByRow() {
        Response answer =
                send("wells", "intake,well,time_zone\nПояс: два,1,Asia/Omsk\nПояс: два,2,+03:00\nПояс: два,3,Омск\n");

        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.jsonPath().getList("errors.row")).containsExactly(3, 4);
    }

    @Test
    void aLogsPreviewNamesTheZone() {
        String intake = "Пояс: просмотр";
        Portal.importCsv("wells", "intake,well,time_zone\n" + intake + ",1," + VLADIVOSTOK + "\n");

        String preview = Portal.page(Roles.ENGINEER)
                .multiPart(
                        "file",
                        "log.csv",
                        hourly(intake, "2020-01-01T00:00", 30).getBytes(UTF_8))
                .multiPart("kind", "telemetry")
                .post("/imports")
                .header("Location");

        assertThat(Forms.open(preview).text()).contains("в часовом поясе Asia/Vladivostok (UTC+10:00): " + intake);
    }

    private static long logged(String intake, String zone, String log) {
        Portal.importCsv("wells", "intake,well,time_zone\n" + intake + ",1," + zone + "\n");
        Portal.importCsv("telemetry", log);
        return Portal.wellId(intake, "1");
    }

    private static String hourly(String intake, String first, int hours) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> intake + ",1," + LocalDateTime.parse(first).plusHours(hour) + ",50\n")
                .collect(Collectors.joining("", "intake,well,time,flow_m3h\n", ""));
    }

    private static Response rezone(String intake, String zone, String answer) {
        String edit = "/intakes/"
                + Portal.api(Roles.VIEWER)
                        .queryParam("name", intake)
                        .get("/api/v1/intakes")
                        .path("items[0].id") + "/edit";
        String version = Forms.open(edit).select("[name=version]").val();
        return Forms.post(edit, "version", version, "name", intake, "time_zone", zone, "clock_times", answer);
    }

    private static Response portalZone(String zone, String answer) {
        return Portal.page(Roles.ADMIN)
                .formParams("timeZone", zone, "clock_times", answer)
                .post("/settings");
    }

    private static Response send(String kind, String csv) {
        return Portal.api(Roles.ENGINEER).body(csv.getBytes(UTF_8)).post("/api/v1/imports/" + kind);
    }

    private static String export(String kind, String intake) {
        return new String(
                Portal.api(Roles.VIEWER)
                        .queryParam("intake", intake)
                        .get("/api/v1/exports/" + kind)
                        .asByteArray(),
                UTF_8);
    }

    private static List<String> times(String intake) {
        return export("telemetry", intake)
                .lines()
                .skip(1)
                .map(line -> OffsetDateTime.parse(line.split(",", -1)[2]).toString())
                .toList();
    }

    private List<String> days(long well) throws SQLException {
        return texts(
                "select day || ' ' || samples from telemetry_day where well_id = ? and samples > 0 order by day", well);
    }

    private List<String> texts(String sql, Object argument) throws SQLException {
        try (Session session = new Session(database.getConnection())) {
            return session.texts(sql, argument);
        }
    }
}
