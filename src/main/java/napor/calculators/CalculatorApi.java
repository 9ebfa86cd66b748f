package napor.calculators;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.calc.working.Finding;
import napor.calc.working.Parameter;
import napor.calc.working.Solution;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.Visitor;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The calculators as JSON. A calculation stores nothing, so every role may ask for one. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Calculators")
public class CalculatorApi {
    /** It reads NaN so that the refusal can name the field. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .build();

    private static final int LARGEST_BODY = 1 << 20;

    public record CalculatorList(List<Described> items, int total) {}

    public record Described(
            String name,
            String title,
            String about,
            String source,
            List<DescribedInput> inputs,
            Map<String, Object> example) {}

    /** The members are those of a group, or of each row of a list. */
    public record DescribedInput(
            String name,
            String label,
            String type,
            boolean list,
            boolean required,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable Object usual,
            List<String> choices,
            List<DescribedInput> members) {}

    record WorkedStep(
            String part, String name, String label, String formula, String numbers, double value, String unit) {}

    record WordedFinding(Finding.Tone tone, String message) {}

    /** What every answer holds beside its calculator's results. */
    record Explanation(List<WordedFinding> findings, List<WorkedStep> steps, List<String> assumed, String source) {}

    private final Calculations calculations;
    private final Visitor visitor;

    CalculatorApi(Calculations calculations, Visitor visitor) {
        this.calculations = calculations;
        this.visitor = visitor;
    }

    @GET
    @Path("calculators")
    @Operation(summary = "Every calculator, with its inputs, their ranges and an example")
    public CalculatorList list() {
        Quantities any = calculations.wordsOf(Calculators.BENCH_ACCEPTANCE);
        Texts texts = any.texts();
        List<Described> items = Calculators.ALL.stream()
                .map(each -> new Described(
                        each.name(),
                        texts.of(each.title()),
                        texts.of(each.about()),
                        texts.of(each.source()),
                        describe(Parameter.allOf(each.formula()), new Quantities(each.name(), texts, any.currency())),
                        Calculators.exampleOf(each)))
                .toList();
        return new CalculatorList(items, items.size());
    }

    @POST
    @Path("calculators/{name}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Runs a calculator",
            description =
                    "Gives its results by name, with findings, steps, assumed and source. Each calculator is described under its own path.")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    @org.eclipse.microprofile.openapi.annotations.parameters.Parameter(
            name = "name",
            description = "As the list gives it")
    public ObjectNode run(@PathParam("name") String name, InputStream body) throws IOException {
        Calculator<?, ?> calculator = Calculators.named(name);
        Calculation<?, ?> calculation = calculations.run(calculator, read(body));
        Quantities words = calculations.wordsOf(calculator);
        Texts texts = visitor.texts();
        Solution<?> solution = calculation.solution();
        List<WorkedStep> steps = solution.parts().stream()
                .flatMap(part -> part.steps().stream()
                        .map(step -> new WorkedStep(
                                texts.of(part.heading()),
                                step.name(),
                                texts.of(words.name(step.name())),
                                words.symbols(step),
                                words.numbers(step),
                                step.value(),
                                words.unit(step.name()))))
                .toList();
        ObjectNode answer = JSON.valueToTree(solution.result());
        List<WordedFinding> findings = solution.findings().stream()
                .map(each -> new WordedFinding(each.tone(), texts.of(each.message())))
                .toList();
        ObjectNode explanation = JSON.valueToTree(
                new Explanation(findings, steps, calculation.assumed(), texts.of(calculator.source())));
        return answer.setAll(explanation);
    }

    private static Map<String, Object> read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(LARGEST_BODY + 1);
        if (bytes.length > LARGEST_BODY) {
            throw Refusal.of(Refusal.TOO_LARGE, Message.of("calculator.bodyTooLarge", LARGEST_BODY >> 20));
        }
        try {
            Map<String, Object> values = JSON.readValue(bytes, new TypeReference<>() {});
            return values == null ? Map.of() : values;
        } catch (IOException unreadable) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("error.json"));
        }
    }

    private static List<DescribedInput> describe(List<Parameter> parameters, Quantities words) {
        List<DescribedInput> inputs = new ArrayList<>();
        for (Parameter each : parameters) {
            boolean numeric = each.kind().isNumeric();
            if (!each.given().lookedUp()) {
                inputs.add(new DescribedInput(
                        each.name(),
                        words.texts().of(words.label(each.name())),
                        Typed.code(each.kind()),
                        each.list(),
                        each.required(),
                        numeric ? (Double) each.spec().range().min() : null,
                        numeric ? (Double) each.spec().range().max() : null,
                        each.usual() instanceof Enum<?> constant ? Typed.code(constant) : each.usual(),
                        each.kind() == ValueKind.CHOICE
                                ? Stream.of(each.constants()).map(Typed::code).toList()
                                : List.of(),
                        describe(each.members(), words)));
            }
        }
        return inputs;
    }
}
