package napor.energy.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.energy.Abstraction;
import napor.energy.Abstractions;
import napor.records.RecordSearches;
import napor.registry.Intake;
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
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.pdf.Pdf;
import napor.web.queue.Heavy;

/** Each well's monthly volume against its permitted abstraction: a list, and a document to sign. */
@Path("/abstraction")
@RolesAllowed(Roles.VIEWER)
@Heavy
public class AbstractionPages {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance abstraction(Report report, Table table, String back, String pdf);
    }

    public record Report(YearMonth month, LocalDate asOf, List<Abstraction> wells) {
        public Message heading() {
            return Message.of(
                    asOf.isBefore(month.atEndOfMonth()) ? "abstraction.headingSoFar" : "abstraction.heading",
                    month,
                    asOf);
        }

        public double totalM3() {
            return wells.stream()
                    .map(Abstraction::volumeM3)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        public long known() {
            return wells.stream().filter(well -> well.volumeM3() != null).count();
        }

        public Message summary() {
            long judged = wells.stream().filter(well -> well.usedPct() != null).count();
            boolean estimated = wells.stream().anyMatch(Abstraction::isEstimated);
            return Message.of(
                    "abstraction.summary",
                    totalM3(),
                    known(),
                    wells.size(),
                    over(),
                    judged,
                    estimated ? "≈\u00a0" : "");
        }

        private long over() {
            return wells.stream()
                    .filter(well -> well.permit() == Abstraction.Permit.OVER)
                    .count();
        }

        public List<Message> caveats() {
            return wells.stream()
                    .map(row -> row.well().caveat())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }
    }

    private final Abstractions abstractions;
    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final RecordSearches searches;
    private final Lists lists;
    private final Visitor visitor;

    AbstractionPages(
            Abstractions abstractions,
            FleetWells fleet,
            FleetSummaries summaries,
            RecordSearches searches,
            Lists lists,
            Visitor visitor) {
        this.abstractions = abstractions;
        this.fleet = fleet;
        this.summaries = summaries;
        this.searches = searches;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 15, "abstraction.title", "/abstraction");
    }

    @GET
    public Response list() {
        ListQuery query = lists.query();
        Report report = report();
        Form form = new Form()
                .put("month", report.month().toString())
                .put("intake", Objects.toString(query.filter("intake"), ""));
        List<Control.Option> intakes = Intake.<Intake>list("order by name").stream()
                .map(intake -> new Control.Option(intake.id.toString(), Message.verbatim(intake.name)))
                .toList();
        return lists.respond(new ListPage(
                report.heading(),
                query,
                query.slice(table(report)),
                List.of(
                        form.control("intake", Message.of("field.intake"), Control.Type.CHOICE)
                                .among(intakes),
                        form.control("month", Message.of("abstraction.month"), Control.Type.MONTH)),
                List.of(
                        Link.submitting("energy.report.open", "/abstraction/report"),
                        Link.submitting("print.pdf", "/abstraction/report.pdf")),
                Message.of("abstraction.empty")));
    }

    @GET
    @Path("report")
    public Response page() {
        return Html.ok(document(report()));
    }

    @GET
    @Path("report.pdf")
    public Response pdf() {
        Report report = report();
        return Pdf.response(document(report), visitor.texts().of(report.heading()));
    }

    private Report report() {
        Address here = visitor.address();
        LocalDate asOf = Today.asOf(here.parameter("asOf"));
        Long intake = Typed.whole("intake", here.parameter("intake"), 1, Long.MAX_VALUE);
        WellQuery query = WellQuery.visible().ofIntake(intake == null ? null : searches.get(Intake.class, intake).id);
        List<FleetWell> wells = fleet.list(query);
        YearMonth asked = Typed.month("month", here.parameter("month"));
        YearMonth month = asked == null ? abstractions.latestMonth(wells, asOf) : asked;
        Map<Long, Abstraction> stored =
                summaries
                        .of(Edition.of(Abstractions.lastDayOf(month, asOf)), query)
                        .figures(Abstraction.STORED)
                        .stream()
                        .collect(Collectors.toMap(row -> row.well().id(), row -> row));
        return new Report(
                month,
                asOf,
                wells.stream()
                        .map(well -> stored.getOrDefault(well.id(), Abstraction.unknown(well)))
                        .toList());
    }

    private TemplateInstance document(Report report) {
        return Templates.abstraction(
                report, table(report), link("/abstraction", report), link("/abstraction/report.pdf", report));
    }

    private String link(String path, Report report) {
        Address here = visitor.address();
        return Address.of(path)
                .with("intake", here.parameter("intake"))
                .with("month", report.month())
                .with("asOf", here.parameter("asOf"))
                .toString();
    }

    private Table table(Report report) {
        Cells cells = new Cells(visitor.texts());
        return new Table(
                List.of(
                        Table.Column.text("intake", Message.of("field.intake")),
                        Table.Column.text("well", Message.of("field.well")),
                        Table.Column.number("volume", Message.of("abstraction.col.volume")),
                        Table.Column.number("permitted", Message.of("abstraction.col.permitted")),
                        Table.Column.number("used", Message.of("abstraction.col.used")),
                        Table.Column.number("largest", Message.of("abstraction.col.largestDay")),
                        Table.Column.text("permit", Message.of("abstraction.col.permit")),
                        Table.Column.text("method", Message.of("energy.col.basis"))),
                report.wells().stream().map(row -> row(row, cells)).toList());
    }

    private static List<Cell> row(Abstraction row, Cells cells) {
        Abstraction.Permit permit = row.permit();
        Cell judged = cells.named(permit);
        if (permit == Abstraction.Permit.OVER) {
            judged = judged.inBadge("bad");
        } else if (permit == Abstraction.Permit.OVER_ON_DAYS && row.daysOver() != null) {
            judged = cells.of("abstraction.daysOver", row.daysOver()).inBadge("warn");
        }
        return List.of(
                Cell.of(row.well().intake()),
                Cell.of(row.well().number()).linkedTo("/wells/" + row.well().id()),
                cells.figure(row.volumeM3() == null ? null : new Figure(row.volumeM3(), 0, row.isEstimated()), 0),
                cells.number(row.permittedM3(), 0),
                cells.number(row.usedPct(), 0),
                cells.number(row.largestDayM3(), 0),
                judged,
                row.method() == Abstraction.Gauged.GAPS_FILLED && row.coveredShare() != null
                        ? cells.of("abstraction.gaps", 100 * row.coveredShare())
                        : cells.named(row.method()));
    }
}
