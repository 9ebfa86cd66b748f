package napor.imports;

import static napor.imports.Pages.kindOf;
import static napor.imports.Pages.uploadFrom;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.testing.Forms;
import napor.testing.Portal;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class KindByContentTest {
    private static final String INTAKE = "По содержимому";
    private static final String READINGS = ";Расход, м3/ч;Давление, МПа;Динамический уровень, м\n";
    private static final String WEEK = log("Время", "dd.MM.yyyy HH:mm", 168, 60);
    private static final String SURVEY =
            "Дата" + READINGS + "14.05.2021;30;0,6;21\n14.05.2021;50;0,5;23\n14.05.2021;65;0,4;25";
    private static final String TIMED_SURVEY = "Дата;Время" + READINGS
            + "14.05.2021;10:00;30;0,6;21\n14.05.2021;11:00;50;0,5;23\n14.05.2021;12:00;65;0,4;25";

    private String well = "";

    @BeforeEach
    void fleet() {
        Calls.fleet(INTAKE);
        well = "/wells/" + Portal.wellId(INTAKE, "1");
    }

    @Test
    void aWeekOfHoursFromTheLogTabIsStoredAsALog() {
        Calls.fleet("Неделя");
        Document preview = Forms.open(uploadFrom("/wells/" + Portal.wellId("Неделя", "1") + "/log", WEEK));
        Pages.send(preview, "do", "store");
        assertThat(Calls.export("telemetry", "Неделя", "csv").asString().lines())
                .hasSize(1 + 168);
        assertThat(Calls.export("surveys", "Неделя", "csv").asString().lines()).hasSize(1);
    }

    @Test
    void everyButtonLeadsToTheSameKind() {
        String levels = "Дата;Статический уровень, м\n14.05.2021;18";
        String fewHours = log("Время", "dd.MM.yyyy HH:mm", 5, 60);
        for (String page : List.of(well, well + "/log", "/surveys", "/levels", "/running-hours", "/wells")) {
            Map.of(WEEK, "telemetry", fewHours, "telemetry", SURVEY, "surveys", levels, "levels")
                    .forEach((file, kind) -> assertThat(kindOf(Forms.open(uploadFrom(page, ofWell(file)))))
                            .as(page + ": " + file.lines().limit(2).toList())
                            .isEqualTo(kind));
        }
    }

    @Test
    void monthsOfWaterAndEnergyAreABookAndNoLog() {
        for (String heading : List.of("Месяц", "Период")) {
            String book = ofWell(heading + ";Объём, м3;Электроэнергия, кВт·ч\n2020-02;3000;1500\n2020-03;3100;1520");
            assertThat(kindOf(Forms.open(uploadFrom(well, book)))).as(heading).isEqualTo("meter-books");
        }
    }

    @Test
    void thePageSettlesOnlyWhatTheFileLeavesOpen() {
        Document survey = Forms.open(uploadFrom(well, TIMED_SURVEY));
        assertThat(kindOf(survey)).isEqualTo("surveys");
        assertThat(survey.select("#other-kind")).isEmpty();
        assertThat(kindOf(Forms.open(uploadFrom(well + "/log", TIMED_SURVEY)))).isEqualTo("telemetry");
        String round = ofWell("Дата;Время;Динамический уровень, м\n14.05.2021;10:15;24\n21.05.2021;09:40;25");
        assertThat(kindOf(Forms.open(uploadFrom("/levels", round)))).isEqualTo("levels");
        assertThat(kindOf(Forms.open(uploadFrom("/bench-tests", "30\t75\n65\t66"))))
                .isEqualTo("bench-tests");
    }

    @Test
    void eachFileOfABatchHasItsOwnKind() {
        Document batch = Forms.open(uploadFrom(well, WEEK, SURVEY));
        assertThat(batch.select(".batch tbody td:eq(1)").eachText()).containsExactly("Обследования", "Телеметрия");
    }

    @Test
    void aLogIsNoSurveyEvenByTheUsersChoice() {
        Document preview = Forms.open(Pages.upload(Map.of("kind", "surveys"), ofWell(WEEK)));
        assertThat(kindOf(preview)).isEqualTo("telemetry");
        assertThat(preview.select("#other-kind").text()).contains("«Телеметрия», а не «Обследования»");

        Document insisting = Pages.send(preview, "import.kind", "surveys");
        assertThat(insisting.select("[role=alert]").text()).contains("Это журнал");
        assertThat(insisting.select("button[name=do]")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            surveys       | Время      | dd.MM.yyyy HH:mm | 168 | 60
            surveys       | Дата;Время | dd.MM.yyyy;HH:mm | 24  | 60
            surveys       | Дата       | yyyy-MM-dd HH:mm | 60  | 1
            surveys       | Дата;Время | dd.MM.yyyy;HH:mm | 6   | 720
            surveys       | Дата       | dd.MM.yyyy       | 72  | 60
            surveys       | Дата       | dd.MM.yyyy       | 30  | 1440
            bench-tests   | Время      | dd.MM.yyyy HH:mm | 48  | 60
            levels        | Время      | dd.MM.yyyy HH:mm | 48  | 60
            running-hours | Время      | dd.MM.yyyy HH:mm | 48  | 60
            """)
    void theApiRefusesALogAsAnotherKind(String kind, String heading, String format, int rows, int minutes) {
        Map<String, String> query = Map.of("intake", INTAKE, "well", "1", "pump", INTAKE + "-1");
        Response answer = Calls.post(kind, log(heading, format, rows, minutes), query);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(422);
        assertThat(answer.jsonPath().getString("errors[0].message")).contains("Это журнал", "telemetry");
        assertThat(answer.jsonPath().getInt("errors[0].row")).isEqualTo(2);
        assertThat(Calls.export(kind, INTAKE, "csv").asString().lines()).hasSize(1);
    }

    @Test
    void timedStepsABusyBenchAndDailyLevelsAreNoLog() {
        Map<String, String> query = Map.of("intake", INTAKE, "well", "1", "dryRun", "true");
        assertThat(Calls.post("surveys", TIMED_SURVEY, query).jsonPath().getString("imported"))
                .isEqualTo("1");
        assertThat(Calls.post("levels", log("Дата", "dd.MM.yyyy", 30, 1440), query)
                        .jsonPath()
                        .getString("imported"))
                .isEqualTo("30");
        String bench = IntStream.range(0, 50)
                .mapToObj(i -> "%s-%d,2019-12-01 10:%02d,%d,%d"
                        .formatted(INTAKE, 1 + i / 25, i, 20 + 2 * (i % 25), 85 - i % 25))
                .collect(Collectors.joining("\n", "pump,date,flow_m3h,head_m\n", ""));
        assertThat(Calls.post("bench-tests", bench, Map.of("dryRun", "true"))
                        .jsonPath()
                        .getString("imported"))
                .isEqualTo("2");
    }

    private static String log(String heading, String format, int rows, int minutes) {
        return IntStream.range(0, rows)
                .mapToObj(i -> LocalDateTime.of(2021, 3, 15, 0, 0)
                                .plusMinutes((long) i * minutes)
                                .format(DateTimeFormatter.ofPattern(format))
                        + ";" + (58 + i % 5) + ";0,4" + i % 3 + ";24")
                .collect(Collectors.joining("\n", heading + READINGS, ""));
    }

    private static String ofWell(String file) {
        return "Водозабор;Скважина;" + file.replace("\n", "\n" + INTAKE + ";1;");
    }
}
