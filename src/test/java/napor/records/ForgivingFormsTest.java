package napor.records;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.stream.Stream;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ForgivingFormsTest {

    @Test
    void aSurveySentTwiceIsOneSurveyAndTakesFurtherSteps() {
        TwoPumpWell well = TwoPumpWell.named("Двойное").withFirstPump();
        List<Object> first = List.of(
                "well",
                well.id(),
                "date",
                "2020-05-01",
                "gauge",
                "kgf_cm2",
                "go_on",
                true,
                "row1.flow_m3h",
                30,
                "row1.pressure_mpa",
                "3,54",
                "row1.dynamic_level_m",
                20);
        List<Object> both = Stream.concat(
                        first.stream(),
                        Stream.of("row2.flow_m3h", 40, "row2.pressure_mpa", 3, "row2.dynamic_level_m", 21))
                .toList();

        String edit = Forms.post("/surveys/new", first.toArray()).header("Location");
        Response again = Forms.post("/surveys/new", first.toArray());
        assertThat(again.header("Location"))
                .as(Forms.html(again).select("main").text())
                .isEqualTo(edit);
        Object[] next = Stream.concat(
                        both.stream(),
                        Stream.of(
                                "version",
                                Forms.open(edit.replaceFirst("#.*", ""))
                                        .select("[name=version]")
                                        .val()))
                .toArray();
        String path = edit.replaceFirst("\\?.*", "");
        assertThat(List.of(
                        Forms.post(path, next).statusCode(),
                        Forms.post(path, next).statusCode(),
                        Forms.post("/surveys/new", both.toArray()).statusCode()))
                .containsOnly(303);

        assertThat(well.export("surveys").lines()).hasSize(3);
        assertThat(Forms.open(path).select("[name=row1.pressure_mpa]").val())
                .as("as it was read off the gauge")
                .isEqualTo("3,54");

        Document inMpa = Forms.html(
                new FilledForm(path).type("row3.pressure_mpa", "0,25").press("МПа"));
        assertThat(inMpa.select("[name$=.pressure_mpa]").eachAttr("value"))
                .startsWith("0,34715541", "0,2941995", "0,25");
        assertThat(well.export("surveys").lines()).hasSize(3);
    }

    @Test
    void sandAndThenChlorideFillInOneAnalysisAndReturnToTheChecks() {
        TwoPumpWell well = TwoPumpWell.named("Анализы").withFirstPump();
        String checks = "/wells/" + well.id() + "/checks";
        String form = Forms.open(checks).select("a[href^=/water-analyses/new]").attr("href");

        new FilledForm(form).type("sand_mg_l", 3).press("Сохранить");
        Response second = new FilledForm(form).type("chloride_mg_l", 40).press("Сохранить");
        Response contrary = new FilledForm(form).type("sand_mg_l", 9).press("Сохранить");

        assertThat(second.header("Location")).startsWith(checks);
        assertThat(well.export("water-analyses").lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",3,40");
        assertThat(Forms.errorAt(contrary, "date")).contains("уже есть");
        assertThat(Forms.html(contrary).select("a:contains(Открыть запись)").attr("href"))
                .matches("/water-analyses/\\d+/edit");
        assertThat(Forms.post(
                                "/levels/new",
                                "well",
                                well.id(),
                                "date",
                                "2020-05-01",
                                "static_level_m",
                                15,
                                "back",
                                "//elsewhere.invalid/x")
                        .header("Location"))
                .startsWith("/levels/");
    }

    @ParameterizedTest
    @CsvSource({
        "WELL/energy?from=2020-02-01&to=2020-01-01, from, 2020-02-01",
        "WELL/replacements?from=2020-02-01&to=2020-01-01, from, 2020-02-01",
        "/energy?from=2020-02-01&to=2020-01-01, from, 2020-02-01",
        "WELL?months=1 2 3 4 5, months, 1 2 3 4 5",
        "/abstraction?month=2099-01, month, 2099-01"
    })
    void aSlipKeepsThePageAndStandsByItsField(String address, String field, String typed) {
        Portal.importCsv("wells", "intake,well\nОписка,1");

        Response page =
                Portal.page(Roles.VIEWER).get(address.replace("WELL", "/wells/" + Portal.wellId("Описка", "1")));

        assertThat(page.statusCode()).isEqualTo(422);
        assertThat(Forms.errorAt(page, field)).isNotEmpty();
        assertThat(Forms.html(page).select("main form [name=" + field + "]").val())
                .isEqualTo(typed);
    }

    @Test
    void aPipesEndsAreChosenAmongItsIntakesNodes() {
        long intake = Forms.intake("Концы");
        Portal.importCsv("field-nodes", "intake,node,elevation_m\nКонцы,Узел 10,100\nКонцы,Узел 2,100");

        assertThat(Forms.open("/field-pipes/new?intake=" + intake)
                        .select("select[name=to] option")
                        .eachText())
                .containsExactly("Узел 2", "Узел 10");
    }
}
