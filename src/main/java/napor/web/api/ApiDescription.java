package napor.web.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import napor.web.pdf.Pdf;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem.HttpMethod;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Writes the API's conventions into every route of the OpenAPI document. It runs after the filters that add routes. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 0)
public final class ApiDescription implements OASFilter {
    public static final String ROOT = "/api/v1/";

    private static final String ERRORS = "Errors";
    private static final Set<String> DAYS = Set.of("asOf", "from", "to");
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("id", "The record's id"),
            Map.entry("asOf", "The day to answer for, by default today. Nothing dated later is used"),
            Map.entry("from", "The first day"),
            Map.entry("to", "The last day, which is included"),
            Map.entry("year", "A calendar year"),
            Map.entry("intake", "An intake's name"),
            Map.entry("well", "A well's number"),
            Map.entry("number", "A well's number"),
            Map.entry("page", "Counted from 1"),
            Map.entry("size", "Items on a page, up to 500"),
            Map.entry("encoding", "Of the file, where it is not told right: windows-1251, UTF-8 and others"),
            Map.entry("budget", "The most to spend, in the portal's currency"));
    private static final Map<String, String> REFUSALS = Map.of(
            "401", "The token, or the login and password, are missing or wrong",
            "403", "The user's role or the token's scope does not allow it",
            "404", "There is no such record among the user's intakes",
            "413", "The body is past a limit",
            "422", "Bad input: each error names its row and column, or its parameter",
            "503", "The portal cannot serve now; Retry-After says when to ask again");

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Paths paths = document.getPaths();
        // A token does not open pages, and they are no promise to programs.
        List.copyOf(paths.getPathItems().keySet()).stream()
                .filter(path -> !path.startsWith(ROOT))
                .forEach(paths::removePathItem);
        document.getComponents().addSchema(ERRORS, errors());
        paths.getPathItems()
                .forEach((path, item) -> item.getOperations().forEach((verb, route) -> complete(verb, path, route)));
    }

    private static void complete(HttpMethod verb, String path, Operation route) {
        if (route.getOperationId() == null) {
            route.setOperationId(name(verb, path));
        }
        List<Parameter> parameters = Objects.requireNonNullElse(route.getParameters(), List.of());
        parameters.forEach(ApiDescription::explain);
        APIResponses responses = route.getResponses();
        // The scanner's guess: a body that cannot be read gets 422.
        responses.removeAPIResponse("400");
        boolean takesBody = route.getRequestBody() != null;
        REFUSALS.keySet().stream()
                .sorted()
                .filter(status -> switch (status) {
                    case "403" -> route.getSecurity() != null;
                    case "404" -> path.contains("{");
                    case "413" -> takesBody;
                    case "422" -> takesBody || parameters.stream().anyMatch(each -> each.getIn() == Parameter.In.QUERY);
                    default -> true;
                })
                .forEach(status -> responses.addAPIResponse(
                        status, OASFactory.createAPIResponse().description(REFUSALS.get(status))));
        responses.getAPIResponses().forEach(ApiDescription::describeBody);
    }

    /** From the address, which is a promise, and not from a method's name, which is not: getWellsWear. */
    private static String name(HttpMethod verb, String path) {
        String words =
                path.substring(ROOT.length()).replaceAll("\\{(\\w+)}$", "by-$1").replaceAll("\\{\\w+}/", "");
        return verb.name().toLowerCase(Locale.ROOT)
                + Arrays.stream(words.split("\\W+", -1))
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining());
    }

    private static void explain(Parameter parameter) {
        if (parameter.getDescription() == null) {
            parameter.setDescription(MEANINGS.get(parameter.getName()));
        }
        if (DAYS.contains(parameter.getName())) {
            parameter.setSchema(Described.of(SchemaType.STRING).format("date"));
        }
    }

    private static void describeBody(String status, APIResponse response) {
        if (!status.startsWith("2")) {
            response.setContent(Described.body(OASFactory.createSchema().ref(ERRORS), "application/json"));
        } else if (response.getContent() != null && response.getContent().hasMediaType(Pdf.MEDIA_TYPE)) {
            response.getContent()
                    .addMediaType(Pdf.MEDIA_TYPE, OASFactory.createMediaType().schema(Described.file()));
        }
    }

    private static Schema errors() {
        Schema error = Described.of(SchemaType.OBJECT)
                .addProperty("row", Described.of(SchemaType.INTEGER).addType(SchemaType.NULL))
                .addProperty("column", Described.of(SchemaType.STRING).addType(SchemaType.NULL))
                .addProperty("message", Described.of(SchemaType.STRING))
                .required(List.of("row", "column", "message"));
        return Described.of(SchemaType.OBJECT)
                .addProperty("errors", Described.of(SchemaType.ARRAY).items(error))
                .addRequired("errors");
    }
}
