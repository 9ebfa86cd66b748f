package napor.records;

import static napor.testing.Forms.errorAt;
import static napor.testing.Forms.html;
import static napor.testing.Forms.open;
import static napor.testing.Forms.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Language;
import napor.web.Roles;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordPagesTest {
    @Inject
    Kinds kinds;

    @Inject
    SessionFactory sessions;

    @Test
    void everyKindHasItsListAndItsFormInBothLanguages() {
        for (RecordKind<?> kind : kinds.all()) {
            for (Language language : Language.values()) {
                // A calculation is made in a calculator, and has no form of its own.
                for (String page : kind.slug().equals("calculations") ? List.of("") : List.of("", "/new")) {
                    Response answer =
                            Portal.page(Roles.ADMIN).get("/" + kind.slug() + page + "?lang=" + language.code());
                    assertThat(answer.statusCode()).as(kind.slug() + page).isEqualTo(200);
                    assertThat(html(answer).select("html").attr("lang")).isEqualTo(language.code());
                }
            }
        }
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndMarksEachFault() {
        Response answer = post(
                "/wells/new",
                "intake",
                Forms.intake("Формы"),
                "well",
                "",
                "depth_m",
                "8о",
                "casing_diameter_mm",
                "-5",
                "aquifer",
                "<b>D2</b>");

        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(errorAt(answer, "well")).isEqualTo("Заполните это поле");
        assertThat(errorAt(answer, "depth_m")).isEqualTo("«8о» — не число");
        assertThat(errorAt(answer, "casing_diameter_mm")).contains("-5");
        assertThat(html(answer).select("[name=aquifer]").val()).isEqualTo("<b>D2</b>");
    }

    @Test
    void aSurveyIsSavedStepByStepAndABlankStepIsDropped() {
        long well = Forms.well("По ступеням", "1");
        Response first = post(
                "/surveys/new",
                "well",
                well,
                "date",
                "17.05.2019",
                "go_on",
                true,
                "row1.flow_m3h",
                "26,5",
                "row1.pressure_mpa",
                "0.4865",
                "row1.dynamic_level_m",
                "20,89");
        String edit = first.header("Location").replaceFirst("\\?.*", "");
        assertThat(open(edit).select("fieldset.point legend").eachText()).containsExactly("Ступень 1", "Ступень 2");

        Response noLevel = post(
                edit,
                "version",
                0,
                "well",
                well,
                "date",
                "2019-05-17",
                "row3.flow_m3h",
                65,
                "row3.pressure_mpa",
                "0,33");
        assertThat(errorAt(noLevel, "row3.dynamic_level_m")).contains("динамический уровень");

        post(
                        edit,
                        "version",
                        0,
                        "well",
                        well,
                        "date",
                        "2019-05-17",
                        "row1.flow_m3h",
                        "26,5",
                        "row1.pressure_mpa",
                        "0.4865",
                        "row1.dynamic_level_m",
                        "20,89",
                        "row3.flow_m3h",
                        65,
                        "row3.pressure_mpa",
                        "0,33",
                        "row3.dynamic_level_m",
                        25)
                .then()
                .statusCode(303);
        assertThat(open(edit.replace("/edit", "/card"))
                        .selectFirst("tbody")
                        .select("tr")
                        .eachText())
                .containsExactly("26,5 0,4865 20,89", "65,0 0,3300 25,00");
        assertThat(open(edit).select("[name=version]").val()).isEqualTo("1");
    }

    @Test
    void aPressureIsTypedInTheGaugesOwnScale() {
        long survey = Forms.create(
                "surveys",
                "well",
                Forms.well("Шкала", "1"),
                "date",
                "2019-05-17",
                "gauge",
                "kgf_cm2",
                "row1.flow_m3h",
                65,
                "row1.pressure_mpa",
                "3,3",
                "row1.dynamic_level_m",
                25);
        String edit = "/surveys/" + survey + "/edit";

        assertThat(open(edit + "?gauge=mpa").select("[name=row1.pressure_mpa]").val())
                .isEqualTo("0,32361945");
        assertThat(open(edit).select("[name=row1.pressure_mpa]").val()).isEqualTo("3,3");
        assertThat(open(edit + "?gauge=bar")
                        .select("[for=field-row1.pressure_mpa]")
                        .text())
                .startsWith("Давление, бар");
    }

    @Test
    void theSecondOfTwoEditorsSeesTheFirstOnesChangeBeforeOverwritingIt() {
        long intake = Forms.intake("Два редактора");
        long well = Forms.create("wells", "intake", intake, "well", "1", "depth_m", 80);
        String edit = "/wells/" + well + "/edit";
        post(edit, "version", 0, "intake", intake, "well", "1", "depth_m", 85)
                .then()
                .statusCode(303);

        Response second = post(edit, "version", 0, "intake", intake, "well", "1", "depth_m", 90);

        assertThat(second.statusCode()).isEqualTo(409);
        assertThat(html(second).select("tbody tr").eachText()).containsExactly("Глубина, м 80 85");
        assertThat(html(second).select("[name=depth_m]").val()).isEqualTo("90");
        assertThat(open(edit).select("[name=depth_m]").val()).isEqualTo("85");
        post(edit, "version", html(second).select("[name=version]").val(), "intake", intake, "well", "1", "depth_m", 90)
                .then()
                .statusCode(303);
        var history = open("/wells/" + well + "/history");
        assertThat(history.selectFirst("section").text()).contains("test-engineer", "Глубина, м 85 90");
        assertThat(history.select("section")).hasSize(3);
    }

    @Test
    void whatOthersRestOnIsNotDeleted() {
        long well = Forms.well("Удаление", "1");
        long installation =
                Forms.create("installations", Forms.installation(well, Forms.pump("УД-1"), "2018-09-01", ""));
        long survey = Forms.create(
                "surveys",
                "well",
                well,
                "date",
                "2019-05-17",
                "row1.flow_m3h",
                65,
                "row1.pressure_mpa",
                0.33,
                "row1.dynamic_level_m",
                25);

        Response ofWell = post("/wells/" + well + "/delete");
        assertThat(ofWell.statusCode()).isEqualTo(409);
        assertThat(html(ofWell).select(".note li").eachText())
                .containsExactlyInAnyOrder("Установки насосов: 1 запись", "Обследования: 1 запись");
        assertThat(html(post("/installations/" + installation + "/delete"))
                        .select(".note li")
                        .text())
                .isEqualTo("Обследования: 1 запись");

        for (String path : List.of("/surveys/" + survey, "/installations/" + installation, "/wells/" + well)) {
            post(path + "/delete").then().statusCode(303);
            Portal.page(Roles.VIEWER).get(path + "/card").then().statusCode(404);
        }
        assertThat(html(Portal.page(Roles.ADMIN).queryParam("q", "удаление").get("/history"))
                        .select("tbody")
                        .text())
                .contains("удаление Обследования");
    }

    @Test
    void aListIsSearchedFilteredSortedNaturallyAndExported() {
        long intake = Forms.intake("Список 100%");
        for (String number : List.of("10в", "2", "4в")) {
            Forms.create(
                    "levels",
                    "well",
                    Forms.create("wells", "intake", intake, "well", number),
                    "date",
                    "2020-01-01",
                    "static_level_m",
                    18.5);
        }
        String list = "/levels?intake=" + intake;

        assertThat(open(list + "&sort=well").select("tbody td:eq(1)").eachText())
                .containsExactly("Список 100%, 2", "Список 100%, 4в", "Список 100%, 10в");
        assertThat(open(list + "&sort=-well&q=" + URLEncoder.encode("СПИСОК 0В", StandardCharsets.UTF_8))
                        .select("tbody tr"))
                .hasSize(1);
        assertThat(open(list + "&q=_").select("tbody tr")).isEmpty();
        assertThat(open(list + "&from=2020-01-02").select("tbody tr")).isEmpty();
        assertThat(Portal.page(Roles.VIEWER)
                        .get(list + "&format=csv")
                        .asString()
                        .lines())
                .hasSize(4)
                .last()
                .asString()
                .contains("10в", "18.5");
        Portal.page(Roles.VIEWER).get(list + "&from=yesterday").then().statusCode(422);
    }

    @Test
    void aListAsksTheDatabaseTheSameNumberOfTimesHoweverLongItIs() {
        long intake = Forms.intake("Запросы");
        List<Long> statements = new ArrayList<>();
        for (int number = 1; number <= 6; number++) {
            Forms.create(
                    "surveys",
                    "well",
                    Forms.create("wells", "intake", intake, "well", number),
                    "date",
                    "2019-05-17",
                    "row1.flow_m3h",
                    65,
                    "row1.pressure_mpa",
                    0.33,
                    "row1.dynamic_level_m",
                    25);
            long before = sessions.getStatistics().getPrepareStatementCount();
            open("/surveys?intake=" + intake);
            statements.add(sessions.getStatistics().getPrepareStatementCount() - before);
        }
        assertThat(statements.get(5)).isPositive().isEqualTo(statements.get(0));
    }

    @Test
    void anAttachedFileComesBackWholeAndNeverAsAPage() {
        String files = "/wells/" + Forms.well("Файлы", "1") + "/files";
        byte[] page = "<script>alert(1)</script>".getBytes(StandardCharsets.UTF_8);
        Portal.page(Roles.ENGINEER)
                .multiPart("file", "passport.html", page, "text/html")
                .post(files)
                .then()
                .statusCode(303);
        Portal.page(Roles.ENGINEER)
                .multiPart("file", "empty.pdf", new byte[0])
                .post(files)
                .then()
                .statusCode(422);

        String link = open(files).select("tbody a").attr("href");
        Response file = Portal.page(Roles.VIEWER).get(link);
        assertThat(file.asByteArray()).isEqualTo(page);
        assertThat(file.contentType()).startsWith("application/octet-stream");
        assertThat(file.header("Content-Disposition")).startsWith("attachment; filename=\"passport.html\"");

        post(link + "/delete").then().statusCode(303);
        Portal.page(Roles.VIEWER).get(link).then().statusCode(404);
    }
}
