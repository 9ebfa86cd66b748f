package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the samples of files as engineers save them, each against its folder's {@code expected.json}. */
@QuarkusTest
class AsSavedTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TestFactory
    Stream<DynamicTest> readsFilesAsTheyAreSaved() throws IOException {
        return casesOf("as-saved/");
    }

    @TestFactory
    Stream<DynamicTest> misreadsNothing() throws IOException {
        return casesOf("misread/");
    }

    private static Stream<DynamicTest> casesOf(String folder) throws IOException {
        Portal.importSample("petrovshchina");
        return JSON.readTree(TestFiles.sample(folder + "expected.json"))
                .valueStream()
                .map(expected -> {
                    String name = expected.get("file").asText();
                    byte[] file = TestFiles.sample(folder + name);
                    return DynamicTest.dynamicTest(name, () -> {
                        if (expected.has("flowsM3h")) {
                            assertFlows(name, file, expected.get("flowsM3h"));
                        } else {
                            assertImport(name, file, expected);
                        }
                    });
                });
    }

    private static void assertFlows(String name, byte[] file, JsonNode flows) {
        Response response = Portal.api(Roles.VIEWER).body(file).post("/api/v1/calculators/well-field");
        assertThat(response.statusCode()).as(name + ": " + response.asString()).isEqualTo(200);
        flows.properties()
                .forEach(pump -> assertThat(response.jsonPath()
                                .getDouble("pumps.find { it.id == '" + pump.getKey() + "' }.flowM3h"))
                        .as(name)
                        .isCloseTo(pump.getValue().asDouble(), withinPercentage(0.5)));
    }

    private static void assertImport(String name, byte[] file, JsonNode expected) throws IOException {
        Map<String, String> query = new HashMap<>(Map.of("dryRun", "true"));
        expected.get("query")
                .properties()
                .forEach(given -> query.put(given.getKey(), given.getValue().asText()));
        Response response = Calls.post(expected.get("kind").asText(), file, query);
        JsonNode answer = JSON.readTree(response.asByteArray());
        String about = name + ": " + answer;

        if (expected.has("noRowHas")) {
            assertThat(response.statusCode()).as(about).isIn(200, 422);
            assertThat(answer.path("rows")).as(about).noneMatch(row -> has(row, expected.get("noRowHas")));
            assertThat(answer.path(response.statusCode() == 200 ? "warnings" : "errors"))
                    .as(about)
                    .isNotEmpty();
            return;
        }
        boolean refused = Stream.of("errorRows", "errorNames", "refused").anyMatch(expected::has);
        assertThat(response.statusCode()).as(about).isEqualTo(refused ? 422 : 200);
        if (expected.has("rows")) {
            assertThat(answer.get("rows")).as(about).hasSameSizeAs(expected.get("rows"));
            for (int i = 0; i < expected.get("rows").size(); i++) {
                assertThat(has(answer.get("rows").get(i), expected.get("rows").get(i)))
                        .as("row %d of %s", i + 1, about)
                        .isTrue();
            }
        } else if (expected.has("errorRows")) {
            assertThat(answer.get("errors").findValues("row"))
                    .as(about)
                    .containsExactlyElementsOf(expected.get("errorRows"));
        } else if (expected.has("errorNames")) {
            assertThat(answer.get("errors")).as(about).hasSize(1);
            assertThat(answer.get("errors").toString())
                    .as(about)
                    .contains(expected.get("errorNames").asText());
        } else if (expected.has("warns")) {
            assertThat(answer.get("warnings")).as(about).isNotEmpty();
        }
    }

    /** Numbers agree within 0.1 %. */
    private static boolean has(JsonNode row, JsonNode cells) {
        return cells.properties().stream().allMatch(cell -> {
            JsonNode read = row.path(cell.getKey());
            double number = cell.getValue().asDouble();
            return cell.getValue().isNumber()
                    ? read.isNumber() && Math.abs(read.asDouble() - number) <= number / 1000
                    : read.equals(cell.getValue());
        });
    }
}
