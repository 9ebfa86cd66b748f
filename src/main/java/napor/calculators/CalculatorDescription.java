package napor.calculators;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Objects;
import java.util.regex.Pattern;
import napor.web.Language;
import napor.web.Texts;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Gives each calculator a path of its own in the OpenAPI document, beside the one route that serves them all. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class CalculatorDescription implements OASFilter {
    private static final String ROUTE = "/api/v1/calculators/";
    private static final Pattern WORD_START = Pattern.compile("(?:^|-)(.)");

    /** The document is made with the build, which knows neither the reader's language nor the administrator's currency. */
    private static final String CURRENCY = "currency";

    private final Texts texts = Texts.in(Language.EN);

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Operation general = Objects.requireNonNull(document.getPaths().getPathItem(ROUTE + "{name}"))
                .getPOST();
        Components components = document.getComponents();
        Schemas plain = new Schemas(new Quantities("", texts, CURRENCY));
        Schema working = named(components, "CalculatorWorking", plain.ofAnswer(CalculatorApi.Explanation.class));
        for (Calculator<?, ?> calculator : Calculators.ALL) {
            Schemas schemas = new Schemas(new Quantities(calculator.name(), texts, CURRENCY));
            String name = WORD_START
                    .matcher(calculator.name())
                    .replaceAll(start -> start.group(1).toUpperCase(Language.EN.locale()));
            Schema input = named(components, name + "Input", schemas.ofInputs(calculator.formula()));
            Schema result = named(components, name + "Result", schemas.ofAnswer(calculator.result()));
            APIResponses responses = OASFactory.createAPIResponses();
            general.getResponses().getAPIResponses().forEach(responses::addAPIResponse);
            responses.addAPIResponse(
                    "200",
                    OASFactory.createAPIResponse()
                            .description("The results, with the working")
                            .content(json(typed(
                                    OASFactory.createSchema().addAllOf(result).addAllOf(working)))));
            Operation own = OASFactory.createOperation()
                    .operationId("calculate" + name)
                    .summary(texts.of(calculator.title()))
                    .description(
                            texts.of(calculator.about()) + " " + texts.of("calculator.sourceIs", calculator.source()))
                    .tags(general.getTags())
                    .security(general.getSecurity())
                    .requestBody(OASFactory.createRequestBody()
                            .required(true)
                            .content(json(typed(input).example(Calculators.exampleOf(calculator)))))
                    .responses(responses);
            document.getPaths()
                    .addPathItem(
                            ROUTE + calculator.name(),
                            OASFactory.createPathItem().POST(own));
        }
    }

    /** Adds the schema to the document, and gives a reference to it. */
    private static Schema named(Components components, String name, Schema schema) {
        if (components.getSchemas().containsKey(name)) {
            throw new IllegalStateException("The OpenAPI document already has a schema named " + name);
        }
        components.addSchema(name, schema);
        return OASFactory.createSchema().ref(name);
    }

    private static MediaType typed(Schema schema) {
        return OASFactory.createMediaType().schema(schema);
    }

    private static Content json(MediaType body) {
        return OASFactory.createContent().addMediaType("application/json", body);
    }
}
