package napor.energy.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.energy.AssessedPeriod;
import napor.web.Html;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A well's energy tab, and its report. */
@Path("/wells/{id:\\d+}/energy")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.BRIEF)
public class WellEnergyPages {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance well(
                WellCondition condition, @Nullable EnergyView view, PeriodForm period, List<Link> actions);
    }

    private final EnergyReports reports;
    private final Visitor visitor;

    WellEnergyPages(EnergyReports reports, Visitor visitor) {
        this.reports = reports;
        this.visitor = visitor;
    }

    @GET
    public Response tab(@RestPath long id) {
        AssessedPeriod asked = visitor.forgiving(AssessedPeriod::in);
        WellCondition condition = reports.condition(Conditions.well(id), asked);
        EnergyView view = reports.of(condition, asked);
        return Html.ok(Templates.well(
                condition,
                view,
                PeriodForm.of(visitor.address()),
                view == null ? List.of() : EnergyReports.linksOf("/wells/" + id)));
    }

    @GET
    @Path("report")
    public Response report(@RestPath long id, @BeanParam PeriodParameters period) {
        return Html.ok(reports.report(Conditions.well(id), period.asked()));
    }

    @GET
    @Path("report.pdf")
    public Response pdf(@RestPath long id, @BeanParam PeriodParameters period) {
        return reports.pdf(Conditions.well(id), period.asked());
    }
}
