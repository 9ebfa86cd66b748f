package napor.releases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** An OpenAPI document as lines that a program may rely on: routes, parameters, fields, their types and their values. */
final class ApiPromises {
    private final JsonNode document;
    private final Set<String> lines = new TreeSet<>();

    private ApiPromises(JsonNode document) {
        this.document = document;
    }

    /** The lines of the older that the newer lacks. The names of schemas and of path parameters are no promise. */
    static Set<String> broken(JsonNode older, JsonNode newer) {
        Set<String> broken = of(older);
        broken.removeAll(of(newer));
        return broken;
    }

    static Set<String> of(JsonNode document) {
        ApiPromises promises = new ApiPromises(document);
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(verb -> promises.addRoute(
                                verb.getKey() + " " + path.getKey().replaceAll("\\{[^/]*}", "{}"), verb.getValue())));
        return promises.lines;
    }

    private void addRoute(String route, JsonNode operation) {
        lines.add(route);
        for (JsonNode parameter : operation.path("parameters")) {
            if (!parameter.path("in").asText().equals("path")) {
                addSchema(route + " ?" + parameter.path("name").asText(), parameter.path("schema"), List.of());
            }
        }
        addContent(route + " takes", operation.path("requestBody"));
        operation.path("responses").properties().stream()
                .filter(response -> response.getKey().startsWith("2"))
                .forEach(response -> addContent(route + " " + response.getKey(), response.getValue()));
    }

    private void addContent(String place, JsonNode body) {
        body.path("content")
                .properties()
                .forEach(type -> addSchema(
                        place + " " + type.getKey() + " $", type.getValue().path("schema"), List.of()));
    }

    private void addSchema(String place, JsonNode schema, List<String> within) {
        lines.add(place);
        String reference = schema.path("$ref").asText();
        if (!reference.isEmpty() && !within.contains(reference)) {
            List<String> deeper = new ArrayList<>(within);
            deeper.add(reference);
            addSchema(place, document.at(reference.substring(1)), deeper);
        }
        JsonNode types = schema.path("type");
        for (JsonNode type : types.isTextual() ? List.of(types) : types) {
            if (!type.asText().equals("null")) {
                lines.add(place + " is " + type.asText());
            }
        }
        schema.path("enum").forEach(value -> lines.add(place + " may be " + value.asText()));
        schema.path("properties")
                .properties()
                .forEach(field -> addSchema(place + "." + field.getKey(), field.getValue(), within));
        for (String inner : List.of("items", "additionalProperties")) {
            if (schema.path(inner).isObject()) {
                addSchema(place + "[]", schema.path(inner), within);
            }
        }
        for (String choice : List.of("allOf", "anyOf", "oneOf")) {
            schema.path(choice).forEach(each -> addSchema(place, each, within));
        }
    }
}
