package napor.overview;

import io.quarkus.arc.All;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.wear.Verdict;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.records.RecordAddition;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.registry.Installation;
import napor.registry.Intakes;
import napor.registry.Pump;
import napor.registry.Pumps;
import napor.registry.Well;
import napor.registry.Well.WellStatus;
import napor.registry.Wells;
import napor.web.Address;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Slice;
import napor.web.list.Table;
import napor.web.queue.Heavy;

/** The wells with their verdicts. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class WellListPage {
    /** A value of the filter by status, beside the statuses themselves. */
    static final String IN_SERVICE = "in_service";

    private static final int MOST_PUMPS_FOUND = 5000;

    enum WellFilter {
        DUE,
        WELL
    }

    private final RecordSearches searches;
    private final Wells wells;
    private final Intakes intakes;
    private final Pumps pumps;
    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final Lists lists;
    private final List<RecordAddition> additions;
    private final Visitor visitor;

    WellListPage(
            RecordSearches searches,
            Wells wells,
            Intakes intakes,
            Pumps pumps,
            FleetWells fleet,
            FleetSummaries summaries,
            Lists lists,
            @All List<RecordAddition> additions,
            Visitor visitor) {
        this.searches = searches;
        this.wells = wells;
        this.intakes = intakes;
        this.pumps = pumps;
        this.fleet = fleet;
        this.summaries = summaries;
        this.lists = lists;
        this.additions = additions;
        this.visitor = visitor;
    }

    @GET
    @Path("wells")
    @Heavy(Heavy.Weight.FLEET)
    public Response list() {
        ListQuery query = lists.query();
        return lists.respondInCards(new ListPage(
                wells.text("many"),
                query,
                slice(query).carrying(query.address(), "asOf"),
                filters(query),
                actions(query),
                wells.text("empty")));
    }

    private Slice slice(ListQuery query) {
        Edition edition = Edition.of(Today.asOf(query.filter("asOf")));
        Verdict verdict = Typed.choice("verdict", query.filter("verdict"), Verdict.values());
        Action action = Typed.choice("action", query.filter("action"), Action.values());
        WellFilter need = Typed.choice("only", query.filter("only"), WellFilter.values());
        WellQuery found = search(query);
        String byFigure = WellRows.SORTS_BY_FIGURE.get(query.sort());
        if (verdict == null && action == null && need == null && byFigure == null) {
            // Only the wells of this page need their figures.
            List<Long> shown = fleet.list(found.range(query.offset(), query.limit())).stream()
                    .map(FleetWell::id)
                    .toList();
            return new Slice(
                    table(summaries.of(edition, found.among(shown)).rows(WellBrief.STORED)), fleet.count(found));
        }
        SummaryList picked = summaries.of(edition, found);
        if (verdict != null) {
            picked = picked.where("s.verdict = ?", verdict.name());
        }
        if (action != null) {
            picked = picked.where("s.action = ?", action.name());
        }
        if (need != null) {
            picked =
                    picked.where(need == WellFilter.DUE ? "s.survey_due_since is not null" : "s.needs_other_than_pump");
        }
        if (byFigure != null) {
            picked = picked.sortedBy(byFigure, query.descending());
        }
        SummaryList.CountedRows<WellBrief> page =
                picked.range(query.offset(), query.limit()).countedRows(WellBrief.STORED);
        return new Slice(table(page.rows()), page.total());
    }

    private Table table(List<SummaryList.Row<WellBrief>> shown) {
        WellRows rows = new WellRows(new Cells(visitor.texts()));
        return new Table(WellRows.COLUMNS, shown.stream().map(rows::row).toList());
    }

    private WellQuery search(ListQuery query) {
        WellQuery found =
                WellQuery.visible().ofIntake(Typed.whole("intake", query.filter("intake"), 1, Long.MAX_VALUE));
        if (IN_SERVICE.equals(query.filter("status"))) {
            found = found.inService();
        } else {
            WellStatus status = Typed.choice("status", query.filter("status"), WellStatus.values());
            found = status == null ? found : found.inStatus(status);
        }
        if (!query.words().isEmpty()) {
            RecordSearch<Well> search = searches.of(wells);
            query.words().forEach(search::mentioning);
            List<Long> withPump =
                    Installation.<Installation>list("removedOn is null and pump in ?1", pumpsFound(query)).stream()
                            .map(stay -> stay.well.id)
                            .toList();
            List<Long> named = search.all().stream().map(well -> well.id).toList();
            // A well's number is in half of the models' names too.
            found = found.among(named.isEmpty() ? withPump : named);
        }
        String byCard = WellRows.SORTS_BY_CARD.get(query.sort());
        return byCard == null ? found : found.sortedBy(byCard, query.descending());
    }

    private List<Pump> pumpsFound(ListQuery query) {
        RecordSearch<Pump> search = searches.of(pumps);
        query.words().forEach(search::mentioning);
        return search.list(0, MOST_PUMPS_FOUND);
    }

    private List<Control> filters(ListQuery query) {
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        List<Control.Option> named = searches.of(intakes).all().stream()
                .map(intake -> new Control.Option(intake.id.toString(), Message.verbatim(intake.name)))
                .toList();
        List<Control.Option> statuses =
                new ArrayList<>(List.of(new Control.Option(IN_SERVICE, Message.of("fleet.inService"))));
        statuses.addAll(Control.Option.of(WellStatus.values()));
        return List.of(
                choice(form, "intake", named),
                choice(form, "action", Control.Option.of(Action.values())),
                choice(form, "verdict", Control.Option.of(Verdict.values())),
                choice(form, "only", Control.Option.of(WellFilter.values())),
                choice(form, "status", statuses),
                form.control("asOf", Message.of("wellPage.asOf"), Control.Type.DATE));
    }

    private static Control choice(Form form, String name, List<Control.Option> options) {
        return form.control(name, Message.of("fleet." + name), Control.Type.CHOICE)
                .among(options);
    }

    private List<Link> actions(ListQuery query) {
        List<Link> actions = new ArrayList<>();
        if (!query.words().isEmpty() && !pumpsFound(query).isEmpty()) {
            actions.add(Link.of("fleet.pumpsFound", Address.of("/pumps").with("q", query.search())));
        }
        if (!visitor.mayEdit()) {
            return actions;
        }
        actions.add(Link.of("record.add", Address.of("/wells/new").with("intake", query.filter("intake"))));
        additions.forEach(addition -> actions.addAll(addition.listActions(wells)));
        return actions;
    }
}
