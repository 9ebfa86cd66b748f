package napor.imports;

import static napor.imports.Pages.preview;
import static napor.imports.Pages.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NothingLostTest {
    private static final Map<String, String> REPLACE = Map.of("onConflict", "replace");

    @Test
    void anUndoDeletesNoFileThatWasAttachedSince() {
        Response made = Portal.importCsv("wells", "intake,well,depth_m\nВложения,1,80\nВложения,2,80");
        Response deepened = Calls.post("wells", "intake,well,depth_m\nВложения,1,90", REPLACE);
        String files = "/wells/" + Portal.wellId("Вложения", "1") + "/files";
        Portal.page(Roles.ENGINEER)
                .multiPart("file", "passport.pdf", new byte[] {1, 2})
                .post(files)
                .then()
                .statusCode(303);

        assertThat(Calls.undo(deepened).statusCode())
                .as("the well stays, and its file")
                .isEqualTo(200);
        Response refused = Calls.undo(made);
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.jsonPath().getList("errors.message", String.class))
                .singleElement()
                .asString()
                .contains("passport.pdf");
        assertThat(Calls.export("wells", "Вложения", "csv").asString()).contains("Вложения,1,80", "Вложения,2,80");

        String file = Forms.open(files).expectFirst("a[href^=" + files + "/]").attr("href");
        assertThat(Portal.page(Roles.VIEWER).get(file).asByteArray()).containsExactly(1, 2);
        Forms.post(file + "/delete", "x", "").then().statusCode(303);
        assertThat(Calls.undo(made).statusCode()).isEqualTo(200);
    }

    @Test
    void norAnExcludedPeriodOrAnUnfinishedSurveysFiles() {
        Response made = Portal.importCsv("wells", "intake,well\nПометки,1");
        long well = Portal.wellId("Пометки", "1");
        Response log = Portal.importCsv("telemetry", "intake,well,time,flow_m3h\nПометки,1,2021-03-01 10:00,60");
        Forms.post(
                        "/wells/" + well + "/log/exclusions",
                        "starts",
                        "01.03.2021",
                        "ends",
                        "02.03.2021",
                        "note",
                        "поверка")
                .then()
                .statusCode(303);
        Portal.page(Roles.ENGINEER)
                .multiPart("well", String.valueOf(well))
                .multiPart("file", "logger.csv", new byte[] {'1'})
                .post("/surveys/from-loggers")
                .then()
                .statusCode(303);

        assertThat(Calls.undo(log).statusCode()).isEqualTo(200);
        assertThat(Calls.undo(made).jsonPath().getString("errors.message")).contains("поверка", "logger.csv");
    }

    @Test
    void replacingSparesAValueThatWasSavedAfterThePreview() {
        Calls.fleet("Коллега");
        long well = Portal.wellId("Коллега", "1");
        Document seen = preview("Водозабор;Скважина;Глубина, м\nКоллега;1;95\nКоллега;8а;96");
        edit(well, "depth_m", "88");
        // Someone else's look at the same file is not this user's.
        Forms.open(Pages.pathOf(seen));

        Document again = send(seen, "do", "replace");
        assertThat(Calls.export("wells", "Коллега", "csv").asString()).contains("Коллега,1,88", "Коллега,8а,80");
        assertThat(again.select(".note.bad").text()).contains("после вашего просмотра", "test-engineer");
        assertThat(again.select("del").eachText()).contains("88");

        edit(well, "static_level_m", "19");
        send(again, "do", "replace");
        assertThat(Calls.export("wells", "Коллега", "csv").asString())
                .as("a change of another value is no obstacle, and stays")
                .contains("Коллега,1,95,,19", "Коллега,8а,96");
    }

    @Test
    void andARecordThatWasMadeAfterIt() {
        Calls.fleet("Новая запись");
        String hours = "intake,well,month,hours\nНовая запись,1,2021-0";
        Portal.importCsv("running-hours", hours + "1,700");
        Document seen = preview(hours + "1,701\nНовая запись,1,2021-02,600");
        Portal.importCsv("running-hours", hours + "2,555");

        send(seen, "do", "replace");
        assertThat(Calls.export("running-hours", "Новая запись", "csv").asString())
                .contains("2021-01,700", "2021-02,555");
    }

    @Test
    void andALogsRows() {
        Calls.fleet("Свежий журнал");
        String log = "intake,well,time,flow_m3h\nСвежий журнал,1,2021-03-01 ";
        Portal.importCsv("telemetry", log + "10:00,60");
        Document seen = preview(log + "10:00,61");
        Calls.post("telemetry", log + "10:00,62", REPLACE).then().statusCode(200);

        Document again = send(seen, "do", "replace");
        assertThat(Calls.export("telemetry", "Свежий журнал", "csv").asString()).contains(",62,");

        Portal.importCsv("telemetry", log + "11:00,63");
        send(again, "do", "replace");
        assertThat(Calls.export("telemetry", "Свежий журнал", "csv").asString())
                .as("SCADA's next rows are no obstacle")
                .contains(",61,", ",63,");
    }

    @Test
    void aUnitIsRememberedOnlyWhileItsImportStands() {
        Calls.fleet("Единица");
        String file =
                "Водозабор;Скважина;Дата;Подача, м3/ч;Давление на манометре;Уровень, м\nЕдиница;1;14.0%d.2020;55;3,8;24";
        Document asking = preview(file.formatted(1));
        String unit = asking.expectFirst("select[aria-invalid]").attr("name");
        send(send(asking, unit, "KGF_CM2"), "do", "store");
        Document mistaken = send(preview(file.formatted(2)), unit, "BAR");
        send(mistaken, "do", "store");
        send(preview(file.formatted(3)), "do", "store");
        Document waiting = preview(file.formatted(4));
        assertThat(chosen(waiting, unit)).isEqualTo("BAR");

        undo(mistaken);
        assertThat(chosen(preview(file.formatted(5)), unit)).isEqualTo("KGF_CM2");
        assertThat(chosen(Forms.open(Pages.pathOf(waiting)), unit)).isNotEqualTo("BAR");
        undo(asking);
        assertThat(preview(file.formatted(6)).select("select[aria-invalid]").attr("name"))
                .isEqualTo(unit);
    }

    @Test
    void aUnitOfAnImportThatFailedIsNotRemembered() {
        Calls.fleet("Отказ");
        String file =
                "Водозабор;Скважина;Дата;Подача, м3/ч;Давление по манометру;Уровень, м\nОтказ;%s;14.05.2020;55;3,8;24";
        Document asking = preview(file.formatted("77"));
        String unit = asking.expectFirst("select[aria-invalid]").attr("name");
        send(send(asking, unit, "BAR"), "do", "store");
        assertThat(preview(file.formatted("1")).select("select[aria-invalid]").attr("name"))
                .isEqualTo(unit);
    }

    private static String chosen(Document preview, String control) {
        return preview.select("select[name='" + control + "'] [selected]").val();
    }

    private static void undo(Document preview) {
        Forms.post(Pages.pathOf(preview) + "/undo", "x", "").then().statusCode(303);
    }

    private static void edit(long well, String field, String value) {
        String path = "/wells/" + well + "/edit";
        Map<String, String> form = Pages.valuesOf(Forms.open(path), "main form[method=post]");
        form.put(field, value);
        Portal.page(Roles.ENGINEER).formParams(form).post(path).then().statusCode(303);
    }
}
