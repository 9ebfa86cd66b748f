package napor.checks;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.StateCards;
import napor.condition.WellCondition;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/wells/{id:\\d+}/checks")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Checks")
public class ChecksApi {
    public record CheckList(List<WordedCheck> items, StateCards.StateJson state) {}

    /** The outcome is passed, failed or needs_data. Only a failed check has a remedy. */
    public record WordedCheck(
            String check,
            String outcome,
            List<String> details,
            List<String> missing,
            @Nullable String remedy) {}

    private final StateCards cards;
    private final Conditions conditions;
    private final Checks checks;
    private final Visitor visitor;

    ChecksApi(StateCards cards, Conditions conditions, Checks checks, Visitor visitor) {
        this.cards = cards;
        this.conditions = conditions;
        this.checks = checks;
        this.visitor = visitor;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The checks of the pump that is in the well")
    public CheckList list(@PathParam("id") long id, @QueryParam("asOf") @Nullable String asOf) {
        Texts texts = visitor.texts();
        WellCondition condition = conditions.of(Conditions.well(id), Today.asOf(asOf));
        return new CheckList(
                checks.ofWell(condition).all().stream()
                        .map(check -> new WordedCheck(
                                Typed.code(check.kind()),
                                Typed.code(check.outcome()),
                                check.details().stream().map(texts::of).toList(),
                                check.missing().stream().map(Datum::name).toList(),
                                check.failed() ? texts.of(check.kind().remedy()) : null))
                        .toList(),
                cards.json(condition));
    }
}
