package napor.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.energy.EnergySettings;
import napor.planning.jobs.Job;
import napor.settings.Settings;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Roles.VIEWER)
public class FirstPage {
    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance first(Overview fleet, boolean hasWells, LocalDate asOf);
    }

    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final Settings settings;
    private final WellChanges changes;
    private final Visitor visitor;

    FirstPage(FleetWells fleet, FleetSummaries summaries, Settings settings, Visitor visitor, WellChanges changes) {
        this.changes = changes;
        this.fleet = fleet;
        this.summaries = summaries;
        this.settings = settings;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.OVERVIEW, 10, "fleet.overview", "/");
    }

    @GET
    @Heavy(Heavy.Weight.FLEET)
    public Response show(@RestQuery @Nullable String asOf) {
        LocalDate day = Today.asOf(asOf);
        Edition edition = Edition.of(day);
        SummaryList wells = summaries.of(edition, WellQuery.visible().inService());
        String open = Job.OPEN_AFTER + " and asOf <= ?1 and (action is null or action not in (KEEP, MEASURE))";
        Overview overview = new Overview(
                wells,
                new Overview.OpenJobs(
                        Job.count(open, day), Job.count(open + " and month < ?2", day, YearMonth.from(day))),
                edition.isToday() ? changes.look(wells) : null,
                settings.current().of(EnergySettings.CURRENCY),
                Typed.date("asOf", asOf),
                visitor.texts());
        return Html.ok(Templates.first(overview, fleet.count(WellQuery.visible()) > 0, day));
    }
}
