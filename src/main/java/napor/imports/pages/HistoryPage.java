package napor.imports.pages;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.imports.ImportKinds;
import napor.imports.history.ImportHistory;
import napor.imports.history.PastImport;
import napor.web.Address;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Slice;
import napor.web.list.Table;

/** Every file that was uploaded, newest first. */
@Path("/imports")
@RolesAllowed(Roles.VIEWER)
public class HistoryPage {
    private static final String NEWEST_FIRST = " order by startedAt desc, id desc";

    /** A SCADA script sends a log every few minutes, and would bury what people have uploaded. */
    private static final String PUSHED = "(kind = 'telemetry' and previewedAt is null and state = DONE)";

    private static final String SHOW = "show";
    private static final String PUSHES = "pushes";

    private final ImportHistory history;
    private final Lists lists;
    private final Visitor visitor;

    HistoryPage(ImportHistory history, Lists lists, Visitor visitor) {
        this.history = history;
        this.lists = lists;
        this.visitor = visitor;
    }

    @GET
    @Path("history")
    public Response list() {
        history.markTheDead();
        ListQuery query = lists.query();
        List<String> words = query.words();
        boolean pushes = PUSHES.equals(query.filter(SHOW));
        String which = pushes ? PUSHED : words.isEmpty() ? "not " + PUSHED : "true";
        PanacheQuery<PastImport> found = PastImport.find(
                IntStream.rangeClosed(1, words.size())
                        .mapToObj(i -> " and locate(?" + i + ", lower(concat(fileName, ' ', login, ' ', kind))) > 0")
                        .collect(Collectors.joining("", "from PastImport where " + which, NEWEST_FIRST)),
                words.toArray());
        Table table = table(
                found.range(query.offset(), query.offset() + query.limit() - 1).list());
        List<Link> actions =
                new ArrayList<>(visitor.mayEdit() ? List.of(Link.of("imports.upload", "/imports")) : List.of());
        actions.add(Link.of(
                pushes ? "imports.history.uploads" : "imports.history.pushes",
                Address.of("/imports/history").with(SHOW, pushes ? null : PUSHES)));
        return lists.respond(new ListPage(
                Message.of("imports.history"),
                query,
                new Slice(table, found.count()),
                List.of(),
                actions,
                Message.of("imports.history.empty")));
    }

    Table latest(int count) {
        return table(PastImport.<PastImport>find("from PastImport where not " + PUSHED + NEWEST_FIRST)
                .page(0, count)
                .list());
    }

    private Table table(List<PastImport> imports) {
        return new Table(
                List.of(
                        Table.Column.text("", Message.of("imports.file")),
                        Table.Column.text("", Message.of("imports.kind")),
                        Table.Column.text("", Message.of("imports.state")),
                        Table.Column.number("", Message.of("imports.written")),
                        Table.Column.text("", Message.of("history.when")),
                        Table.Column.text("", Message.of("history.who"))),
                imports.stream().map(this::row).toList());
    }

    private List<Cell> row(PastImport past) {
        Texts texts = visitor.texts();
        return List.of(
                Cell.of(past.fileName).linkedTo(past.path()),
                Cell.of(texts.of(ImportKinds.nameOf(past.kind))),
                Cell.of(texts.of(Message.naming(past.state))).inBadge(past.tone()),
                past.wasStored() ? Cell.of(texts.number(past.imported, 0), past.imported) : Cell.EMPTY,
                Cell.of(texts.time(Today.local(past.startedAt))),
                Cell.of(past.login.isEmpty() ? texts.of("history.portal") : past.login));
    }
}
