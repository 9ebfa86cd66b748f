package napor.planning.visits;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.measurements.Surveys;
import napor.records.Field;
import napor.records.pages.FieldControls;
import napor.registry.Intake;
import napor.settings.Prices;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.Lists;
import napor.web.list.NaturalOrder;
import napor.web.list.Table;
import napor.web.pdf.Pdf;
import napor.web.queue.Heavy;
import napor.web.sheet.SheetFormat;

/** The ranked visits, and their round sheet on paper and as a file that imports as surveys once it is filled in. */
@Path("/visits")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class VisitPages {
    private static final int USUAL_COUNT = 20;
    private static final int MOST_COUNT = 500;

    /** The fields of a survey, in the order of reading them at a wellhead. */
    private static final List<String> READ = List.of(
            "flow_m3h",
            "pressure_mpa",
            "outlet_pressure_mpa",
            "dynamic_level_m",
            "static_level_m",
            "current_a",
            "voltage_v",
            "frequency_hz",
            "power_kw");

    /** The readings that a round asks for, each once, and for each well their numbers. */
    public record Round(Table table, List<Message> tasks) {}

    @CheckedTemplate(basePath = "visits")
    static class Templates {
        static native TemplateInstance page(Round round, long total, List<Control> fields, List<Link> actions);

        static native TemplateInstance sheet(Round round, LocalDate date, String back, String pdf);
    }

    private final FleetSummaries summaries;
    private final Surveys surveys;
    private final FieldControls controls;
    private final Settings settings;
    private final Lists lists;
    private final Visitor visitor;

    VisitPages(
            FleetSummaries summaries,
            Surveys surveys,
            FieldControls controls,
            Settings settings,
            Lists lists,
            Visitor visitor) {
        this.summaries = summaries;
        this.surveys = surveys;
        this.controls = controls;
        this.settings = settings;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.WORK, 7, "visits.title", "/visits");
    }

    @GET
    public Response page() {
        visitor.forgiving(here -> Optional.ofNullable(Typed.whole("count", here.parameter("count"), 1, MOST_COUNT)));
        Form form = new Form().put("count", String.valueOf(USUAL_COUNT));
        visitor.address().parameters().forEach(form::put);
        SummaryList worth = worthVisiting();
        Cells cells = new Cells(visitor.texts());
        List<SummaryList.Row<Visit>> rows = first(worth);
        List<Message> tasks = tasksOf(rows);
        Table table = new Table(
                List.of(
                        Cells.text("field.intake"),
                        Cells.text("field.well"),
                        Cells.numeric("visits.stake", settings.current().of(Prices.CURRENCY)),
                        Cells.text("visits.tasks"),
                        Cells.text("fleet.action")),
                rows.stream()
                        .map(row -> List.of(
                                cells.flagged(row.well().intake(), row.well().provenance()),
                                Cell.of(row.well().number())
                                        .linkedTo("/wells/" + row.well().id()),
                                cells.amount(row.figures().stakePerYear()),
                                numbers(row.figures(), tasks),
                                cells.of(row.figures().decision())))
                        .toList());
        return Html.ok(Templates.page(
                new Round(table.carrying(visitor.address(), "asOf"), tasks),
                worth.count(),
                List.of(
                        form.control("intake", Message.of("field.intake"), Control.Type.CHOICE)
                                .among(controls.optionsOf(Intake.class)),
                        form.control("count", Message.of("visits.count"), Control.Type.NUMBER),
                        form.control("asOf", Message.of("wellPage.asOf"), Control.Type.DATE)),
                rows.isEmpty()
                        ? List.of()
                        : List.of(
                                Link.submitting("visits.sheet", "/visits/report"),
                                Link.submitting("print.pdf", "/visits/report.pdf"),
                                new Link(Message.verbatim("XLSX"), "/visits/round.xlsx", true))));
    }

    @GET
    @Path("report")
    public Response report() {
        return Html.ok(document());
    }

    @GET
    @Path("report.pdf")
    public Response pdf() {
        return Pdf.response(document(), visitor.texts().of("visits.sheet"));
    }

    @GET
    @Path("round.xlsx")
    public Response spreadsheet() {
        return lists.download(
                Message.of("visits.sheet"),
                sheet(
                        first(worthVisiting()),
                        visit -> Cell.of(visit.readings().stream()
                                .map(visitor.texts()::of)
                                .collect(Collectors.joining(" ")))),
                SheetFormat.XLSX);
    }

    private TemplateInstance document() {
        List<SummaryList.Row<Visit>> rows = first(worthVisiting());
        List<Message> tasks = tasksOf(rows);
        return Templates.sheet(
                new Round(sheet(rows, visit -> numbers(visit, tasks)), tasks),
                asOf(),
                at("/visits"),
                at("/visits/report.pdf"));
    }

    /** In the order of driving: intake by intake. Gauges at wellheads read in kgf/cm². */
    private Table sheet(List<SummaryList.Row<Visit>> rows, Function<Visit, Cell> tasks) {
        List<Table.Column> columns = new ArrayList<>(
                List.of(Cells.text("field.intake"), Cells.text("field.well"), Cells.text("field.date")));
        for (String name : READ) {
            Field field = Stream.concat(surveys.rowFields().stream(), surveys.fields().stream())
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            columns.add(Table.Column.text(
                    "",
                    field.labelIn(
                            field.input().unit() == Unit.MPA
                                    ? Unit.KGF_CM2
                                    : field.input().unit())));
        }
        columns.add(Cells.text("visits.tasks"));
        return new Table(
                columns,
                rows.stream()
                        .sorted(Comparator.comparing(
                                (SummaryList.Row<Visit> row) -> row.well().label(), NaturalOrder.OF_TEXT))
                        .map(row -> {
                            List<Cell> cells = new ArrayList<>(List.of(
                                    Cell.of(row.well().intake()),
                                    Cell.of(row.well().number())));
                            cells.addAll(Collections.nCopies(READ.size() + 1, Cell.of(" ", null)));
                            cells.add(tasks.apply(row.figures()));
                            return cells;
                        })
                        .toList());
    }

    private SummaryList worthVisiting() {
        Long intake = Typed.whole("intake", visitor.address().parameter("intake"), 1, Long.MAX_VALUE);
        return summaries
                .of(Edition.of(asOf()), WellQuery.visible().inService().ofIntake(intake))
                .having(Visit.STORED);
    }

    private List<SummaryList.Row<Visit>> first(SummaryList worth) {
        Long count = Typed.whole("count", visitor.address().parameter("count"), 1, MOST_COUNT);
        return worth.sortedBy("s.visit_stake", true)
                .range(0, count == null ? USUAL_COUNT : count.intValue())
                .rows(Visit.STORED);
    }

    /** Most wells need the same readings, so each is said once and numbered. */
    private static List<Message> tasksOf(List<SummaryList.Row<Visit>> rows) {
        return rows.stream()
                .flatMap(row -> row.figures().readings().stream())
                .distinct()
                .toList();
    }

    private static Cell numbers(Visit visit, List<Message> tasks) {
        return Cell.of(visit.readings().stream()
                .map(task -> tasks.indexOf(task) + 1)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", ")));
    }

    private LocalDate asOf() {
        return Today.asOf(visitor.address().parameter("asOf"));
    }

    private String at(String path) {
        Address there = Address.of(path);
        for (String name : List.of("intake", "count", "asOf")) {
            there = there.with(name, visitor.address().parameter(name));
        }
        return there.toString();
    }
}
