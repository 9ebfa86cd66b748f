package napor.condition.diagnosis;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.diagnosis.Cause;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.FlowSplit;
import napor.condition.Conditions;
import napor.condition.StateCards;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Visitor;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/wells/{id:\\d+}/diagnosis")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class DiagnosisApi {
    public record CauseShare(String cause, double lostFlowM3h) {}

    /** The main cause is {@code none} if the flow has hardly fallen, and null if the data cannot tell.
     * Where a converter follows the demand, the start and lost flows are those at rated speed. */
    public record DiagnosisJson(
            @Nullable String mainCause,
            List<CauseShare> causes,
            @Nullable Double startFlowM3h,
            @Nullable Double flowM3h,
            @Nullable Double lostFlowM3h,
            @Nullable Double specificYieldFallPct,
            String summary,
            List<String> advice,
            List<String> notes,
            StateCards.StateJson state) {}

    private final StateCards cards;
    private final Conditions conditions;
    private final Visitor visitor;

    DiagnosisApi(StateCards cards, Conditions conditions, Visitor visitor) {
        this.cards = cards;
        this.conditions = conditions;
        this.visitor = visitor;
    }

    @GET
    @Operation(summary = "The flow lost since the pump went in, shared among its causes")
    public DiagnosisJson diagnosis(@RestPath long id, @RestQuery @Nullable String asOf) {
        Diagnosis diagnosis = Diagnosis.of(conditions.of(Conditions.well(id), Today.asOf(asOf)));
        Texts texts = visitor.texts();
        String summary = texts.of(diagnosis.summary());
        List<String> advice = diagnosis.advice().stream().map(texts::of).toList();
        Double fallPct = diagnosis.yields().fallPct();
        Comparison comparison = diagnosis.comparison();
        StateCards.StateJson state = cards.json(diagnosis.condition());
        if (comparison == null) {
            return new DiagnosisJson(
                    null, List.of(), null, state.flowM3h(), null, fallPct, summary, advice, List.of(), state);
        }
        FlowSplit split = comparison.split();
        Cause main = diagnosis.mainCause();
        return new DiagnosisJson(
                main == null ? "none" : main.code(),
                split.shares().stream()
                        .map(share -> new CauseShare(share.cause().code(), share.lostFlowM3h()))
                        .toList(),
                split.thenFlowM3h(),
                state.flowM3h(),
                split.lostFlowM3h(),
                fallPct,
                summary,
                advice,
                Stream.concat(Stream.of(comparison.basis()), comparison.notes().stream())
                        .map(texts::of)
                        .toList(),
                state);
    }
}
