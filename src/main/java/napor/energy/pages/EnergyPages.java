package napor.energy.pages;

import napor.condition.WellCondition;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jspecify.annotations.Nullable;

/** The energy tabs of a well and an intake with their reports, and the ranking of the whole fleet. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class EnergyPages {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance well(
                WellCondition condition, @Nullable EnergyView view, PeriodForm period, List<Link> actions);

        static native TemplateInstance intake(
                Intake intake, Ranking ranking, Table table, PeriodForm period, List<Link> actions);
    }

    private final EnergyReports reports;
    private final FleetRanking fleetRanking;
    private final RecordSearches searches;
    private final Lists lists;
    private final Visitor visitor;

    EnergyPages(
            EnergyReports reports, FleetRanking fleetRanking, RecordSearches searches, Lists lists, Visitor visitor) {
        this.reports = reports;
        this.fleetRanking = fleetRanking;
        this.searches = searches;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 10, "energy.fleet", "/energy");
    }

    @GET
    @Path("energy")
    @Heavy(Heavy.Weight.FLEET)
    public Response fleet(@BeanParam PeriodParameters period) {
        ListQuery query = lists.query();
        ListQuery ranked =
                query.sort().isEmpty() ? new ListQuery(query.address().with("sort", "-money")) : query;
        PeriodForm form = PeriodForm.of(visitor.address());
        return lists.respond(new ListPage(
                Message.of("energy.fleet"),
                query,
                fleetRanking.slice(period.asked(), ranked, visitor.texts()).carrying(visitor.address(), "from", "to", "asOf"),
                List.of(form.from(), form.to()),
                List.of(),
                Message.of("energy.intake.empty")));
    }

    @GET
    @Path("wells/{id:\\d+}/energy")
    @Heavy(Heavy.Weight.BRIEF)
    public Response well(long id, @BeanParam PeriodParameters period) {
        WellCondition condition = reports.condition(Conditions.well(id), period.asked());
EnergyView view = reports.of(condition, period.asked());
return Html.ok(Templates.well(condition, view, PeriodForm.of(visitor.address()), view == null ? List.of() : reportLinks("/wells/" + id)));
    }

    @GET
    @Path("wells/{id:\\d+}/energy/report")
    @Heavy(Heavy.Weight.BRIEF)
    public Response wellReport(long id, @BeanParam PeriodParameters period) {
        return Html.ok(reports.report(Conditions.well(id), period.asked()));
    }

    @GET
    @Path("wells/{id:\\d+}/energy/report.pdf")
    public Response wellPdf(long id, @BeanParam PeriodParameters period) {
        return reports.pdf(Conditions.well(id), period.asked());
    }

    @GET
    @Path("intakes/{id:\\d+}/energy")
    @Heavy(by = IntakeWeigher.class)
    public Response intake(long id, @BeanParam PeriodParameters period) {
        Intake intake = searches.get(Intake.class, id);
        Ranking ranking = reports.ranking(EnergyReports.wellsOf(intake), period.asked());
        List<Link> actions = new ArrayList<>(ranking.wells().isEmpty() ? List.of() : reportLinks("/intakes/" + id));
        actions.add(Link.of("abstraction.title", Address.of("/abstraction").with("intake", id)));
        return Html.ok(Templates.intake(
                intake, ranking, ranking.table(visitor.address()), PeriodForm.of(visitor.address()), actions));
    }

    @GET
    @Path("intakes/{id:\\d+}/energy/report")
    @Heavy(by = IntakeWeigher.class)
    public Response intakeReport(long id, @BeanParam PeriodParameters period) {
        return reports.report(searches.get(Intake.class, id), period.asked()).html();
    }

    @GET
    @Path("intakes/{id:\\d+}/energy/report.pdf")
    @Heavy(by = IntakeWeigher.class)
    public Response intakePdf(long id, @BeanParam PeriodParameters period) {
        return reports.pdf(searches.get(Intake.class, id), period.asked());
    }

    private List<Link> reportLinks(String record) {
        return List.of(
                Link.submitting("energy.report.open", record + "/energy/report"),
                Link.submitting("print.pdf", record + "/energy/report.pdf"));
    }
}
