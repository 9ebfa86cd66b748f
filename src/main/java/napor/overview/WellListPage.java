package napor.overview;

import io.quarkus.arc.All;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.condition.diagnosis.Diagnoses;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.view.Cells;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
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
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Slice;

/** The wells with their verdicts. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class WellListPage {
    /** The columns that the database can sort by. Any other needs every well judged first. */
    private static final List<String> STORED = List.of("well", "intake");

    enum WellNeed {
        DUE,
        WELL
    }

    private final RecordSearches searches;
    private final Wells wells;
    private final Intakes intakes;
    private final Verdicts verdicts;
    private final Diagnoses diagnoses;
    private final Lists lists;
    private final List<RecordAddition> additions;
    private final Visitor visitor;

    WellListPage(
            RecordSearches searches,
            Wells wells,
            Intakes intakes,
            Verdicts verdicts,
            Diagnoses diagnoses,
            Lists lists,
            @All List<RecordAddition> additions,
            Visitor visitor) {
        this.searches = searches;
        this.wells = wells;
        this.intakes = intakes;
        this.verdicts = verdicts;
        this.diagnoses = diagnoses;
        this.lists = lists;
        this.additions = additions;
        this.visitor = visitor;
    }

    @GET
    @Path("wells")
    public Response list() {
        ListQuery query = lists.query();
        return lists.respond(new ListPage(
                wells.text("many"), query, slice(query), filters(query), actions(query), wells.text("empty")));
    }

    private Slice slice(ListQuery query) {
        LocalDate asOf = Today.asOf(query.filter("asOf"));
        WellRows rows = new WellRows(new Cells(visitor.texts()), query.filter("asOf") == null ? null : asOf);
        Verdict verdict = Typed.choice("verdict", query.filter("verdict"), Verdict.values());
        WellNeed need = Typed.choice("only", query.filter("only"), WellNeed.values());
        RecordSearch<Well> search = search(query);
        if (verdict == null && need == null && (query.sort().isEmpty() || STORED.contains(query.sort()))) {
            if (!query.sort().isEmpty()) {
                search.sortedBy(wells.field(query.sort()), query.descending());
            }
            return new Slice(rows.table(verdicts.of(search.list(query.offset(), query.limit()), asOf)), search.count());
        }
        List<WellVerdict> judged = verdicts.of(search.all(), asOf).stream()
                .filter(well -> verdict == null || well.verdict() == verdict)
                .toList();
        return new ListQuery(query.address().with("q", null))
                .slice(rows.table(need == null ? judged : having(need, judged)));
    }

    private List<WellVerdict> having(WellNeed need, List<WellVerdict> judged) {
        if (need == WellNeed.DUE) {
            return judged.stream().filter(well -> well.surveyDue() != null).toList();
        }
        List<Diagnosis> diagnosed =
                diagnoses.of(judged.stream().map(WellVerdict::condition).toList());
        return IntStream.range(0, judged.size())
                .filter(index -> !diagnosed.get(index).otherThanPump().isEmpty())
                .mapToObj(judged::get)
                .toList();
    }

    private RecordSearch<Well> search(ListQuery query) {
        RecordSearch<Well> search = searches.of(wells);
        query.words().forEach(search::mentioning);
        Long intake = Typed.whole("intake", query.filter("intake"), 1, Long.MAX_VALUE);
        if (intake != null) {
            search.where("intake.id", "=", intake);
        }
        WellStatus status = Typed.choice("status", query.filter("status"), WellStatus.values());
        return status == null ? search : search.where("status", "=", status);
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
