package napor.registry;

import static napor.testing.Forms.errorAt;
import static napor.testing.Forms.open;
import static napor.testing.Forms.post;
import static napor.testing.TwoPumpWell.STEPS;
import static napor.testing.TwoPumpWell.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.TwoPumpWell;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RepairsTest {

    private static final String IN_STORE = "В ремонт 40 (склад";
    private static final String EVENTS = "intake,well,date,kind,pump\n";

    @Test
    void aRepairAfterAChangeMustNameItsPump() {
        TwoPumpWell well = TwoPumpWell.named("Чей ремонт");
        well.changeOn("2022-06-10");

        Response typed = post("/events/new", "well", well.id(), "kind", "repair", "date", "2022-07-01");
        Response filed = send("events", EVENTS + "Чей ремонт,1,2022-07-01,repair,");

        assertThat(errorAt(typed, "pump")).contains("снятый Чей ремонт-1", "Чей ремонт-2");
        filed.then()
                .statusCode(422)
                .body(
                        "errors[0].row",
                        is(2),
                        "errors[0].column",
                        is("pump"),
                        "errors[0].message",
                        is(errorAt(typed, "pump")));
        send("events", EVENTS + """
                Чей ремонт,1,2021-03-01,repair,
                Чей ремонт,1,2022-06-10,repair,
                Чей ремонт,1,2022-07-01,repair,Чей ремонт-1
                Чей ремонт,1,2022-08-01,failure,""").then().statusCode(200).body("imported", is(4));
        assertThat(open("/pumps/" + well.pump(1)).text())
                .contains("01.03.2021", "01.07.2022")
                .doesNotContain("01.08.2022");
    }

    @Test
    void oneStoredBeforeTheChangeWasKnownIsOfNeitherPumpUntilItIsNamed() {
        TwoPumpWell well = TwoPumpWell.named("Ремонт заранее");
        long repair = Forms.create("events", "well", well.id(), "kind", "repair", "date", "2022-07-01");
        well.changeOn("2022-06-10");

        assertThat(open("/pumps/" + well.pump(2)).text()).doesNotContain("01.07.2022");
        assertThat(open("/events/" + repair).select(".doubts").text()).contains("Какой насос ремонтировали");
        send("events", well.export("events")).then().statusCode(200).body("unchanged", is(1));

        send("events", EVENTS + "Ремонт заранее,1,2022-07-01,repair,Ремонт заранее-1")
                .then()
                .body("imported", is(1));
        assertThat(open("/pumps/" + well.pump(1)).text()).contains("01.07.2022");
    }

    @Test
    void aPumpSentForRepairIsNoSpareUntilItsRepairIsRecorded() {
        TwoPumpWell well = TwoPumpWell.named("В ремонт").withFirstPump();
        swap(well, "to_repair");
        Portal.importCsv("surveys", STEPS + well.steps("2022-09-01", 15, ","));
        String offers = "/wells/" + well.id() + "/decision?asOf=2022-09-02&action=replace&pump=В ремонт-1";

        assertThat(open("/pumps/" + well.pump(1)).text()).contains("В ремонте с 10.06.2022");
        assertThat(open("/wells/" + well.id() + "/replace-pump").text())
                .contains("В ремонт-1 — В ремонт 40 (в ремонте)");
        assertThat(Portal.page(Roles.ENGINEER).get(offers).asString()).doesNotContain(IN_STORE);

        Portal.importCsv("events", EVENTS + "В ремонт,1,2022-08-01,repair,В ремонт-1");

        assertThat(open("/pumps/" + well.pump(1)).text()).contains("В резерве");
        assertThat(Portal.page(Roles.ENGINEER).get(offers).asString()).contains(IN_STORE);
    }

    @Test
    void withTheOldPumpWrittenOffThereIsNothingToAsk() {
        TwoPumpWell well = TwoPumpWell.named("Списать").withFirstPump();
        swap(well, "written_off");

        Forms.create("events", "well", well.id(), "kind", "repair", "date", "2022-07-01");

        assertThat(open("/pumps/" + well.pump(1)).text()).contains("Списан 10.06.2022");
        assertThat(open("/pumps/" + well.pump(2)).text()).contains("01.07.2022");
    }

    private static void swap(TwoPumpWell well, String fate) {
        post(
                        "/wells/" + well.id() + "/replace-pump",
                        "installed_on",
                        "2022-06-10",
                        "pump",
                        well.pump(2),
                        "old_pump",
                        fate,
                        "riser_length_m",
                        42,
                        "riser_diameter_mm",
                        200)
                .then()
                .statusCode(303);
    }
}
