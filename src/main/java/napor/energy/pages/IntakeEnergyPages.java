package napor.energy.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.energy.AssessedPeriod;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** An intake's energy tab, and its report. */
@Path("/intakes/{id:\\d+}/energy")
@RolesAllowed(Roles.VIEWER)
@Heavy(by = IntakeWeigher.class)
public class IntakeEnergyPages {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance intake(
                Intake intake, Ranking ranking, Table table, PeriodForm period, List<Link> actions);
    }

    private final EnergyReports reports;
    private final RecordSearches searches;
    private final Visitor visitor;

    IntakeEnergyPages(EnergyReports reports, RecordSearches searches, Visitor visitor) {
        this.reports = reports;
        this.searches = searches;
        this.visitor = visitor;
    }

    @GET
    public Response tab(@RestPath long id) {
        Intake intake = searches.get(Intake.class, id);
        Ranking ranking = reports.ranking(EnergyReports.wellsOf(intake), visitor.forgiving(AssessedPeriod::in));
        List<Link> actions =
                new ArrayList<>(ranking.wells().isEmpty() ? List.of() : EnergyReports.linksOf("/intakes/" + id));
        actions.add(Link.of("abstraction.title", Address.of("/abstraction").with("intake", id)));
        return Html.ok(Templates.intake(
                intake, ranking, ranking.table(visitor.address()), PeriodForm.of(visitor.address()), actions));
    }

    @GET
    @Path("report")
    public Response report(@RestPath long id, @BeanParam PeriodParameters period) {
        return reports.report(searches.get(Intake.class, id), period.asked()).html();
    }

    @GET
    @Path("report.pdf")
    public Response pdf(@RestPath long id, @BeanParam PeriodParameters period) {
        return reports.pdf(searches.get(Intake.class, id), period.asked());
    }
}
