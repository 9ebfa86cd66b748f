package napor.records;

import static napor.testing.Forms.errorAt;
import static napor.testing.Forms.open;
import static napor.testing.Forms.post;
import static napor.testing.TwoPumpWell.STEPS;
import static napor.testing.TwoPumpWell.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.is;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import napor.registry.Installation;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

/** A form and a file meet the same checks. */
@QuarkusTest
class SameChecksTest {
    private static final String STAYS = "intake,well,pump,installed_on,riser_length_m,riser_diameter_mm\n";

    @Test
    void anOutlyingStepIsNamedAndDecidesNothing() {
        TwoPumpWell well = TwoPumpWell.named("Выброс").withFirstPump();
        List<Object> form = new ArrayList<>(List.of("well", well.id(), "date", "2022-06-10", "gauge", "kgf_cm2"));
        StringBuilder file = new StringBuilder("intake;well;date;flow_m3h;Давление, кгс/см²;dynamic_level_m\n");
        int[] flows = {20, 30, 40, 46};
        String[] pressures = {"7,85", "6,84", "3,54", "4,61"};
        for (int i = 0; i < flows.length; i++) {
            String row = "row" + (i + 1);
            form.addAll(List.of(
                    row + ".flow_m3h", flows[i], row + ".pressure_mpa", pressures[i], row + ".dynamic_level_m", 20));
            file.append("Выброс;1;2022-06-11;%d;%s;20\n".formatted(flows[i], pressures[i]));
        }

        long survey = Forms.create("surveys", form.toArray());
        Response filed = Portal.importCsv("surveys", file.toString());

        assertThat(well.lossesM("2022-06-11"))
                .hasSize(2)
                .allSatisfy(loss -> assertThat(loss).isCloseTo(5, within(0.3)));
        assertThat(well.get("recommendation", "2022-06-11").getString("verdict"))
                .isNotEqualTo("replace");
        filed.then()
                .body(
                        "warnings.size()",
                        is(1),
                        "warnings[0].row",
                        is(4),
                        "warnings[0].column",
                        is("Давление, кгс/см²"));
        String warning = filed.<String>path("warnings[0].message").replace('\u00a0', ' ');
        assertThat(warning).startsWith("Ступень 40 м³/ч выпадает");
        assertThat(open("/surveys/" + survey).text()).containsOnlyOnce(warning);
        assertThat(open("/surveys/" + survey + "/edit").select(".doubts").text())
                .contains(warning);
    }

    @Test
    void aRowFromAStoppedPumpLeavesTheVerdictAndSaysSo() {
        TwoPumpWell well = TwoPumpWell.named("Стоит").withFirstPump();
        Portal.importCsv("surveys", STEPS + well.steps("2022-06-10", 2, ","));

        Response stopped = Portal.importCsv(
                "surveys",
                "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,power_kw\nСтоит,1,2022-06-12,0,0.3,15,0");

        assertThat(stopped.jsonPath().getString("warnings")).contains("на остановленном насосе");
        assertThat(well.get("recommendation", "2022-06-12").getString("verdict"))
                .isEqualTo("keep");
        assertThat(open("/wells/" + well.id() + "?asOf=2022-06-12").text()).contains("на остановленном насосе");
    }

    @Test
    void aRiserLongerThanTheWellIsRefusedFromEitherSide() {
        TwoPumpWell well = TwoPumpWell.named("Колонна");
        Object[] form = {
            "well",
            well.id(),
            "pump",
            well.pump(1),
            "installed_on",
            "2020-01-01",
            "riser_length_m",
            600,
            "riser_diameter_mm",
            114
        };

        expectRefused(
                "riser_length_m",
                post("/installations/new", form),
                send("installations", STAYS + "Колонна,1,Колонна-1,2020-01-01,600,114"));
        assertThat(errorAt(post("/wells/" + well.id() + "/replace-pump", form), "riser_length_m"))
                .contains("не поместится");
        well.withFirstPump();
        send("wells?onConflict=replace", "intake,well,depth_m\nКолонна,1,30")
                .then()
                .statusCode(422)
                .body("errors[0].column", is("depth_m"));
    }

    @Test
    void whatIsStoredAlreadyIsDoubtedAndStillImportsUnchanged() {
        TwoPumpWell well = TwoPumpWell.named("Было раньше").withFirstPump();
        long stay = QuarkusTransaction.requiringNew().call(() -> {
            Installation.update("riserLengthM = 600 where well.id = ?1", well.id());
            return Installation.<Installation>find("well.id", well.id()).singleResult().id;
        });

        send("installations", well.export("installations"))
                .then()
                .statusCode(200)
                .body("unchanged", is(1), "warnings.size()", is(1));
        assertThat(open("/installations/" + stay).select(".doubts").text()).contains("не поместится");

        Response mended =
                send("installations?onConflict=replace", STAYS + "Было раньше,1,Было раньше-1,2020-01-01,60,200");
        assertThat(open("/installations/" + stay).select(".doubts")).isEmpty();
        Portal.api(Roles.ENGINEER).post("/api/v1/imports/" + mended.path("id") + "/undo");
        assertThat(well.export("installations")).contains("600");
    }

    @Test
    void nothingIsDatedInTheFuture() {
        TwoPumpWell well = TwoPumpWell.named("Завтра").withFirstPump();

        expectRefused(
                "date",
                post(
                        "/surveys/new",
                        "well",
                        well.id(),
                        "date",
                        "2062-06-10",
                        "row1.flow_m3h",
                        40,
                        "row1.pressure_mpa",
                        0.5,
                        "row1.dynamic_level_m",
                        20),
                send("surveys", STEPS + well.steps("2062-06-10", 2, ",")));
        expectRefused(
                "month",
                post("/running-hours/new", "well", well.id(), "month", "2062-06", "hours", 5),
                send("running-hours", "intake,well,month,hours\nЗавтра,1,2062-06,5"));
    }

    @Test
    void aWrittenOffPumpGoesInNoWellButMayHaveAPast() {
        TwoPumpWell well = TwoPumpWell.named("Списанный");
        Portal.importCsv("pumps", "pump,model,written_off_on\nСписанный-1,Списанный 40,2021-01-01");

        for (String day : List.of("2022-01-01", "2020-01-01")) {
            expectRefused(
                    "pump",
                    post("/installations/new", Forms.installation(well.id(), well.pump(1), day, "")),
                    send("installations", STAYS + "Списанный,1,Списанный-1," + day + ",42,114"));
        }
        Forms.create("installations", Forms.installation(well.id(), well.pump(1), "2020-01-01", "2020-12-20"));
    }

    @Test
    void aTypedRecordShowsTheWarningsOfItsImport() {
        TwoPumpWell well = TwoPumpWell.named("Сомнения").withFirstPump();
        long level = Forms.create("levels", "well", well.id(), "date", "2022-06-10", "dynamic_level_m", 55);
        long test = Forms.create(
                "bench-tests", "pump", well.pump(2), "date", "2022-06-10", "row1.flow_m3h", 11, "row1.head_m", 80);

        assertThat(open("/levels/" + level).select(".doubts").text()).contains("ниже насоса");
        assertThat(open("/bench-tests/" + test).select(".doubts").text()).contains("Точка 1", "л/с");
        assertThat(send("levels", well.export("levels")).jsonPath().getString("warnings"))
                .contains("ниже насоса");
    }

    private static void expectRefused(String field, Response typed, Response filed) {
        typed.then().statusCode(422);
        filed.then().statusCode(422).body("errors[0].row", is(2), "errors[0].column", is(field));
        assertThat(filed.<String>path("errors[0].message").replace('\u00a0', ' '))
                .isEqualTo(errorAt(typed, field));
    }
}
