package napor.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalculatorApiTest {
    private final ObjectMapper json = new ObjectMapper();

    @Test
    void everyWorkedCaseHolds() throws IOException {
        JsonNode cases = json.readTree(getClass().getResourceAsStream("/samples/calculators.json"));

        assertThat(cases).hasSize(17);
        for (JsonNode each : cases) {
            String name = each.get("calculator").asText();
            JsonNode answer = json.readTree(post(name, each.get("input").toString())
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString());
            assertHolds(
                    name, each.get("expected"), answer, each.get("tolerancePct").asDouble());
        }
    }

    @Test
    void everyListedCalculatorRunsItsOwnExample() throws IOException {
        JsonNode items = json.readTree(
                        Portal.api(Roles.VIEWER).get("/api/v1/calculators").asString())
                .get("items");

        assertThat(items).hasSameSizeAs(Calculators.ALL);
        for (JsonNode each : items) {
            JsonNode answer = json.readTree(
                    post(each.get("name").asText(), each.get("example").toString())
                            .then()
                            .statusCode(200)
                            .extract()
                            .asString());
            assertThat(answer.get("steps")).isNotEmpty();
            assertThat(answer.get("findings")).isNotEmpty();
        }
    }

    @Test
    void everyBadInputIsNamedAtOnce() {
        post(
                        "cable",
                        "{\"currentA\": 0, \"voltageV\": -400, \"lengthM\": 1e999, \"voltageDropPct\": NaN, \"lenghtM\": 5}")
                .then()
                .statusCode(422)
                .body(
                        "errors.column",
                        hasItems("currentA", "voltageV", "powerFactor", "lengthM", "voltageDropPct", "lenghtM"));
        post("bench-acceptance", "{\"grade\": \"9Z\"}")
                .then()
                .statusCode(422)
                .body("errors[0].column", equalTo("grade"))
                .body("errors[0].message", containsString("2B"));
        post("generator", "{}").then().statusCode(422).body("errors.column", hasItem("motorPowerKw"));
    }

    @Test
    void whatIsNoCalculationIsRefusedPlainly() {
        for (String body : List.of("", "[1]", "{\"a\"", "null", "{} {}")) {
            post("generator", body).then().statusCode(422);
        }
        post("generator", " ".repeat(1 << 20) + "{}").then().statusCode(413);
        post("perpetual-motion", "{}").then().statusCode(404);
        Portal.nobody()
                .contentType("application/json")
                .body("{}")
                .post("/api/v1/calculators/generator")
                .then()
                .statusCode(401);
    }

    @Test
    void aGradeIsFoundHoweverItIsSpelt() throws IOException {
        Map<String, Object> values = Calculators.exampleOf(Calculators.BENCH_ACCEPTANCE);
        Map<Object, Boolean> accepted = Map.of("2в", true, "Annex A", true, "2 (1999)", true, 1, false, "2u", false);
        for (var grade : accepted.entrySet()) {
            values.put("grade", grade.getKey());
            post("bench-acceptance", json.writeValueAsString(values))
                    .then()
                    .body("accepted", equalTo(grade.getValue()));
        }
    }

    private static void assertHolds(String path, JsonNode expected, JsonNode actual, double tolerancePct) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> assertHolds(
                            path + "." + field.getKey(), field.getValue(), actual.path(field.getKey()), tolerancePct));
        } else if (expected.isNumber()) {
            assertThat(actual.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(expected.asDouble(), withinPercentage(tolerancePct));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    private static Response post(String name, String body) {
        return Portal.api(Roles.VIEWER)
                .contentType("application/json")
                .body(body)
                .post("/api/v1/calculators/" + name);
    }
}
