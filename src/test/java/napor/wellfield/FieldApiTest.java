package napor.wellfield;

import static java.nio.charset.StandardCharsets.UTF_8;
import static napor.wellfield.Fields.ask;
import static napor.wellfield.Fields.assertRefused;
import static napor.wellfield.Fields.flows;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.network.Epanet;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import napor.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class FieldApiTest {
    private static final JsonPath EXPECTED = new JsonPath(Fields.sample("expected.json"));

    private static void assertFlows(Map<String, ? extends Number> expected, Map<String, Double> found, double share) {
        assertEquals(expected.keySet(), found.keySet());
        expected.forEach(
                (well, flow) -> assertEquals(flow.doubleValue(), found.get(well), share * flow.doubleValue(), well));
    }

    private static Response put(long intake, byte[] file) {
        return Portal.api(Roles.ENGINEER).body(file).put("/api/v1/intakes/" + intake + "/network.inp");
    }

    private static Response tie(long intake, String json) {
        return Portal.api(Roles.ENGINEER).body(json.getBytes(UTF_8)).put("/api/v1/intakes/" + intake + "/network-ties");
    }

    @Test
    void theRingGivesItsExpectedFlowsAndDispatch() {
        long ring = Fields.ring();
        assertFlows(EXPECTED.<String, Number>getMap("flowsM3h[0]"), flows(ring), 0.001);
        assertFlows(EXPECTED.<String, Number>getMap("flowsM3h[1]"), flows(ring, "running", "2,5,6"), 0.001);
        JsonPath best = ask(ring, "dispatch", "demandM3h", "300").jsonPath();
        assertEquals(EXPECTED.getList("dispatch.running"), best.getList("running"));
        assertEquals(EXPECTED.getDouble("dispatch.specificEnergyKwhM3"), best.getDouble("specificEnergyKwhM3"), 0.0002);
        assertEquals("exact", best.getString("method"));
    }

    @Test
    void aLaterDayTakesTheForecastWear() {
        var later =
                Portal.api(Roles.VIEWER).get("/api/v1/intakes/" + Fields.ring() + "/operating-point?asOf=2026-01-01");
        assertTrue(later.jsonPath().getDouble("totalFlowM3h")
                < ask(Fields.ring(), "operating-point").jsonPath().getDouble("totalFlowM3h") - 5);
    }

    @Test
    void speedThrottleAndClosedPipesActAndBadQuestionsAreNamed() {
        long ring = Fields.ring();
        Map<String, Double> usual = flows(ring);
        assertEquals(0, flows(ring, "hz.1", "30").get("1"));
        assertTrue(flows(ring, "throttle.2", "40").get("2") < usual.get("2") - 5);
        assertTrue(flows(ring, "closed", "L9,L10").get("1") < usual.get("1") - 5);
        assertEquals(Map.of(), flows(ring, "running", ""));
        assertRefused(ask(ring, "operating-point", "closed", "L1,L2"), "N2");
        assertEquals(
                Set.of("1"),
                flows(ring, "closed", "L1,L2", "running", "скв. №1").keySet());
        assertRefused(ask(ring, "operating-point", "running", "2,99"), "99", "running");
        assertRefused(ask(ring, "dispatch"), "demandM3h");
        assertRefused(ask(ring, "dispatch", "demandM3h", "-1"), "demandM3h");
        assertRefused(ask(ring, "dispatch", "demandM3h", "900"), "538");
        assertRefused(ask(ring, "dispatch", "demandM3h", "100", "mustRun", "2", "mustNotRun", "2"), "mustNotRun");
        List<String> running = ask(ring, "dispatch", "demandM3h", "300", "mustRun", "2", "mustNotRun", "5,6")
                .jsonPath()
                .getList("running");
        assertTrue(running.contains("2") && !running.contains("5") && !running.contains("6"), running.toString());
    }

    @Test
    void theScheduleDeliversTheDaysWater() {
        JsonPath day = ask(
                        Fields.ring(),
                        "schedule",
                        "dailyM3",
                        "7000",
                        "areaM2",
                        "500",
                        "lowestM",
                        "1",
                        "highestM",
                        "4,5")
                .jsonPath();
        assertEquals(7100, day.getDouble("volumeM3"), 100);
        assertEquals(1440, day.getInt("stretches[-1].toMinute"));
        assertRefused(
                ask(
                        Fields.ring(),
                        "schedule",
                        "dailyM3",
                        "7000",
                        "areaM2",
                        "500",
                        "lowestM",
                        "1",
                        "highestM",
                        "4",
                        "hourly",
                        "1 2 3"),
                "hourly");
    }

    @Test
    void epanetSolvesTheExportToTheExpectedFlows() {
        Map<String, Double> theirs =
                Epanet.solve(ask(Fields.ring(), "network.inp").asString()).flows();
        EXPECTED.<String, Number>getMap("flowsM3h[0]")
                .forEach((well, flow) ->
                        assertEquals(flow.doubleValue(), theirs.get("Pump_" + well), 0.001 * flow.doubleValue()));
    }

    @Test
    void anExportComesBackTiedToItsWells() {
        long copy = Fields.copy("Кольцо из файла");
        Map<String, Double> before = flows(copy, "running", "2,5,6");
        byte[] worn = ask(Fields.ring(), "network.inp").asByteArray();
        assertEquals(
                403,
                Portal.api(Roles.VIEWER)
                        .body(worn)
                        .put("/api/v1/intakes/" + copy + "/network.inp")
                        .statusCode());
        assertEquals("3", put(copy, worn).jsonPath().getString("pumps[2].well"));
        // The copy's pumps are as new, and their curves take the place of the file's.
        assertFlows(before, flows(copy, "running", "2,5,6"), 0.001);

        tie(copy, "[]").then().statusCode(204);
        assertEquals(EXPECTED.getDouble("flowsM3h[0].'2'"), flows(copy).get("Pump_2"), 0.1);
        assertRefused(
                tie(copy, "[{\"pump\":\"Pump_1\",\"well\":\"1\"},{\"pump\":\"Pump_2\",\"well\":\"1\"}]"),
                "Pump_1",
                "Pump_2");
        tie(
                        copy,
                        "[{\"pump\":\"Pump_1\",\"well\":\"1\",\"takes\":\"well\"},{\"pump\":\"Pump_2\",\"well\":\"1\",\"takes\":\"nothing\"}]")
                .then()
                .statusCode(204);
        assertEquals(EXPECTED.getDouble("flowsM3h[0].'2'"), flows(copy).get("1 [Pump_2]"), 0.3);
        // The file has a riser of its own, so the whole well counts it twice, which the curve alone does not.
        double twiceM3h = flows(copy).get("1");
        tie(copy, "[{\"pump\":\"Pump_1\",\"well\":\"1\"}]").then().statusCode(204);
        assertTrue(flows(copy).get("1") > Math.max(twiceM3h, EXPECTED.getDouble("flowsM3h[0].'1'")) + 3);
        assertEquals(
                16,
                Forms.open("/intakes/" + copy + "/field/model")
                        .select(".tie select")
                        .size());

        assertRefused(put(copy, "[PIPES]\n p a b 1 1 1".getBytes(UTF_8)), "[PIPES]");
        assertTrue(flows(copy).containsKey("Pump_3"));
        Portal.api(Roles.ENGINEER)
                .delete("/api/v1/intakes/" + copy + "/network.inp")
                .then()
                .statusCode(204);
        assertFlows(before, flows(copy, "running", "2,5,6"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"Net1.inp, 9, 423.85", "Net3.inp, 335, 2988.48", "Net3.inp, 10, 0", "well-field.inp, pmpWKp2, 223.67"})
    void theCalculatorGivesEpanetsFlows(String file, String pump, double flowM3h) throws IOException {
        byte[] content = Files.readAllBytes(Prerequisites.shared("public/epanet/" + file));
        JsonPath answer = Portal.api(Roles.VIEWER)
                .body(content)
                .post("/api/v1/calculators/well-field")
                .jsonPath();
        assertEquals(flowM3h, answer.getDouble("pumps.find { it.id == '" + pump + "' }.flowM3h"), 0.001 * flowM3h);
        assertTrue(answer.getString("warnings").contains("[CONTROLS]"));
    }

    @Test
    void importsRepeatExportAndNameWhatIsWrong() {
        long copy = Fields.copy("Кольцо с ошибками");
        for (String kind : List.of("field-nodes", "field-pipes")) {
            String exported = Portal.api(Roles.VIEWER)
                    .queryParam("intake", "Кольцо с ошибками")
                    .get("/api/v1/exports/" + kind)
                    .asString();
            Portal.importCsv(kind, exported)
                    .then()
                    .body("imported", equalTo(0))
                    .body("unchanged", equalTo(kind.equals("field-nodes") ? 10 : 11));
        }
        String pipes = "Водозабор;Участок;От;До;Длина, м;Диаметр, мм\nКольцо с ошибками;L12;N1;%s;120,5;200\n";
        assertRefused(Fields.send("field-pipes", pipes.formatted("N77")), "N77", "\"row\":2", "До");
        assertRefused(Fields.send("field-nodes", "intake,node,elevation_m,well\nКольцо с ошибками,N9,200,1\n"), "N1");
        Portal.importCsv("field-pipes", pipes.formatted("n3")).then().body("imported", equalTo(1));
        assertTrue(ask(copy, "operating-point").jsonPath().getString("warnings").contains("L12"));

        Fields.replace(
                "field-pipes",
                "intake,pipe,from,to,length_m,diameter_mm,closed\nКольцо с ошибками,L11,J,T,587,400,да\n");
        assertRefused(ask(copy, "operating-point"), "N1", "J");
        assertRefused(ask(copy, "dispatch", "demandM3h", "100"), "N1");
        assertTrue(Forms.open("/intakes/" + copy + "/field")
                .select(".note.bad")
                .text()
                .contains("N1"));
    }

    @Test
    void anIntakeWithNoModelSaysSo() {
        long bare = Forms.intake("Без водоводов");
        assertRefused(ask(bare, "operating-point"), "Без водоводов");
        for (String part : List.of("", "/dispatch", "/schedule", "/logs", "/model")) {
            assertFalse(Forms.open("/intakes/" + bare + "/field" + part)
                    .select(".empty")
                    .isEmpty());
        }
        Forms.create("field-nodes", "intake", bare, "node", "Узел 1", "elevation_m", "200");
        assertRefused(ask(bare, "operating-point"), "outlet_head_m", "Узел 1");
    }
}
