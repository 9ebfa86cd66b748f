package napor.checks;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.registry.Well;
import napor.web.Address;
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
import napor.web.list.Table;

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

    private final Conditions conditions;
    private final Checks checks;
    private final Lists lists;
    private final Visitor visitor;

    FleetChecksPage(Conditions conditions, Checks checks, Lists lists, Visitor visitor) {
        this.conditions = conditions;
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
    public Response list() {
        ListQuery query = lists.query();
        CheckKind kind = Typed.choice("check", query.filter("check"), CheckKind.values());
        CheckOutcome outcome = Objects.requireNonNullElse(
                Typed.choice("outcome", query.filter("outcome"), CheckOutcome.values()), CheckOutcome.FAILED);
        List<Well> wells = Conditions.allWells();
        Map<Long, WellChecks> checked = checks.ofWells(conditions.of(wells, Today.asOf(query.filter("asOf"))));
        List<List<Cell>> rows = wells.stream()
                .flatMap(well -> Objects.requireNonNull(checked.get(well.id)).all().stream()
                        .filter(check -> check.outcome() == outcome && (kind == null || check.kind() == kind))
                        .map(check -> row(well, check, query)))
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
                query.slice(new Table(COLUMNS, rows)),
                filters,
                List.of(),
                Message.of("checks.noneFailed")));
    }

    private List<Cell> row(Well well, Check check, ListQuery query) {
        Texts texts = visitor.texts();
        return List.of(
                Cell.of(well.label())
                        .linkedTo(Address.of("/wells/" + well.id + "/checks")
                                .with("asOf", query.filter("asOf"))
                                .toString()),
                Cell.of(texts.of(Message.naming(check.kind()))),
                Cell.of(texts.of(Message.naming(check.outcome())))
                        .inBadge(check.outcome().tone()),
                Cell.of(texts.of(check.gist())),
                check.failed() ? Cell.of(texts.of(check.kind().remedy())) : Cell.EMPTY);
    }
}
