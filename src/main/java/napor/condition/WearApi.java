package napor.condition;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import napor.calc.Require;
import napor.calc.wear.Hours;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class WearApi {
    private static final double LONGEST_HOURS = 1_000_000;

    private final StateCards cards;
    private final Conditions conditions;
    private final Visitor visitor;

    WearApi(StateCards cards, Conditions conditions, Visitor visitor) {
        this.cards = cards;
        this.conditions = conditions;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}/wear")
    @Operation(summary = "The baseline of the well's latest pump, and its head loss by surveys and by logs")
    public WearJson wear(@RestPath long id, @RestQuery @Nullable String asOf) {
        WellCondition condition = conditions.of(Conditions.well(id), Today.asOf(asOf));
        return WearJson.of(condition, cards.json(condition), visitor.texts());
    }

    @GET
    @Path("wells/{id:\\d+}/forecast")
    @Operation(summary = "Head loss and H(Q) so many running hours (default 8,760) after the last measurement")
    public ForecastJson forecast(
            @RestPath long id,
            @Parameter(description = "Running hours after the last measurement") @RestQuery @Nullable
                    String runningHours,
            @RestQuery @Nullable String asOf) {
        double hours = Objects.requireNonNullElse(Typed.number("runningHours", runningHours), Hours.PER_YEAR);
        Require.between("runningHours", hours, 0, LONGEST_HOURS);
        WellCondition condition = conditions.of(Conditions.well(id), Today.asOf(asOf));
        return ForecastJson.of(condition, cards.json(condition), hours, visitor.texts());
    }
}
