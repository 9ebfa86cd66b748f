package napor.overview;

import io.quarkus.arc.All;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Roster;
import napor.records.RecordAddition;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.registry.Intakes;
import napor.registry.Well;
import napor.registry.Well.WellStatus;
import napor.registry.Wells;
import napor.web.Address;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.NaturalOrder;
import napor.web.list.Slice;
import napor.web.list.Table;
import napor.web.queue.Heavy;

/** The wells with their verdicts. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class WellListPage {
    /** The columns that sort with no well judged. */
    private static final Map<String, Comparator<FleetWell>> STORED = Map.of(
            "well", Comparator.comparing(FleetWell::number, NaturalOrder.OF_TEXT),
            "intake", Comparator.comparing(FleetWell::intake, NaturalOrder.OF_TEXT));

    enum WellNeed {
        DUE,
        WELL
    }

    private final RecordSearches searches;
    private final Wells wells;
    private final Intakes intakes;
    private final Roster roster;
    private final Standings standings;
    private final Lists lists;
    private final List<RecordAddition> additions;
    private final Visitor visitor;

    WellListPage(
            RecordSearches searches,
            Wells wells,
            Intakes intakes,
            Roster roster,
            Standings standings,
            Lists lists,
            @All List<RecordAddition> additions,
            Visitor visitor) {
        this.searches = searches;
        this.wells = wells;
        this.intakes = intakes;
        this.roster = roster;
        this.standings = standings;
        this.lists = lists;
        this.additions = additions;
        this.visitor = visitor;
    }

    @GET
    @Path("wells")
    @Heavy(Heavy.Weight.FLEET)
    public Response list() {
        ListQuery query = lists.query();
        return lists.respond(new ListPage(
                wells.text("many"),
                query,
                slice(query).carrying(query.address(), "asOf"),
                filters(query),
                actions(query),
                wells.text("empty")));
    }

    private Slice slice(ListQuery query) {
        LocalDate asOf = Today.asOf(query.filter("asOf"));
        Verdict verdict = Typed.choice("verdict", query.filter("verdict"), Verdict.values());
        WellNeed need = Typed.choice("only", query.filter("only"), WellNeed.values());
        List<FleetWell> found = search(query);
        Comparator<FleetWell> stored = STORED.get(query.sort());
        if (verdict == null && need == null && (query.sort().isEmpty() || stored != null)) {
            List<FleetWell> sorted = stored == null
                    ? found
                    : found.stream()
                            .sorted(query.descending() ? stored.reversed() : stored)
                            .toList();
            return new Slice(table(standings.of(query.pageOf(sorted), asOf)), found.size());
        }
        List<Standing> judged = standings.of(found, asOf).stream()
                .filter(well -> verdict == null || well.verdict() == verdict)
                .filter(well -> need != WellNeed.DUE || well.surveyDue() != null)
                .filter(well -> need != WellNeed.WELL || !well.otherThanPump().isEmpty())
                .toList();
        return new ListQuery(query.address().with("q", null)).slice(table(judged));
    }

    private Table table(List<Standing> judged) {
        Texts texts = visitor.texts();
        return new Table(
                WellRows.COLUMNS,
                judged.stream().map(well -> well.row().in(texts)).toList());
    }

    private List<FleetWell> search(ListQuery query) {
        Long intake = Typed.whole("intake", query.filter("intake"), 1, Long.MAX_VALUE);
        WellStatus status = Typed.choice("status", query.filter("status"), WellStatus.values());
        RecordSearch<Well> search = searches.of(wells);
        query.words().forEach(search::mentioning);
        Stream<FleetWell> named = query.words().isEmpty()
                ? roster.wells().stream()
                : search.all().stream().map(FleetWell::of);
        return named.filter(well -> intake == null || well.intakeId() == intake)
                .filter(well -> status == null || well.status() == status)
                .toList();
    }

    private List<Control> filters(ListQuery query) {
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        List<Control.Option> named = searches.of(intakes).all().stream()
                .map(intake -> new Control.Option(intake.id.toString(), Message.verbatim(intake.name)))
                .toList();
        return List.of(
                choice(form, "intake", named),
                choice(form, "verdict", Control.Option.of(Verdict.values())),
                choice(form, "only", Control.Option.of(WellNeed.values())),
                choice(form, "status", Control.Option.of(WellStatus.values())),
                form.control("asOf", Message.of("wellPage.asOf"), Control.Type.DATE));
    }

    private static Control choice(Form form, String name, List<Control.Option> options) {
        return form.control(name, Message.of("fleet." + name), Control.Type.CHOICE)
                .among(options);
    }

    private List<Link> actions(ListQuery query) {
        if (!visitor.mayEdit()) {
            return List.of();
        }
        List<Link> actions = new ArrayList<>();
        actions.add(Link.of("record.add", Address.of("/wells/new").with("intake", query.filter("intake"))));
        additions.forEach(addition -> actions.addAll(addition.listActions(wells)));
        return actions;
    }
}
