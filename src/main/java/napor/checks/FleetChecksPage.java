package napor.checks;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Slice;
import napor.web.list.Table;
import napor.web.queue.Heavy;

/** The checks of all wells as one list: those that failed, unless another outcome is asked for. */
@Path("/checks")
@RolesAllowed(Roles.VIEWER)
public class FleetChecksPage {
    private static final List<Table.Column> COLUMNS = List.of(
            Table.Column.text("well", Message.of("field.well")),
            Table.Column.text("check", Message.of("checks.check")),
            Table.Column.text("", Message.of("checks.outcome")),
            Table.Column.text("", Message.of("checks.found")),
            Table.Column.text("", Message.of("checks.remedyColumn")));

    private record Found(FleetWell well, CheckGists.Gist check) {}

    private final FleetSummaries summaries;
    private final Lists lists;
    private final Visitor visitor;

    FleetChecksPage(FleetSummaries summaries, Lists lists, Visitor visitor) {
        this.summaries = summaries;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 70, "checks.tab", "/checks");
    }

    @GET
    @Heavy(Heavy.Weight.FLEET)
    public Response list() {
        ListQuery query = lists.query();
        CheckKind kind = Typed.choice("check", query.filter("check"), CheckKind.values());
        CheckOutcome outcome = Objects.requireNonNullElse(
                Typed.choice("outcome", query.filter("outcome"), CheckOutcome.values()), CheckOutcome.FAILED);
        SummaryList wells = summaries.of(Edition.of(Today.asOf(query.filter("asOf"))), WellQuery.visible());
        List<Found> found = (outcome == CheckOutcome.FAILED ? wells.where("s.failed_checks > 0") : wells)
                .rows(CheckGists.STORED).stream()
                        .flatMap(row -> row.figures().all().stream()
                                .filter(check -> check.outcome() == outcome && (kind == null || check.kind() == kind))
                                .map(check -> new Found(row.well(), check)))
                        .toList();
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        List<Control> filters = List.of(
                form.put("outcome", Typed.code(outcome))
                        .control("outcome", Message.of("checks.outcome"), Control.Type.CHOICE)
                        .among(Control.Option.of(CheckOutcome.values()))
                        .required(true),
                form.control("check", Message.of("checks.check"), Control.Type.CHOICE)
                        .among(Control.Option.of(CheckKind.values())),
                form.control("asOf", Message.of("wellPage.asOf"), Control.Type.DATE));
        return lists.respondInCards(new ListPage(
                Message.of("settings.checks"),
                query,
                slice(found, query).carrying(query.address(), "asOf"),
                filters,
                List.of(),
                Message.of("checks.noneFailed")));
    }

    /** Only the page is worded, unless the words are to be searched or sorted. */
    private Slice slice(List<Found> found, ListQuery query) {
        return query.words().isEmpty() && query.sort().isEmpty()
                ? new Slice(table(query.pageOf(found)), found.size())
                : query.slice(table(found));
    }

    private Table table(List<Found> found) {
        Texts texts = visitor.texts();
        return new Table(
                COLUMNS,
                found.stream()
                        .map(each -> cells(each.well(), each.check(), texts))
                        .toList());
    }

    private static List<Cell> cells(FleetWell well, CheckGists.Gist check, Texts texts) {
        return List.of(
                Cell.of(well.label()).linkedTo("/wells/" + well.id() + "/checks"),
                Cell.of(texts.of(Message.naming(check.kind()))),
                Cell.of(texts.of(Message.naming(check.outcome())))
                        .inBadge(check.outcome().tone()),
                Cell.of(texts.of(check.found())),
                check.outcome() == CheckOutcome.FAILED
                        ? Cell.of(texts.of(check.kind().remedy()))
                        : Cell.EMPTY);
    }
}
