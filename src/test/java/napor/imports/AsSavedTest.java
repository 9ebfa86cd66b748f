package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import napor.testing.Portal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AsSavedTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bench-form.xlsx",
                "bench-1251.csv",
                "bench-sideways.xls",
                "survey-airline.txt",
                "hours-by-month.xlsx",
                "survey-no-unit.csv",
                "survey-typo.csv",
                "bench-wrong-unit.csv",
                "log-split-time.csv"
            })
    void givesWhatIsExpected(String file) throws IOException {
        Portal.importSample("petrovshchina");
        JsonNode expected = JSON.readTree(TestFiles.sample("as-saved/expected.json"))
                .valueStream()
                .filter(each -> each.get("file").asText().equals(file))
                .findFirst()
                .orElseThrow();
        Map<String, String> query = new HashMap<>(Map.of("dryRun", "true"));
        expected.get("query")
                .properties()
                .forEach(given -> query.put(given.getKey(), given.getValue().asText()));

        Response response = Calls.post(expected.get("kind").asText(), TestFiles.sample("as-saved/" + file), query);

        JsonNode answer = JSON.readTree(response.asByteArray());
        boolean refused = expected.has("errorRows") || expected.has("errorNames");
        assertThat(response.statusCode()).as(answer.toString()).isEqualTo(refused ? 422 : 200);
        if (expected.has("rows")) {
            assertRows(answer.get("rows"), expected.get("rows"));
        } else if (expected.has("errorRows")) {
            assertThat(answer.get("errors").findValues("row")).containsExactlyElementsOf(expected.get("errorRows"));
        } else if (expected.has("errorNames")) {
            assertThat(answer.get("errors").findValuesAsText("column"))
                    .containsExactly(expected.get("errorNames").asText());
        } else {
            assertThat(answer.get("warnings").toString()).contains("л/с");
        }
    }

    private static void assertRows(JsonNode rows, JsonNode expected) {
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < rows.size(); i++) {
            for (Map.Entry<String, JsonNode> cell : expected.get(i).properties()) {
                JsonNode read = rows.get(i).get(cell.getKey());
                if (cell.getValue().isNumber()) {
                    assertThat(read.isNumber()).as(cell.getKey()).isTrue();
                    assertThat(read.asDouble())
                            .isCloseTo(
                                    cell.getValue().asDouble(),
                                    within(cell.getValue().asDouble() / 1000));
                } else {
                    assertThat(read).isEqualTo(cell.getValue());
                }
            }
        }
    }
}
