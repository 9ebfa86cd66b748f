package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportPagesTest {
    @Test
    void aProgramsPushesStayOutOfPeoplesHistory() {
        Calls.fleet("Толчки");
        Object id = Portal.importCsv("telemetry", "intake,well,time,flow_m3h\nТолчки,1,2021-01-01T10:00,50\n")
                .path("id");
        String link = "a[href$='/" + id + "'], form[action*='/" + id + "/']";

        assertThat(Forms.open("/imports/history").select(link)).isEmpty();
        assertThat(Forms.open("/imports/history?show=pushes").select(link)).isNotEmpty();
    }

    @Test
    void asksForAUnitAndRemembersTheAnswer() {
        Calls.fleet("Память");
        String survey = "Водозабор;Скважина;Дата;Подача, м3/ч;Давление на приборе;Уровень, м\nПамять;1;%s;55;3,8;24";
        String draft = upload(survey.formatted("14.05.2020"));
        Document asking = open(draft);
        String unit = asking.expectFirst("select[aria-invalid]").attr("name");
        assertThat(asking.select("button[name=do]")).isEmpty();
        assertThat(asking.expectFirst("#import-kind [selected]").val()).isEqualTo("surveys");

        submit(draft, Map.of(unit, "BAR", "do", "store"));
        assertThat(Calls.export("surveys", "Память", "csv").asString().lines())
                .as("a correction is seen before it is stored")
                .hasSize(1);
        assertThat(open(draft).select("canvas")).hasSize(1);
        submit(draft, Map.of(unit, "BAR", "do", "store"));

        assertThat(Calls.export("surveys", "Память", "csv").asString()).contains("2020-05-14,55,0.38,24");
        Document next = open(upload(survey.formatted("14.06.2020")));
        assertThat(next.text()).contains("Применены поправки", "0,38");
        assertThat(next.select("button[value=store]")).hasSize(1);
    }

    @Test
    void asksForAProbesDepthAndStoresTheDepthToWater() {
        Calls.fleet("Зонд");
        Document preview = Pages.preview("""
                Intake: Зонд
                Well: 1
                LEVEL
                UNIT: m
                TEMPERATURE
                UNIT: °C
                Date,Time,LEVEL,TEMPERATURE
                2021/05/14,10:00:00,19.66,8.1
                2021/05/14,10:15:00,14.20,8.1""");
        assertThat(Pages.kindOf(preview)).isEqualTo("telemetry");
        assertThat(preview.select("button[name=do]")).isEmpty();
        assertThat(preview.select("input[name=sensor_depth_m]")).hasSize(1);

        Pages.send(Pages.send(preview, "sensor_depth_m", "40"), "do", "store");

        assertThat(Calls.export("telemetry", "Зонд", "csv").asString()).contains(",20.34,", ",25.8,");
    }

    @Test
    void asksWhichRunOfATestToRead() {
        Calls.fleet("Два прогона");
        Document preview = Pages.preview("""
                Инв. №;Два прогона-1
                Дата;16.03.2020
                До ремонта
                Q, м3/ч;H, м
                30;66
                65;56
                После ремонта
                Q, м3/ч;H, м
                30;75
                65;65""");
        assertThat(preview.select("input[name=table][aria-invalid]")).hasSize(1);

        Pages.send(Pages.send(preview, "table", "2"), "do", "store");

        assertThat(Calls.export("bench-tests", "Два прогона", "csv").asString())
                .contains(",30,75", ",65,65")
                .doesNotContain(",30,66");
    }

    @Test
    void takesAFileWithTimesForALog() {
        Document preview = open(upload("""
                Время;Скважина;Расход, м3/ч;Давление, бар;Уровень, м;Мощность, кВт
                31.01.2020 20:00;1;60;4;24;20
                31.01.2020 21:00;1;61;4;24;20"""));

        assertThat(preview.expectFirst("#import-kind [selected]").val()).isEqualTo("telemetry");
    }

    @Test
    void onlyALongLogIsSaidToBeShownInPart() {
        Calls.fleet("Начало журнала");
        for (int rows : new int[] {3, ImportRun.PREVIEWED_LOG_LINES + 1}) {
            String log = IntStream.range(0, rows)
                    .mapToObj(minute ->
                            "Начало журнала,1," + Instant.ofEpochSecond(1_600_000_000L + 60L * minute) + ",60")
                    .collect(Collectors.joining("\n", "intake,well,time,flow_m3h\n", ""));
            Document preview = open(upload(log));
            assertThat(preview.select("table").last().text()).contains("1 13.09.2020 15:26:40 60");
            String said = preview.expectFirst("[role=status].verdict").text();
            assertThat(said.contains("только начало")).as(said).isEqualTo(rows > 3);
        }
    }

    @Test
    void asksForTheStaticLevelOfASurveysDrawdowns() {
        Calls.fleet("Понижения");
        String draft = upload("""
                Водозабор;Скважина;Дата;Понижение, м;Дебит, м3/ч;Давление, МПа
                Понижения;1;31.01.2020;4;36;0,5""");
        Document asking = open(draft);
        assertThat(asking.expectFirst("#import-kind [selected]").val()).isEqualTo("surveys");
        assertThat(asking.select("input[name=static_level_m]")).hasSize(1);

        submit(draft, Map.of("static_level_m", "18,5"));
        submit(draft, Map.of("static_level_m", "18,5", "do", "store"));

        assertThat(Calls.export("surveys", "Понижения", "csv").asString()).contains("2020-01-31,36,0.5,22.5");
    }

    @Test
    void letsTheUserNameColumnsThatHaveNoHeadings() {
        Calls.fleet("Безымянные");
        String draft = upload("30\t75\n65\t66");
        Map<String, String> form =
                new HashMap<>(Map.of("import.kind", "bench-tests", "pump", "Безымянные-1", "date", "01.12.2019"));
        submit(draft, form);
        var meanings = open(draft).select(".meanings select[name^=column]").eachAttr("name");
        form.putAll(Map.of(
                meanings.get(0),
                "flow_m3h",
                meanings.get(1),
                "head_m",
                meanings.get(0).replace("column", "unit"),
                "M3_H"));
        submit(draft, form);
        form.put("do", "store");
        submit(draft, form);

        assertThat(Calls.export("bench-tests", "Безымянные", "csv").asString())
                .contains("2019-12-01,30,75", "2019-12-01,65,66");
    }

    @Test
    void showsOldBesideNewKeepsTheFileAndUndoes() {
        Calls.fleet("Страница");
        String file = "Водозабор;Скважина;Глубина, м;Примечание\nСтраница;1;95;<script>alert(1)</script>";
        String draft = upload(file);
        Document preview = open(draft);
        assertThat(preview.select("del").eachText()).contains("80");
        assertThat(preview.select("ins").eachText()).contains("95", "<script>alert(1)</script>");

        submit(draft, Map.of("do", "replace"));

        assertThat(Calls.export("wells", "Страница", "csv").asString()).contains("Страница,1,95");
        assertThat(Portal.page(Roles.VIEWER).get(draft + "/file").asByteArray())
                .isEqualTo(file.getBytes(StandardCharsets.UTF_8));
        assertThat(open("/imports/history").select("a").eachAttr("href")).contains(draft);
        Portal.page(Roles.VIEWER)
                .formParam("x", "")
                .post(draft + "/undo")
                .then()
                .statusCode(403);
        submit(draft + "/undo", Map.of("x", ""));
        assertThat(Calls.export("wells", "Страница", "csv").asString()).contains("Страница,1,80");
    }

    @Test
    void takesSeveralFilesInTheOrderThatTheyNeed() {
        String batch = upload(
                "Водозабор;Скважина;Месяц;Наработка, ч\nПачка;1;май 2021;700",
                "Инв. №;Марка\nПачка-1;Пачка 25",
                "Марка;Подача, м3/ч;Напор, м\nПачка 25;25;100",
                "Водозабор;Скважина;Глубина, м\nПачка;1;80",
                "%PDF-1.7");

        assertThat(open(batch).select(".badge.bad")).as("only the PDF").hasSize(1);
        submit(batch, Map.of("x", ""));

        assertThat(open(batch).select(".badge.good")).hasSize(4);
        assertThat(open(batch).text()).contains("Файл повреждён");
        assertThat(Calls.export("running-hours", "Пачка", "csv").asString()).contains("Пачка,1,2021-05,700");
    }

    @Test
    void pastedCellsTakeThePumpOfThePageAndTheirCardLinksBack() {
        Calls.fleet("Вставка");
        assertThat(open("/imports?kind=bench-tests&pump=X-1")
                        .expectFirst("input[name=pump]")
                        .val())
                .isEqualTo("X-1");
        RequestSpecification form = Portal.page(Roles.ENGINEER);
        Map.of("kind", "bench-tests", "pump", "Вставка-2", "text", "Дата: 01.12.2019\nQ, м3/ч\tH, м\n30\t75\n65\t66")
                .forEach((name, value) -> form.multiPart(new MultiPartSpecBuilder(value)
                        .controlName(name)
                        .charset(StandardCharsets.UTF_8)
                        .build()));
        String draft = URI.create(form.post("/imports").header("Location")).getPath();

        submit(draft, Map.of("pump", "Вставка-2", "do", "store"));

        String test = open(draft).expectFirst(".written a").attr("href");
        assertThat(open(test + "/card").select("a").eachAttr("href")).contains(draft + "/file");
    }

    private static String upload(String... files) {
        RequestSpecification form = Portal.page(Roles.ENGINEER);
        for (String file : files) {
            form.multiPart("file", "file.csv", file.getBytes(StandardCharsets.UTF_8));
        }
        return URI.create(form.post("/imports").then().statusCode(303).extract().header("Location"))
                .getPath();
    }

    private static void submit(String path, Map<String, String> form) {
        Portal.page(Roles.ENGINEER).formParams(form).post(path).then().statusCode(303);
    }

    private static Document open(String path) {
        return Jsoup.parse(Portal.page(Roles.ENGINEER)
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .asString());
    }
}
