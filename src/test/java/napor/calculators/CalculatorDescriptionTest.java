package napor.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A script written from the OpenAPI document alone gets what it was told. */
@QuarkusTest
class CalculatorDescriptionTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String BODY = "/content/application~1json";

    private JsonNode document;

    @BeforeEach
    void readDocument() throws IOException {
        document = JSON.readTree(
                Portal.api(Roles.VIEWER).get("/q/openapi?format=json").asString());
    }

    @Test
    void anInputHasItsTypeRangeUnitAndUsualValue() throws IOException {
        JsonNode cable = resolved(operation("cable").at("/requestBody" + BODY + "/schema"));

        assertThat(cable.get("required"))
                .extracting(JsonNode::asText)
                .containsExactly("currentA", "voltageV", "powerFactor", "lengthM");
        assertThat(cable.at("/properties/voltageDropPct")).isEqualTo(JSON.readTree("""
                {"type": "number", "format": "double", "minimum": 0.1, "maximum": 15, "default": 3,
                 "description": "Voltage drop, %. The most allowed"}"""));
        assertThat(cable.at("/properties/conductor/enum"))
                .extracting(JsonNode::asText)
                .containsExactly("copper", "aluminium");
        assertThat(operation("cable").get("security")).isNotEmpty();
        assertThat(document.at("/components/schemas/BenchAcceptanceInput/properties")
                        .has("tolerances"))
                .isFalse();
    }

    @Test
    void eachExampleItsAnswerAndARefusalAreAsDescribed() throws IOException {
        for (Calculator<?, ?> calculator : Calculators.ALL) {
            String name = calculator.name();
            JsonNode operation = operation(name);
            JsonNode example = operation.at("/requestBody" + BODY + "/example");

            assertFits(name, example, operation.at("/requestBody" + BODY + "/schema"));
            assertFits(
                    name,
                    JSON.readTree(post(name, example).asString()),
                    operation.at("/responses/200" + BODY + "/schema"));
            assertFits(
                    name,
                    JSON.readTree(post(name, JSON.createObjectNode()).asString()),
                    operation.at("/responses/422" + BODY + "/schema"));
        }
    }

    @Test
    void whatIsDescribedAsRequiredOrOutOfRangeIsRefused() {
        for (Calculator<?, ?> calculator : Calculators.ALL) {
            JsonNode body = operation(calculator.name()).at("/requestBody" + BODY);
            JsonNode schema = resolved(body.get("schema"));
            for (JsonNode field : schema.path("required")) {
                ObjectNode values = body.get("example").deepCopy();
                assertRefused(calculator, values.without(field.asText()), field.asText());
            }
            for (Map.Entry<String, JsonNode> field : schema.get("properties").properties()) {
                if (field.getValue().has("maximum")) {
                    ObjectNode values = body.get("example").deepCopy();
                    assertRefused(
                            calculator,
                            values.put(
                                    field.getKey(),
                                    field.getValue().get("maximum").asDouble() + 1),
                            field.getKey());
                }
            }
        }
    }

    private void assertFits(String path, JsonNode value, JsonNode reference) {
        JsonNode schema = resolved(reference);
        JsonNode type = schema.get("type");
        List<String> types =
                type.isArray() ? type.valueStream().map(JsonNode::asText).toList() : List.of(type.asText());
        String actual = value.isIntegralNumber() && types.contains("integer")
                ? "integer"
                : value.getNodeType().name();
        assertThat(types).as(path).anyMatch(actual::equalsIgnoreCase);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(path).contains(value);
        } else if (value.isArray()) {
            value.forEach(item -> assertFits(path + "[]", item, schema.get("items")));
        } else if (value.isObject()) {
            assertThat(schema.path("required")).as(path).allMatch(field -> value.has(field.asText()));
            value.properties().forEach(field -> {
                assertThat(schema.get("properties").has(field.getKey()))
                        .as(path + "." + field.getKey())
                        .isTrue();
                assertFits(
                        path + "." + field.getKey(),
                        field.getValue(),
                        schema.get("properties").get(field.getKey()));
            });
        }
    }

    /** Follows a reference, and joins the parts of an {@code allOf}, which must share no field. */
    private JsonNode resolved(JsonNode schema) {
        if (!schema.has("allOf")) {
            return schema.has("$ref") ? document.at(schema.get("$ref").asText().substring(1)) : schema;
        }
        ObjectNode joined = JSON.createObjectNode().put("type", "object");
        for (JsonNode part : schema.get("allOf")) {
            resolved(part).get("required").forEach(joined.withArray("required")::add);
            resolved(part)
                    .get("properties")
                    .properties()
                    .forEach(field -> joined.withObject("/properties").set(field.getKey(), field.getValue()));
        }
        assertThat(joined.get("required")).doesNotHaveDuplicates();
        return joined;
    }

    private JsonNode operation(String name) {
        return document.get("paths").get("/api/v1/calculators/" + name).get("post");
    }

    private static void assertRefused(Calculator<?, ?> calculator, JsonNode values, String field) {
        assertThat(post(calculator.name(), values)
                        .then()
                        .statusCode(422)
                        .extract()
                        .jsonPath()
                        .getList("errors.column", String.class))
                .as(calculator.name())
                .contains(field);
    }

    private static Response post(String name, JsonNode body) {
        return Portal.api(Roles.VIEWER)
                .contentType("application/json")
                .body(body.toString())
                .post("/api/v1/calculators/" + name);
    }
}
