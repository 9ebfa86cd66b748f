package napor.records.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.history.Change;
import napor.records.Kinds;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The change log: of one record, for everyone; and whole, with users and settings, for the administrator. */
@Path("/")
public class HistoryPages {
    private static final int SHOWN_OF_RECORD = 200;
    private static final String NEWEST_FIRST = " order by madeAt desc, id desc";

    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance history(Stored record, List<ChangeViews.View> changes, long total);
    }

    private final Kinds kinds;
    private final RecordSearches searches;
    private final ChangeViews views;
    private final Lists lists;
    private final Visitor visitor;

    HistoryPages(Kinds kinds, RecordSearches searches, ChangeViews views, Lists lists, Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.views = views;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return new MenuItem(MenuItem.Section.ADMINISTRATION, 90, "history.title", "/history", Roles.ADMIN);
    }

    @GET
    @Path("{kind}/{id:\\d+}/history")
    @RolesAllowed(Roles.VIEWER)
    public Response ofRecord(@RestPath String kind, @RestPath long id) {
        Stored record = searches.get(kinds.bySlug(kind).type(), id);
        var changes = Change.<Change>find("recordId = ?1 and kind = ?2" + NEWEST_FIRST, id, kind);
        return Html.ok(Templates.history(
                record,
                changes.page(0, SHOWN_OF_RECORD).list().stream().map(views::of).toList(),
                changes.count()));
    }

    @GET
    @Path("history")
    @RolesAllowed(Roles.ADMIN)
    @Heavy(Heavy.Weight.LIST)
    public Response whole() {
        ListQuery query = lists.query();
        List<String> words = query.words();
        String found = IntStream.rangeClosed(1, words.size())
                .mapToObj(i -> " and locate(?" + i + ", lower(concat(label, ' ', login))) > 0")
                .collect(Collectors.joining("", "from Change where true", ""));
        ListQuery.Count count = query.count(most -> Change.find("select id " + found, words.toArray())
                .range(0, most - 1)
                .list()
                .size());
        var changes = Change.<Change>find(found + NEWEST_FIRST, words.toArray());
        Table table = new Table(
                Stream.of("when", "who", "action", "kind", "record", "changes")
                        .map(name -> Table.Column.text("", Message.of("history." + name)))
                        .toList(),
                changes.range(query.offset(), query.offset() + query.limit() - 1).list().stream()
                        .map(change -> row(views.of(change)))
                        .toList());
        return lists.respondInCards(new ListPage(
                Message.of("history.title"),
                query,
                count.with(table),
                List.of(),
                List.of(),
                Message.of("history.empty")));
    }

    private List<Cell> row(ChangeViews.View view) {
        Texts texts = visitor.texts();
        Change change = view.change();
        String path = view.path();
        String differences = view.differences().stream()
                .map(each -> texts.of(each.field()) + ": "
                        + (change.action() == Change.Action.UPDATED
                                ? orDash(each.before()) + " → " + orDash(each.after())
                                : each.before() + each.after()))
                .collect(Collectors.joining("; "));
        return List.of(
                Cell.of(texts.time(Today.local(change.madeAt))),
                Cell.of(change.login.isEmpty() ? texts.of("history.portal") : change.login),
                Cell.of(texts.of(Message.naming(change.action()))),
                Cell.of(texts.of(view.kind())),
                new Cell(texts.label(change.label), change.label, path, ""),
                Cell.of(abridged(differences), differences));
    }

    /** The record's own history, and the export, have the whole. */
    private static String abridged(String text) {
        int longest = 200;
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }

    private static String orDash(String value) {
        return value.isEmpty() ? "—" : value;
    }
}
