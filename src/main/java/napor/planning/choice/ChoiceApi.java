package napor.planning.choice;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import napor.condition.Conditions;
import napor.energy.AssessedPeriod;
import napor.energy.pages.PeriodParameters;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/wells/{id:\\d+}/replacements")
@RolesAllowed(Roles.VIEWER)
public class ChoiceApi {
    private final Decisions decisions;
    private final Outcomes outcomes;
    private final WholeField wholeField;
    private final Visitor visitor;

    ChoiceApi(Decisions decisions, Outcomes outcomes, WholeField wholeField, Visitor visitor) {
        this.decisions = decisions;
        this.wholeField = wholeField;
        this.outcomes = outcomes;
        this.visitor = visitor;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The required duty and the pumps that suit it, best first, by default for the last four weeks with data")
    @Heavy(Heavy.Weight.BRIEF)
    public ReplacementsJson replacements(long id, @BeanParam PeriodParameters period) {
        AssessedPeriod asked = period.asked();
        DecidedWell well = decisions.of(Conditions.well(id), asked.to());
        WellChoice choice = decisions.choiceFor(well, asked);
        return ReplacementsJson.of(
                well, choice, wholeField.of(choice), outcomes.of(well).orElse(null), visitor.texts());
    }
}
