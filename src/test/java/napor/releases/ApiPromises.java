package napor.releases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * An OpenAPI document as lines that a program may rely on: routes, parameters, fields, their types and their values. What a
 * request's body must meet is kept too, since asking more of it breaks a program as surely.
 */
final class ApiPromises {
    private final JsonNode document;
    private final Set<String> lines = new TreeSet<>();
    private final Map<Demand, Double> demands = new HashMap<>();

    /** A rule for the value at a place in a request. The greater its figure, the stricter it is. */
    private record Demand(String place, String rule) {}

    private ApiPromises(JsonNode document) {
        this.document = document;
    }

    /**
     * The lines of the older that the newer lacks, and what the newer asks of a request that the older did not. The names
     * of schemas and of path parameters are no promise.
     */
    static Set<String> broken(JsonNode older, JsonNode newer) {
        ApiPromises then = read(older);
        ApiPromises now = read(newer);
        Set<String> broken = new TreeSet<>(then.lines);
        broken.removeAll(now.lines);
        now.demands.forEach((demand, strictness) -> {
            if (then.lines.contains(demand.place())
                    && strictness > then.demands.getOrDefault(demand, Double.NEGATIVE_INFINITY)) {
                broken.add(demand.place() + " " + demand.rule());
            }
        });
        return broken;
    }

    static Set<String> of(JsonNode document) {
        return read(document).lines;
    }

    private static ApiPromises read(JsonNode document) {
        ApiPromises promises = new ApiPromises(document);
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(verb -> promises.addRoute(
                                verb.getKey() + " " + path.getKey().replaceAll("\\{[^/]*}", "{}"), verb.getValue())));
        return promises;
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
        if (place.contains(" takes ")) {
            addDemands(place, schema);
        }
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
        schema.path("enum")
                .valueStream()
                .filter(value -> !value.isNull())
                .forEach(value -> lines.add(place + " may be " + value.asText()));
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

    private void addDemands(String place, JsonNode schema) {
        schema.path("required").forEach(field -> demands.put(new Demand(place, "now needs " + field.asText()), 1.0));
        Map.of("minimum", 1, "minItems", 1, "maximum", -1, "maxItems", -1).forEach((limit, sign) -> {
            if (schema.has(limit)) {
                demands.put(
                        new Demand(place, "has a stricter " + limit),
                        sign * schema.get(limit).asDouble());
            }
        });
    }
}
