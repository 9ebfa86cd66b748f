package napor.measurements;

import static napor.testing.Forms.errorAt;
import static napor.testing.Forms.open;
import static napor.testing.Forms.post;
import static napor.testing.TwoPumpWell.STEPS;
import static napor.testing.TwoPumpWell.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DayOfChangeTest {
    private static final String DAY = "2022-06-10";
    private static final String UNMARKED = ",";

    @Test
    void aWornPumpsSurveyStaysWithItWhenItIsReplacedThatDay() {
        TwoPumpWell well = TwoPumpWell.named("Тот же день").withFirstPump();
        long worn = Forms.create("surveys", survey(well, 0.445, "note", ""));
        assertThat(well.get("recommendation", DAY).getString("verdict")).isEqualTo("replace");

        post(
                        "/wells/" + well.id() + "/replace-pump",
                        "installed_on",
                        DAY,
                        "pump",
                        well.pump(2),
                        "riser_length_m",
                        42,
                        "riser_diameter_mm",
                        200)
                .then()
                .statusCode(303);

        assertThat(well.lossesM(DAY)).isEmpty();
        assertThat(well.get("recommendation", DAY).getString("verdict")).isEqualTo("no_data");
        assertThat(open("/surveys/" + worn).select("main").text())
                .contains("отнесён к снятому насосу Тот же день-1")
                .doesNotContain("Тот же день-2");

        assertThat(errorAt(post("/surveys/new", survey(well, 0.59, "note", "")), "date"))
                .contains("После замены насоса");
        Forms.create("surveys", survey(well, 0.5925, "new_pump", "true"));
        expectOnly(well, DAY, 0);
        post("/surveys/new", survey(well, 0.59, "commissioning", "true")).then().statusCode(422);
    }

    @Test
    void aNewPumpsSurveyWaitsForItsInstallation() {
        TwoPumpWell well = TwoPumpWell.named("Сначала замеры").withFirstPump();
        Portal.importCsv("surveys", STEPS + well.steps(DAY, 15, UNMARKED));
        Response early = Portal.importCsv("surveys", STEPS + well.steps(DAY, 0, ",да"));
        assertThat(early.jsonPath().getString("warnings")).contains("не относится ни к какому насосу");
        expectOnly(well, DAY, 15);

        well.changeOn(DAY).then().statusCode(200);

        expectOnly(well, DAY, 0);
    }

    @Test
    void bothSurveysComeInOneFileBeforeAnyInstallationAndExportUnchanged() {
        TwoPumpWell well = TwoPumpWell.named("Один файл");
        String file = STEPS + well.steps(DAY, 1, "да,") + well.steps(DAY, 15, UNMARKED);
        send("surveys", file).then().body("imported", is(2));
        well.changeOn(DAY).then().statusCode(200);

        expectOnly(well, DAY, 1);
        send("surveys", file).then().body("imported", is(0), "unchanged", is(2));
        send("surveys", well.export("surveys")).then().body("imported", is(0), "unchanged", is(2));
        send("surveys", STEPS + well.steps(DAY, 14, UNMARKED)).then().statusCode(409);
        send("surveys?onConflict=replace", STEPS + well.steps(DAY, 14, UNMARKED))
                .then()
                .body("imported", is(1));
        expectOnly(well, DAY, 1);
    }

    @Test
    void aNewPumpsSingleStepIsExportedSoThatTheOldPumpsStayApart() {
        TwoPumpWell well = TwoPumpWell.named("Одна ступень");
        well.changeOn(DAY);
        Forms.create("surveys", survey(well, 0.5925, "new_pump", "true"));
        Forms.create("surveys", survey(well, 0.445, "note", ""));

        send("surveys", well.export("surveys")).then().body("imported", is(0), "unchanged", is(2));
    }

    @Test
    void onAnOrdinaryDayTheWellAndTheDateAreTheWholeKey() {
        TwoPumpWell well = TwoPumpWell.named("Обычный день").withFirstPump();
        String day = "2020-01-03";
        String plain = STEPS + well.steps(day, 1, UNMARKED);
        Portal.importCsv("surveys", plain);

        send("surveys", STEPS + well.steps(day, 3, "да,")).then().statusCode(409);
        send("surveys", STEPS + well.steps(day, 1, "да,").replaceFirst("да,\n$", ",\n"))
                .then()
                .body("imported", is(1));
        send("surveys", plain).then().body("imported", is(0), "unchanged", is(1));
        send("surveys", STEPS + well.steps(day, 3, UNMARKED)).then().statusCode(409);
        expectOnly(well, day, 1);
    }

    @Test
    void readingsFollowAChangeThatIsCorrectedOrUndone() {
        TwoPumpWell well = TwoPumpWell.named("Исправление").withFirstPump();
        Portal.importCsv("surveys", STEPS + well.steps(DAY, 15, UNMARKED));
        Response change = well.changeOn(DAY);
        assertThat(well.lossesM(DAY)).isEmpty();

        Portal.api(Roles.ENGINEER)
                .post("/api/v1/imports/" + change.path("id") + "/undo")
                .then()
                .statusCode(lessThan(300));
        expectOnly(well, DAY, 15);

        Portal.importCsv("surveys", STEPS + well.steps(DAY, 0, ",да"));
        well.changeOn("2022-06-11").then().statusCode(200);
        expectOnly(well, DAY, 15);
        assertThat(well.lossesM("2022-06-11")).isEmpty();
    }

    @Test
    void aChangeDatedBeforeBothReadingsIsQuestioned() {
        TwoPumpWell well = TwoPumpWell.named("Не тот день").withFirstPump();
        long worn = Forms.create("surveys", survey(well, 0.445, "note", ""));
        Forms.create("surveys", survey(well, 0.5925, "new_pump", "true"));

        well.changeOn("2022-06-09").then().statusCode(200);

        assertThat(open("/surveys/" + worn).select(".doubts").text()).contains("замена этим днём не записана");
        assertThat(well.get("recommendation", DAY).getString("verdict")).isEqualTo("keep");
    }

    @Test
    void insulationAndLevelsOfThatDayAreEachPumpsOwn() {
        TwoPumpWell well = TwoPumpWell.named("Изоляция дня");
        well.changeOn(DAY);
        String checks = "/wells/" + well.id() + "/checks?asOf=" + DAY;
        String insulation = "intake,well,date,insulation_mohm,new_pump\nИзоляция дня,1," + DAY;
        String levels = "intake,well,date,dynamic_level_m,flow_m3h,new_pump\nИзоляция дня,1," + DAY;
        Portal.importCsv("electrical-readings", insulation + ",0.17,");
        Portal.importCsv("levels", levels + ",41.3,33,");
        assertThat(open(checks).select("main").text()).doesNotContain("0,17", "замер 10.06.2022");

        send("electrical-readings", insulation + ",437,да").then().body("imported", is(1));
        send("levels", levels + ",23.7,44,да").then().body("imported", is(1));

        assertThat(open(checks).select("main").text())
                .contains("437", "замер 10.06.2022")
                .doesNotContain("0,17");
        for (String kind : List.of("electrical-readings", "levels")) {
            send(kind, well.export(kind)).then().body("imported", is(0), "unchanged", is(2));
        }
    }

    private static void expectOnly(TwoPumpWell well, String asOf, double lossM) {
        assertThat(well.lossesM(asOf))
                .singleElement()
                .satisfies(loss -> assertThat(loss).isCloseTo(lossM, within(0.3)));
    }

    private static Object[] survey(TwoPumpWell well, double pressureMpa, String field, String value) {
        return new Object[] {
            "well",
            well.id(),
            "date",
            DAY,
            "gauge",
            "mpa",
            "row1.flow_m3h",
            40,
            "row1.pressure_mpa",
            pressureMpa,
            "row1.dynamic_level_m",
            20,
            field,
            value
        };
    }
}
