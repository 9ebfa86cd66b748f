package napor.planning.plan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.condition.view.Cells;
import napor.energy.EnergySettings;
import napor.papers.Papers;
import napor.registry.Intake;
import napor.settings.Settings;
import napor.web.Html;
import napor.web.Language;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Lists;
import napor.web.queue.Heavy;
import napor.web.sheet.SheetFormat;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The plan as a page, a document and a spreadsheet. */
@Path("/plan")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class PlanPages {
    /** Three years of work at the usual pace. */
    private static final int WORKS_ON_PAGE = 150;

    @CheckedTemplate(basePath = "plan")
    static class Templates {
        static native TemplateInstance page(
                @Nullable PlanView view, List<Control> fields, List<Link> actions, List<Link> years);
    }

    private final Planner planner;
    private final Lists lists;
    private final Settings settings;
    private final Visitor visitor;

    private final Papers papers;

    PlanPages(Papers papers, Planner planner, Lists lists, Settings settings, Visitor visitor) {
        this.papers = papers;
        this.planner = planner;
        this.lists = lists;
        this.settings = settings;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.WORK, 5, "plan.menu", "/plan");
    }

    @GET
    public Response page(@BeanParam PlanParameters asked) {
        Form form = new Form();
        visitor.address().parameters().forEach(form::put);
        PlanView view = null;
        try {
            view = new PlanView(asked.plan(planner), new Cells(visitor.texts()), WORKS_ON_PAGE);
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
        List<Control.Option> intakes = Intake.<Intake>list("order by name").stream()
                .map(intake -> new Control.Option(intake.name, Message.verbatim(intake.name)))
                .toList();
        List<Control> fields = List.of(
                form.control("year", Message.of("plan.year"), Control.Type.NUMBER),
                form.control(
                        "budget",
                        Message.of("plan.budget", settings.current().of(EnergySettings.CURRENCY)),
                        Control.Type.NUMBER),
                form.control("intake", Message.of("field.intake"), Control.Type.CHOICE)
                        .among(intakes),
                form.control("asOf", Message.of("plan.asOf"), Control.Type.DATE));
        List<Link> actions = view == null || (view.plan().items().isEmpty() && view.year() == null)
                ? List.of()
                : List.of(
                        Link.submitting("print.print", "/plan/report"),
                        Link.submitting("print.pdf", "/plan/report.pdf"),
                        new Link(Message.verbatim("XLSX"), "/plan/works.xlsx", true),
                        new Link(Message.verbatim("CSV"), "/plan/works.csv", true));
        int thisYear = Today.date().getYear();
        List<Link> years = Stream.of(thisYear, thisYear + 1)
                .map(year -> new Link(
                        Message.of("plan.forYear", year.toString()),
                        visitor.address().with("year", year).toString()))
                .toList();
        return Html.response(form.status(), Templates.page(view, fields, actions, years));
    }

    @GET
    @Path("{file:report|report\\.pdf|report\\.xlsx|works\\.xlsx}")
    public Response report(@RestPath String file, @BeanParam PlanParameters asked) {
        String intake = Typed.text(asked.intake);
        return papers.respond(
                view(asked)
                        .paper(
                                intake == null ? Message.of("plan.wholeFleet") : Message.of("intake.title", intake),
                                file.endsWith(".xlsx")),
                file,
                "/plan");
    }

    @GET
    @Path("works.csv")
    public Response text(@BeanParam PlanParameters asked) {
        return lists.download(
                Message.of("plan.menu"),
                view(asked).whole(),
                SheetFormat.of(visitor.language() == Language.RU ? "excel-csv" : "csv"));
    }

    private PlanView view(PlanParameters asked) {
        return new PlanView(asked.plan(planner), new Cells(visitor.texts()));
    }
}
