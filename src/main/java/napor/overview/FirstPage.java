package napor.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnoses;
import napor.energy.FleetEnergy;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Roles.VIEWER)
public class FirstPage {
    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance first(Overview fleet, LocalDate asOf);
    }

    private final Verdicts verdicts;
    private final FleetEnergy energy;
    private final Diagnoses diagnoses;
    private final Visitor visitor;

    FirstPage(Verdicts verdicts, FleetEnergy energy, Diagnoses diagnoses, Visitor visitor) {
        this.verdicts = verdicts;
        this.energy = energy;
        this.diagnoses = diagnoses;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.FLEET, 10, "fleet.overview", "/");
    }

    @GET
    public Response show(@RestQuery @Nullable String asOf) {
        LocalDate day = Today.asOf(asOf);
        List<WellVerdict> wells = verdicts.of(Conditions.allWells(), day);
        List<WellCondition> conditions =
                wells.stream().map(WellVerdict::condition).toList();
        Overview fleet = new Overview(
                wells, energy.of(conditions), diagnoses.of(conditions), Typed.date("asOf", asOf), visitor.texts());
        return Html.ok(Templates.first(fleet, day));
    }
}
