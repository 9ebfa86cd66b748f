package napor.records.pages;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordAddition;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Slice;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The card of any kind of record: its fields, its rows, and the records that refer to it. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Heavy(by = CardWeigher.class)
public class RecordCardPage {
    private static final int RELATED_SHOWN = 6;

    public record Fact(Message label, Cell value) {}

    public record Section(@Nullable Message heading, List<Fact> facts) {}

    /** The address for adding one is null for those who may not. */
    public record Related(
            Message title,
            Slice slice,
            String all,
            @Nullable String add) {}

    public record Card(
            List<Section> sections,
            @Nullable Message rowsTitle,
            Table rows,
            List<RawString> panels,
            List<Related> related) {}

    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance card(Stored record, Card card);
    }

    private final Kinds kinds;
    private final RecordSearches searches;
    private final FieldCells cells;
    private final RecordTables tables;
    private final List<RecordAddition> additions;
    private final Visitor visitor;

    RecordCardPage(
            Kinds kinds,
            RecordSearches searches,
            FieldCells cells,
            RecordTables tables,
            @All List<RecordAddition> additions,
            Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.cells = cells;
        this.tables = tables;
        this.additions = additions;
        this.visitor = visitor;
    }

    /** A feature that gives a kind a page of its own takes this address over. */
    @GET
    @Path("{kind}/{id:\\d+}")
    public Response first(@RestPath String kind, @RestPath long id) {
        return card(kind, id);
    }

    @GET
    @Path("{kind}/{id:\\d+}/card")
    public Response card(@RestPath String kind, @RestPath long id) {
        Stored record = searches.get(kinds.bySlug(kind).type(), id);
        RecordKind<Stored> own = kinds.of(record);
        Card card = new Card(
                FieldControls.sections(own.fields()).stream()
                        .map(fields -> section(fields, record))
                        .toList(),
                own.rowsOf(record).isEmpty() ? null : own.text("rows"),
                tables.rowsOf(own, record),
                additions.stream()
                        .flatMap(addition -> addition.panels(record).stream())
                        .map(panel -> new RawString(panel.render()))
                        .toList(),
                kinds.referrersOf(record).stream()
                        .map(referrer -> related(referrer.kind(), referrer.field(), record))
                        .toList());
        return Html.ok(Templates.card(record, card));
    }

    private Section section(List<Field> fields, Stored record) {
        return new Section(
                FieldControls.headingOf(fields),
                fields.stream()
                        .filter(field ->
                                field.get(record) != null || !field.input().longText())
                        .map(field -> new Fact(field.label(), cells.of(field, field.get(record))))
                        .toList());
    }

    private <E extends Stored> Related related(RecordKind<E> kind, Field reference, Stored record) {
        RecordSearch<E> search = searches.of(kind).where(reference.property() + ".id", "=", record.id);
        List<Field> columns = new ArrayList<>(RecordTables.listed(kind));
        columns.remove(reference);
        String filter = "?" + reference.name() + "=" + record.id;
        return new Related(
                kind.text("many"),
                new Slice(tables.of(kind, columns, search.list(0, RELATED_SHOWN)), search.count()),
                "/" + kind.slug() + filter,
                visitor.has(kind.editorRole()) ? "/" + kind.slug() + "/new" + filter : null);
    }
}
