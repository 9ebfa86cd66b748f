package napor.wellfield;

import static napor.wellfield.Fields.flows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.testing.FilledForm;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.hibernate.SessionFactory;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FieldPagesTest {
    @Inject
    SessionFactory database;

    private static String tab(long intake, String rest) {
        return "/intakes/" + intake + "/field" + rest + (rest.contains("?") ? "&" : "?") + "asOf=" + Fields.AS_OF;
    }

    @Test
    void tickedWellsAreSolvedAndDrawn() {
        Document page = Forms.open(tab(Fields.ring(), "?running=&running=2&running=5&running=6&hz.6=37"));
        assertEquals(
                List.of("2", "5", "6"),
                page.select("input[name=running][checked]").eachAttr("value"));
        assertTrue(page.select("figure svg").text().contains("скв. 2"));
        assertTrue(
                page.select(".note.warn").text().contains("скв. 6 (левее зоны)"),
                page.select(".note").text());
    }

    @Test
    void theSheetsArePrintedFromTheFieldsAsNowTyped() {
        long ring = Fields.ring();
        FilledForm dispatch = new FilledForm(tab(ring, "/dispatch?demandM3h=300")).type("asOf", "2023-02-13");
        FilledForm schedule = new FilledForm(tab(ring, "/schedule?dailyM3=7000&areaM2=500&lowestM=1&highestM=4"));
        String before = Forms.html(schedule.press("Печать")).text();

        assertTrue(
                Forms.html(dispatch.press("Печать")).select(".document").text().contains("13.02.2023"));
        assertTrue(PdfText.of(dispatch.press("Открыть PDF").asByteArray()).contains("13.02.2023"));
        assertTrue(before.matches(".*7.?00\\d.*"), before);
        String after =
                Forms.html(schedule.type("dailyM3", "6150").press("Печать")).text();
        assertTrue(after.matches(".*6.?15\\d.*"), after);
    }

    @Test
    void theOperatorsSheetsArePrinted() {
        long ring = Fields.ring();
        assertTrue(Forms.open(tab(ring, "/dispatch?demandM3h=300"))
                .select(".note.good")
                .text()
                .contains("1, 5, 6, 7, 8"));
        assertTrue(PdfText.of(Portal.page(Roles.VIEWER)
                        .get(tab(ring, "/dispatch/sheet.pdf"))
                        .asByteArray())
                .contains("1, 5, 6, 7, 8"));
        assertTrue(Forms.open(tab(ring, "/dispatch/sheet?closed=L10")).text().contains("Перекрыты участки: L10"));
        String day = "?dailyM3=7000&areaM2=500&lowestM=1&highestM=4";
        assertTrue(Forms.open(tab(ring, "/schedule" + day)).text().contains("24:00"));
        assertTrue(PdfText.of(Portal.page(Roles.VIEWER)
                        .get(tab(ring, "/schedule/sheet.pdf" + day))
                        .asByteArray())
                .contains("24:00"));
        assertFalse(Forms.errorAt(Portal.page(Roles.VIEWER).get(tab(ring, "/schedule" + day + "&startM=9")), "startM")
                .isEmpty());
    }

    @Test
    void aRenamedNodeKeepsItsPipesAndAJoinedOneIsNotDeleted() {
        long copy = Fields.copy("Кольцо с правкой");
        Map<String, Double> before = flows(copy);
        String node = Forms.open(tab(copy, "/model"))
                .select("a:matchesOwn(^J$), a:matches(^J$)")
                .attr("href");
        String version =
                Forms.open(node + "/edit").select("input[name=version]").val();
        Forms.post(node + "/edit", "version", version, "intake", copy, "node", "<Камера>", "elevation_m", "200")
                .then()
                .statusCode(303);
        assertEquals(before.get("1"), flows(copy).get("1"), 1e-3);
        assertTrue(Forms.open(tab(copy, "")).select("figure svg").text().contains("<Камера>"));
        assertTrue(Forms.html(Portal.page(Roles.ENGINEER).get(node + "/delete"))
                .text()
                .contains("L11"));
    }

    @Test
    void aNeighboursDrawdownLowersTheFlow() {
        String name = "Кольцо с влиянием";
        long copy = Fields.copy(name);
        double aloneM3h = flows(copy, "running", "1").get("1");
        double togetherM3h = flows(copy, "running", "1,2").get("1");
        Forms.create(
                "interference",
                "well",
                Portal.wellId(name, "1"),
                "neighbour",
                Portal.wellId(name, "2"),
                "neighbour_flow_m3h",
                "70",
                "added_drawdown_m",
                "2");
        assertEquals(aloneM3h, flows(copy, "running", "1").get("1"), 1e-3);
        // The well's net curve falls by about 0.9 m for each m³/h.
        assertEquals(togetherM3h - 2.3, flows(copy, "running", "1,2").get("1"), 0.5);
    }

    @Test
    void aFouledMainShowsInTheLogsAndIsFitted() {
        String name = "Кольцо с журналом";
        long copy = Fields.copy(name);
        String main = "intake,pipe,from,to,length_m,diameter_mm,resistance_s2m6\n" + name + ",L11,J,T,587,400,";
        Fields.replace("field-pipes", main + "0.9");
        StringBuilder log = new StringBuilder("intake,well,time,flow_m3h,pressure_mpa\n");
        LocalDateTime time = LocalDateTime.of(2022, 12, 20, 0, 0);
        for (String running : List.of("1,2,3,4,5,6,7,8", "2,4", "1,2,3,4,8", "2,3,4,5,6,7")) {
            Map<String, Map<String, Object>> wells = new HashMap<>();
            Fields.ask(copy, "operating-point", "running", running)
                    .jsonPath()
                    .<Map<String, Object>>getList("wells")
                    .forEach(well -> wells.put((String) well.get("number"), well));
            for (int hour = 0; hour < 24; hour++) {
                time = time.plusHours(1);
                for (int number = 1; number <= 8; number++) {
                    Map<String, Object> well =
                            wells.getOrDefault("" + number, Map.of("flowM3h", 0, "pressureMpa", 0.25));
                    log.append(name + "," + number + "," + time + "," + well.get("flowM3h") + ","
                            + well.get("pressureMpa") + "\n");
                }
            }
        }
        Fields.replace("field-pipes", main + "0.223");
        Portal.importCsv("telemetry", log.toString()).then().statusCode(200);

        Document offered = Forms.open(tab(copy, "/logs?fit=true"));
        assertTrue(offered.select(".note.warn").text().contains("расходится"));
        assertEquals(1, offered.select("form[action$=/logs/fit]").size());
        Forms.post("/intakes/" + copy + "/field/logs/fit", "asOf", Fields.AS_OF)
                .then()
                .statusCode(303);
        Document fitted = Forms.open(tab(copy, "/logs"));
        assertEquals(8, fitted.select(".badge.good").size());
        String found = Forms.open(tab(copy, "/model"))
                .select("tr:contains(L11) td")
                .last()
                .text();
        assertEquals(
                0.9 / 0.223, Double.parseDouble(found.replaceFirst(".*× ", "").replace(',', '.')), 0.4);

        assertTrue(Fields.ask(copy, "dispatch", "demandM3h", "200").jsonPath().getDouble("againstLogs.savingKwh") > 0);
        assertTrue(Forms.open(tab(copy, "/dispatch")).text().contains("сэкономив"));
        Forms.post("/intakes/" + copy + "/field/logs/unfit").then().statusCode(303);
        assertFalse(Forms.open(tab(copy, "/logs")).select(".badge.warn").isEmpty());
    }

    @Test
    void aReplacementIsJudgedOnTheWholeField() {
        Fields.ring();
        String well = "/wells/" + Portal.wellId(Fields.RING, "2") + "/replacements?asOf=" + Fields.AS_OF;
        var answer = Portal.api(Roles.VIEWER).get("/api/v1" + well).jsonPath();
        assertEquals(answer.getList("items.model"), answer.getList("onWholeField.model"));
        assertEquals(63.633, answer.getDouble("onWholeField[0].change.flowBeforeM3h"), 0.1);
        double gainM3h = answer.getDouble("onWholeField[0].change.flowM3h") - 63.633;
        assertTrue(gainM3h * answer.getDouble("onWholeField[0].change.neighboursChangeM3h") < 0);
        assertTrue(Forms.open(well).text().contains("С учётом соседних скважин"));
    }

    @Test
    void aFileIsUploadedTiedAndRemovedInThePage() {
        String name = "Кольцо с файлом";
        long copy = Fields.copy(name);
        String model = "/intakes/" + copy + "/field/model";
        String file = Fields.ask(Fields.ring(), "network.inp").asString().replace(";well:", ";");
        var refused = Portal.page(Roles.ENGINEER)
                .multiPart("file", "bad.inp", file.replace("TCV", "PBV").getBytes(StandardCharsets.UTF_8))
                .post(model + "/file");
        assertTrue(Forms.html(refused).select(".note.bad").text().contains("Riser_Pump_1"));
        Portal.page(Roles.ENGINEER)
                .multiPart("file", "ring.inp", file.getBytes(StandardCharsets.UTF_8))
                .post(model + "/file")
                .then()
                .statusCode(303);
        long well = Portal.wellId(name, "3");
        assertEquals(
                422,
                Forms.post(model + "/ties", "well.Pump_1", well, "well.Pump_2", well)
                        .statusCode());
        Forms.post(model + "/ties", "well.Pump_1", well, "well.Pump_2", well, "takes.Pump_2", "nothing")
                .then()
                .statusCode(303);
        assertEquals(
                Set.of("3", "3 [Pump_2]"),
                flows(copy, "running", "3,3 [Pump_2]").keySet());
        assertTrue(Forms.html(Portal.page(Roles.ENGINEER).get("/wells/" + well + "/delete"))
                .text()
                .contains("EPANET"));
        assertEquals(file, Portal.page(Roles.VIEWER).get(model + "/original").asString());
        Forms.post(model + "/file/delete").then().statusCode(303);
        assertTrue(Forms.open("/intakes/" + copy + "/files").text().contains("ring.inp"));
    }

    @Test
    void moreWellsTakeNoMoreStatements() {
        String name = "Кольцо с ростом";
        long copy = Fields.copy(name);
        List<Long> before = statements(copy);
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("wells:intake,well,static_level_m,specific_yield_m3h_m", name + ",#,15,9");
        rows.put("pumps:pump,model", name + "-P#,SIM 65-65");
        rows.put(
                "installations:intake,well,pump,installed_on,riser_length_m,riser_diameter_mm",
                name + ",#," + name + "-P#,2022-01-01,45,100");
        rows.put("field-nodes:intake,node,elevation_m,well", name + ",N#,200,#");
        rows.put("field-pipes:intake,pipe,from,to,length_m,diameter_mm", name + ",L#,N#,J,300,200");
        rows.forEach((head, row) -> Portal.importCsv(
                head.substring(0, head.indexOf(':')),
                IntStream.rangeClosed(21, 30)
                        .mapToObj(number -> row.replace("#", "" + number))
                        .collect(Collectors.joining("\n", head.substring(head.indexOf(':') + 1) + "\n", "\n"))));
        assertEquals(before, statements(copy));
        assertTrue(Forms.open(tab(copy, "/dispatch?demandM3h=500"))
                .select(".note.good")
                .text()
                .contains("поиска"));
    }

    private List<Long> statements(long intake) {
        return Stream.of("", "/dispatch", "/logs", "/model")
                .map(part -> {
                    Forms.open(tab(intake, part));
                    long before = database.getStatistics().getPrepareStatementCount();
                    Forms.open(tab(intake, part));
                    return database.getStatistics().getPrepareStatementCount() - before;
                })
                .toList();
    }

    @Test
    void aFileIsSolvedWithoutBeingStored() {
        byte[] file = Fields.ask(Fields.ring(), "network.inp").asByteArray();
        assertTrue(Forms.open("/well-fields").text().contains(Fields.RING));
        var page = Portal.page(Roles.VIEWER).multiPart("file", "ring.inp", file).post("/well-fields");
        assertTrue(Forms.html(page).select("tr:contains(Pump_4)").text().contains("72,3"), page.asString());
    }
}
