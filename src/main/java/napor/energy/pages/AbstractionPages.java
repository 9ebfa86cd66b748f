package napor.energy.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.energy.Abstractions;
import napor.energy.pages.AbstractionReport.ReportSpan;
import napor.papers.Paper;
import napor.papers.Papers;
import napor.records.RecordSearches;
import napor.records.pages.FieldControls;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Address;
import napor.web.MenuItem;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** Each well's volume against its permitted abstraction: a list, and a paper to sign. */
@Path("/abstraction")
@RolesAllowed(Roles.VIEWER)
@Heavy
public class AbstractionPages {

    private final Abstractions abstractions;
    private final RecordSearches searches;
    private final FieldControls controls;
    private final Papers papers;
    private final Lists lists;
    private final Visitor visitor;

    AbstractionPages(
            Abstractions abstractions,
            RecordSearches searches,
            FieldControls controls,
            Papers papers,
            Lists lists,
            Visitor visitor) {
        this.abstractions = abstractions;
        this.searches = searches;
        this.controls = controls;
        this.papers = papers;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 15, "abstraction.title", "/abstraction");
    }

    @GET
    public Response list() {
        AbstractionReport report = visitor.forgiving(this::report);
        ListQuery query = lists.query();
        Form form = new Form()
                .put("month", report.first().toString())
                .put("span", Typed.code(report.span()))
                .put("intake", Objects.toString(query.filter("intake"), ""));
        return lists.respond(new ListPage(
                report.heading(),
                query,
                query.slice(report.list()),
                List.of(
                        form.control("intake", Message.of("field.intake"), Control.Type.CHOICE)
                                .among(controls.optionsOf(Intake.class)),
                        form.control("span", Message.of("abstraction.span"), Control.Type.CHOICE)
                                .among(Control.Option.of(ReportSpan.values()))
                                .required(true),
                        form.control("month", Message.of("abstraction.month"), Control.Type.MONTH)),
                Papers.buttons("/abstraction/report", Paper.Editable.XLSX),
                Message.of("abstraction.empty")));
    }

    @GET
    @Path("{file:report|report\\.pdf|report\\.xlsx}")
    public Response paper(@RestPath String file) {
        return papers.respond(report(visitor.address()).paper(file.endsWith(".xlsx")), file, "/abstraction");
    }

    private AbstractionReport report(Address here) {
        LocalDate asOf = Today.asOf(here.parameter("asOf"));
        Long intake = Typed.whole("intake", here.parameter("intake"), 1, Long.MAX_VALUE);
        List<Well> wells =
                intake == null ? Conditions.allWells() : EnergyReports.wellsOf(searches.get(Intake.class, intake));
        ReportSpan span = Objects.requireNonNullElse(
                Typed.choice("span", here.parameter("span"), ReportSpan.values()), ReportSpan.MONTH);
        YearMonth asked = Typed.month("month", here.parameter("month"));
        YearMonth first = span.firstOf(asked == null ? abstractions.latestMonth(wells, asOf) : asked);
        if (first.atDay(1).isAfter(asOf)) {
            throw Refusal.badInput("month", Message.of("abstraction.future", first));
        }
        return new AbstractionReport(
                span,
                first,
                asOf,
                abstractions.of(wells, first.atDay(1), span.endOf(first), asOf),
                new Cells(visitor.texts()));
    }
}
