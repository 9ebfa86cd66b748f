package napor.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import napor.web.Roles;
import napor.wellfield.Fields;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiDescriptionTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String RING = "Кольцевой";
    private static final String IMPORTS = "/api/v1/imports/{kindOrId}";
    private static final Map<String, String> REQUIRED =
            Map.of("demandM3h", "50", "dailyM3", "1500", "areaM2", "300", "lowestM", "1", "highestM", "5");

    private record Answer(String call, JsonNode schema, JsonNode body) {}

    private JsonNode document;

    @BeforeEach
    void read() throws IOException {
        document = JSON.readTree(
                Portal.api(Roles.VIEWER).get("/q/openapi?format=json").asString());
    }

    @Test
    void anOutsideValidatorPassesItAndWouldFailAResponseWithNoDescription() throws Exception {
        assertThat(faults(document, List.of())).isEmpty();

        ((ObjectNode) route("post", IMPORTS).at("/responses/202")).remove("description");
        assertThat(faults(document, List.of())).contains("description");
    }

    @Test
    void everyRouteAndParameterIsExplained() {
        List<String> names = new ArrayList<>();
        List<String> unexplained = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, route) -> {
                    names.add(route.path("operationId").asText());
                    if (!route.has("summary")) {
                        unexplained.add(verb + " " + path + " needs an @Operation");
                    }
                    route.path("parameters")
                            .valueStream()
                            .filter(parameter -> !parameter.has("description"))
                            .forEach(parameter ->
                                    unexplained.add(path + " needs a @Parameter for " + parameter.get("name")));
                    route.get("responses")
                            .forEachEntry((status, response) -> response.path("content")
                                    .forEachEntry((type, body) -> {
                                        if (body.path("schema").isEmpty()) {
                                            unexplained.add(
                                                    verb + " " + path + " needs a schema for " + status + " " + type);
                                        }
                                    }));
                }));

        assertThat(unexplained).isEmpty();
        assertThat(names).doesNotHaveDuplicates().doesNotContain("").contains("getWellsWear");
        assertThat(document.get("paths")
                        .propertyStream()
                        .map(path -> path.getKey().replaceAll("\\{\\w+}", "{}")))
                .doesNotHaveDuplicates();
    }

    @Test
    void routesThatReadTheirQueryWholeDeclareIt() {
        assertThat(parameters("get", "/api/v1/intakes/{id}/operating-point")).contains("running", "asOf", "closed");
        assertThat(parameters("get", "/api/v1/intakes/{id}/network.inp")).contains("running", "asOf");
        assertThat(parameters("get", "/api/v1/intakes/{id}/dispatch")).contains("demandM3h", "mustRun", "mustNotRun");
        assertThat(parameters("get", "/api/v1/intakes/{id}/schedule")).contains("dailyM3", "areaM2", "hourly");
        assertThat(parameters("post", IMPORTS)).contains("dryRun", "async", "onConflict", "intake", "well");
        assertThat(route("post", IMPORTS).at("/parameters/0/schema/enum"))
                .extracting(JsonNode::asText)
                .contains("wells", "surveys", "telemetry");
    }

    /** Each is asked with only what is declared as required: of a well with readings, a bare one, and one that is not there. */
    @Test
    void realAnswersAreAsDescribed() throws Exception {
        long intake = Fields.ring();
        Portal.importCsv("wells", "intake,well\nОписанный,1");
        List<Long> wells = List.of(Portal.wellId(RING, "1"), Portal.wellId("Описанный", "1"), 0L);
        List<Answer> answers = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            JsonNode route = path.getValue().path("get");
            if (route.isMissingNode() || path.getKey().equals(IMPORTS)) {
                continue;
            }
            List<Long> ids = path.getKey().contains("/wells/") ? wells : List.of(intake);
            for (long id : ids) {
                String address = path.getKey().replace("{id}", "" + id).replace("{kind}", "wells");
                Response answer =
                        Portal.api(Roles.ADMIN).queryParams(required(route)).get(address);
                if (id == ids.get(0)) {
                    assertThat(answer.statusCode())
                            .as(address + answer.asString())
                            .isEqualTo(200);
                }
                check(address, route, answer, answers);
            }
        }
        for (String query : List.of("?dryRun=true", "", "?onConflict=never")) {
            Response answer = Portal.api(Roles.ENGINEER)
                    .body("intake,well\nОписанный,2".getBytes(StandardCharsets.UTF_8))
                    .post("/api/v1/imports/wells" + query);
            check("import" + query, route("post", IMPORTS), answer, answers);
        }
        JsonNode export = route("get", "/api/v1/exports/{kind}");
        check("xlsx", export, Portal.api(Roles.VIEWER).get("/api/v1/exports/pumps?format=xlsx"), answers);
        check("no token", export, Portal.nobody().get("/api/v1/exports/pumps"), answers);

        assertThat(answers).hasSizeGreaterThan(30);
        assertThat(faults(document, answers)).isEmpty();
        Answer wrong = new Answer("wrong", answers.get(0).schema(), JSON.createArrayNode());
        assertThat(faults(document, List.of(wrong))).contains("must be object");
    }

    private static Map<String, String> required(JsonNode route) {
        Map<String, String> query = new LinkedHashMap<>();
        for (JsonNode parameter : route.path("parameters")) {
            String name = parameter.get("name").asText();
            if (name.equals("intake")) {
                query.put(name, RING);
            } else if (parameter.path("required").asBoolean() && REQUIRED.containsKey(name)) {
                query.put(name, REQUIRED.get(name));
            }
        }
        return query;
    }

    private static void check(String call, JsonNode route, Response answer, List<Answer> answers) throws IOException {
        String type = answer.contentType().replaceFirst(";.*", "");
        JsonNode declared =
                route.path("responses").path("" + answer.statusCode()).path("content");
        assertThat(declared.has(type))
                .as("%s answers %d %s", call, answer.statusCode(), type)
                .isTrue();
        if (type.equals("application/json")) {
            answers.add(new Answer(call, declared.get(type).get("schema"), JSON.readTree(answer.asByteArray())));
        }
    }

    private JsonNode route(String verb, String path) {
        return document.get("paths").path(path).path(verb);
    }

    private List<String> parameters(String verb, String path) {
        return route(verb, path).path("parameters").findValuesAsText("name");
    }

    private static String faults(JsonNode document, List<Answer> answers) throws Exception {
        Prerequisites.required(
                Optional.of(Path.of("node_modules/@readme/openapi-parser")).filter(Files::exists),
                "the OpenAPI validator (npm install)");
        Path documentFile = Files.write(Path.of("target/openapi.json"), JSON.writeValueAsBytes(document));
        Path answersFile = Files.write(Path.of("target/openapi-answers.json"), JSON.writeValueAsBytes(answers));
        Process node = new ProcessBuilder(
                        Prerequisites.node().toString(),
                        "src/test/resources/openapi/validate.mjs",
                        documentFile.toString(),
                        answersFile.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(node.waitFor()).as(printed).isZero();
        return printed;
    }
}
