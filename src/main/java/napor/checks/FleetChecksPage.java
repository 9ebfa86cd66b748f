package napor.checks;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.condition.WellCondition;
import napor.condition.fleet.Digests;
import napor.condition.fleet.Recipe;
import napor.condition.fleet.Roster;
import napor.registry.Well;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.Worded;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;

/** The checks of all wells as one list: those that failed, unless another outcome is asked for. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class FleetChecksPage {
    private static final List<Table.Column> COLUMNS = List.of(
            Table.Column.text("well", Message.of("field.well")),
            Table.Column.text("check", Message.of("checks.check")),
            Table.Column.text("", Message.of("checks.outcome")),
            Table.Column.text("", Message.of("checks.found")),
            Table.Column.text("", Message.of("checks.remedyColumn")));

    private record Row(CheckKind kind, Worded<List<Cell>> cells) {}

    private final Roster roster;
    private final Digests.Cache<List<Row>> checked;
    private final Checks checks;
    private final Lists lists;
    private final Visitor visitor;

    FleetChecksPage(Roster roster, Digests digests, Checks checks, Lists lists, Visitor visitor) {
        this.roster = roster;
        this.checked = digests.cache();
        this.checks = checks;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 70, "checks.tab", "/checks");
    }

    @GET
    @Path("checks")
    @Heavy(Heavy.Weight.FLEET)
    public Response list() {
        ListQuery query = lists.query();
        CheckKind kind = Typed.choice("check", query.filter("check"), CheckKind.values());
        CheckOutcome outcome = Objects.requireNonNullElse(
                Typed.choice("outcome", query.filter("outcome"), CheckOutcome.values()), CheckOutcome.FAILED);
        Texts texts = visitor.texts();
        List<List<Cell>> rows = checked
                .of(
                        roster.wells(),
                        Today.asOf(query.filter("asOf")),
                        Recipe.of(wells -> rowsOf(wells, outcome)).inVariant(outcome))
                .stream()
                .flatMap(List::stream)
                .filter(row -> kind == null || row.kind() == kind)
                .map(row -> row.cells().in(texts))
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
        return lists.respond(new ListPage(
                Message.of("settings.checks"),
                query,
                query.slice(new Table(COLUMNS, rows)).carrying(query.address(), "asOf"),
                filters,
                List.of(),
                Message.of("checks.noneFailed")));
    }

    private Map<Long, List<Row>> rowsOf(List<WellCondition> wells, CheckOutcome outcome) {
        Map<Long, List<Row>> rows = new HashMap<>();
        checks.ofWells(wells)
                .forEach((id, well) -> rows.put(
                        id,
                        well.all().stream()
                                .filter(check -> check.outcome() == outcome)
                                .map(check -> new Row(
                                        check.kind(),
                                        Worded.by(
                                                texts -> cells(well.condition().well(), check, texts))))
                                .toList()));
        return rows;
    }

    private static List<Cell> cells(Well well, Check check, Texts texts) {
        return List.of(
                Cell.of(well.label()).linkedTo("/wells/" + well.id + "/checks"),
                Cell.of(texts.of(Message.naming(check.kind()))),
                Cell.of(texts.of(Message.naming(check.outcome())))
                        .inBadge(check.outcome().tone()),
                Cell.of(texts.of(check.gist())),
                check.failed() ? Cell.of(texts.of(check.kind().remedy())) : Cell.EMPTY);
    }
}
