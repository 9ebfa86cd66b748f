package napor.energy.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpUnit;
import napor.calc.fields.Unit;
import napor.condition.view.Cells;
import napor.condition.wear.WearSettings;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;

/** The starter catalogue, as a list. */
@Path("/starter-catalogue")
@RolesAllowed(Roles.VIEWER)
public class StarterCataloguePage {
    private final Lists lists;
    private final Settings settings;
    private final Visitor visitor;

    StarterCataloguePage(Lists lists, Settings settings, Visitor visitor) {
        this.lists = lists;
        this.settings = settings;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem inMenu() {
        return MenuItem.of(MenuItem.Section.DATA, 112, "starter.menu", "/starter-catalogue");
    }

    @GET
    public Response list() {
        Cells cells = new Cells(visitor.texts());
        double largePct = settings.current().of(WearSettings.USUAL_EFFICIENCY);
        Table table = new Table(
                List.of(
                        Table.Column.text("model", Message.of("field.model")),
                        Table.Column.number("flow", Unit.M3_H.label(Message.of("field.rated_flow_m3h"))),
                        Table.Column.number("head", Unit.M.label(Message.of("field.rated_head_m"))),
                        Table.Column.number("efficiency", Message.of("energy.row.efficiency")),
                        Table.Column.number("motor", Unit.KW.label(Message.of("field.motor_power_kw"))),
                        Table.Column.number("inches", Message.of("starter.inches"))),
                Designation.starters().stream()
                        .map(model -> List.of(
                                name(model),
                                cells.number(model.flowM3h(), 1),
                                cells.number(model.headM(), 0),
                                cells.figure(
                                        new Figure(
                                                PumpUnit.sound(model.curve(), largePct)
                                                        .bestEfficiencyPct(),
                                                0,
                                                true),
                                        0),
                                cells.number(model.motorPowerKw(), 2),
                                cells.number(model.wellInches(), 0)))
                        .toList());
        ListQuery query = lists.query();
        visitor.caution(Message.of("starter.estimates"));
        return lists.respond(new ListPage(
                Message.of("starter.menu"), query, query.slice(table), List.of(), List.of(), Message.of("noData")));
    }

    /** An engineer may take it into the utility's own catalogue, to give it a price or a curve. */
    private Cell name(Designation model) {
        Address form = Address.of("/pump-models/new")
                .with("model", model.name())
                .with("rated_flow_m3h", model.flowM3h())
                .with("rated_head_m", model.headM())
                .with("rated_point_assumed", true);
        return visitor.mayEdit() ? Cell.of(model.name()).linkedTo(form.toString()) : Cell.of(model.name());
    }
}
