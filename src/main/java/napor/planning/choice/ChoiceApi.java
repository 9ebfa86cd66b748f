package napor.planning.choice;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import napor.condition.Conditions;
import napor.energy.Asked;
import napor.energy.pages.PeriodParameters;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class ChoiceApi {
    private final Verdicts verdicts;
    private final Choices choices;
    private final Outcomes outcomes;
    private final WholeField wholeField;
    private final Visitor visitor;

    ChoiceApi(Verdicts verdicts, Choices choices, Outcomes outcomes, WholeField wholeField, Visitor visitor) {
        this.wholeField = wholeField;
        this.verdicts = verdicts;
        this.choices = choices;
        this.outcomes = outcomes;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}/replacements")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The required duty and the pumps that suit it, best first, by default for the last four weeks with data")
    @Heavy(Heavy.Weight.BRIEF)
    public ReplacementsJson replacements(long id, @BeanParam PeriodParameters period) {
        Asked asked = period.asked();
        WellVerdict well = verdicts.of(Conditions.well(id), asked.to());
        WellChoice choice =
                choices.of(List.of(well), asked).stream().findFirst().orElse(null);
        return ReplacementsJson.of(
                choice, wholeField.of(choice), outcomes.of(well.condition()).orElse(null), visitor.texts());
    }
}
