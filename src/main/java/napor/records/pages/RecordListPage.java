package napor.records.pages;

import io.quarkus.arc.All;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.records.Field;
import napor.records.KindExport;
import napor.records.Kinds;
import napor.records.RecordAddition;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Address;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The list of any kind of record. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class RecordListPage {
    private final Kinds kinds;
    private final RecordSearches searches;
    private final RecordFilters filters;
    private final RecordTables tables;
    private final Lists lists;
    private final List<RecordAddition> additions;
    private final List<KindExport> exports;
    private final Visitor visitor;

    RecordListPage(
            Kinds kinds,
            RecordSearches searches,
            RecordFilters filters,
            RecordTables tables,
            Lists lists,
            @All List<RecordAddition> additions,
            @All List<KindExport> exports,
            Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.filters = filters;
        this.tables = tables;
        this.lists = lists;
        this.additions = additions;
        this.exports = exports;
        this.visitor = visitor;
    }

    @GET
    @Path("{kind}")
    @Heavy(Heavy.Weight.LIST)
    public Response list(@RestPath String kind) {
        return listOf(kinds.bySlug(kind), lists.query());
    }

    private <E extends Stored> Response listOf(RecordKind<E> kind, ListQuery query) {
        RecordSearch<E> search = searches.of(kind);
        List<Control> controls = filters.apply(kind, query, search);
        query.words().forEach(search::mentioning);
        kind.fields().stream()
                .filter(field -> field.name().equals(query.sort()))
                .forEach(field -> search.sortedBy(field, query.descending()));
        ListQuery.Count count = query.count(search::countUpTo);
        if (count.isLong() && query.sort().isEmpty() && !query.export()) {
            search.asEntered();
        }
        List<E> records = search.list(query.offset(), query.limit());
        String format = query.filter("format");
        if (format != null) {
            for (KindExport export : exports) {
                Response file = export.download(kind, records, format);
                if (file != null) {
                    return file;
                }
            }
        }
        Table table = tables.withCaveats(kind, query.export() ? kind.fields() : RecordTables.listed(kind), records);
        return lists.respond(new ListPage(
                kind.text("many"),
                query,
                count.with(query.export() ? table : kind.listed(table, records, visitor.texts())),
                controls,
                actions(kind, query),
                kind.text("empty")));
    }

    private List<Link> actions(RecordKind<?> kind, ListQuery query) {
        if (!visitor.has(kind.editorRole())) {
            return List.of();
        }
        Address create = Address.of("/" + kind.slug() + "/new");
        for (Field reference : kind.references()) {
            create = create.with(reference.name(), query.filter(reference.name()));
        }
        List<Link> actions = new ArrayList<>(List.of(Link.of("record.add", create)));
        additions.forEach(addition -> actions.addAll(addition.listActions(kind)));
        return actions;
    }
}
