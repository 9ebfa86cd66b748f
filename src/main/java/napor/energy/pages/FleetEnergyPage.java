package napor.energy.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.energy.AssessedPeriod;
import napor.papers.Paper;
import napor.papers.Papers;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The ranking of the whole fleet by wasted energy. */
@Path("/energy")
@RolesAllowed(Roles.VIEWER)
public class FleetEnergyPage {
    private final FleetRanking fleetRanking;

    private final Lists lists;
    private final Visitor visitor;

    private final UtilityReport report;
    private final Papers papers;

    FleetEnergyPage(FleetRanking fleetRanking, Lists lists, Visitor visitor, UtilityReport report, Papers papers) {
        this.report = report;
        this.papers = papers;
        this.fleetRanking = fleetRanking;

        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 10, "energy.fleet", "/energy");
    }

    @GET
    @Heavy(Heavy.Weight.FLEET)
    public Response fleet() {
        AssessedPeriod asked = visitor.forgiving(AssessedPeriod::in);
        ListQuery query = lists.query();
        ListQuery ranked =
                query.sort().isEmpty() ? new ListQuery(query.address().with("sort", "-money")) : query;
        PeriodForm form = PeriodForm.of(visitor.address());
        return lists.respondInCards(new ListPage(
                Message.of("energy.fleet"),
                query,
                fleetRanking.slice(asked, ranked, visitor.texts()).carrying(visitor.address(), "from", "to", "asOf"),
                List.of(form.from(), form.to()),
                Papers.buttons("/energy/report", Paper.Editable.DOCX),
                Message.of("energy.intake.empty")));
    }

    @GET
    @Path("{file:report|report\\.pdf|report\\.docx}")
    @Heavy
    public Response report(@RestPath String file, @BeanParam PeriodParameters period) {
        return papers.respond(report.of(period.asked()), file, "/energy");
    }
}
