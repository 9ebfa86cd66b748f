package napor.planning.documents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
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
import napor.web.list.Table.Column;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Issued documents: all of them, those of one well, and those to be printed together. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class DocumentLists {
    private static final String WITH_WELLS = "from IssuedDocument d join fetch d.well w join fetch w.intake ";
    private static final String NEWEST_FIRST = " order by d.year desc, d.serial desc";
    private static final List<Column> COLUMNS = List.of(
            Column.text("number", Message.of("document.number")),
            Column.text("date", Message.of("document.issuedOn")),
            Column.text("well", Message.of("wear.well")),
            Column.text("asOf", Message.of("wellPage.asOf")),
            Column.text("verdict", Message.of("fleet.verdict")),
            Column.text("status", Message.of("document.status")));

    @CheckedTemplate(basePath = "planning")
    static class Templates {
        static native TemplateInstance wellDocuments(Well well, LocalDate asOf, Table documents);

        static native TemplateInstance chooseDocuments(Table documents);
    }

    private final Lists lists;
    private final Visitor visitor;

    DocumentLists(Lists lists, Visitor visitor) {
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.ANALYSIS, 60, "kind.documents.many", "/documents");
    }

    @GET
    @Path("documents")
    public Response all() {
        ListQuery query = lists.query();
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        Table found = found(query);
        Address print = new Address("/documents/choose", query.address().parameters());
        return lists.respond(new ListPage(
                Message.of("kind.documents.many"),
                query,
                query.slice(found),
                List.of(
                        form.control("status", Message.of("document.status"), Control.Type.CHOICE)
                                .among(Control.Option.of(DocumentStatus.values())),
                        form.control("verdict", Message.of("fleet.verdict"), Control.Type.CHOICE)
                                .among(Control.Option.of(Verdict.values()))),
                found.rows().isEmpty() ? List.of() : List.of(Link.of("document.printSeveral", print)),
                Message.of("document.none")));
    }

    /** The list's present page, with a box to tick beside each row. */
    @GET
    @Path("documents/choose")
    public Response choose() {
        ListQuery query = lists.query();
        return Html.ok(Templates.chooseDocuments(query.slice(found(query)).table()));
    }

    @GET
    @Path("wells/{id:\\d+}/documents")
    public Response ofWell(@RestPath long id, @RestQuery @Nullable String asOf) {
        Well well = Conditions.well(id);
        List<IssuedDocument> documents = IssuedDocument.list(WITH_WELLS + "where w.id = ?1" + NEWEST_FIRST, id);
        return Html.ok(Templates.wellDocuments(well, Today.asOf(asOf), table(documents)));
    }

    private Table found(ListQuery query) {
        DocumentStatus status = Typed.choice("status", query.filter("status"), DocumentStatus.values());
        Verdict verdict = Typed.choice("verdict", query.filter("verdict"), Verdict.values());
        return table(IssuedDocument.list(
                WITH_WELLS + "where d.status in ?1 and d.verdict in ?2" + NEWEST_FIRST,
                status == null ? List.of(DocumentStatus.values()) : List.of(status),
                verdict == null ? List.of(Verdict.values()) : List.of(verdict)));
    }

    private Table table(List<IssuedDocument> documents) {
        Cells cells = new Cells(visitor.texts());
        return new Table(
                COLUMNS,
                documents.stream()
                        .map(document -> List.of(
                                Cell.of(document.number()).linkedTo("/documents/" + document.id),
                                cells.date(document.issuedOn),
                                cells.flagged(document.well.label(), document.well.intake.provenance)
                                        .linkedTo("/wells/" + document.well.id),
                                cells.date(document.asOf),
                                cells.verdict(document.verdict),
                                Cell.of(visitor.texts().of(Message.naming(document.status)), document.status)))
                        .toList());
    }
}
