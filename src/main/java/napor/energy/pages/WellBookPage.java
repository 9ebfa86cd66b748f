package napor.energy.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A well's tab of meter books. */
@Path("/wells/{id:\\d+}/books")
@RolesAllowed(Roles.VIEWER)
public class WellBookPage {
    @CheckedTemplate(basePath = "books")
    static class Templates {
        static native TemplateInstance well(BookView view, List<Link> actions);
    }

    @Singleton
    static class BookTab implements RecordAddition {
        @Override
        public List<Tab> tabs(Stored record) {
            return record instanceof Well
                    ? List.of(Tab.of(32, "book.tab", "/wells/" + record.id + "/books")
                            .under("energy.tab"))
                    : List.of();
        }
    }

    private final Conditions conditions;
    private final Visitor visitor;

    WellBookPage(Conditions conditions, Visitor visitor) {
        this.conditions = conditions;
        this.visitor = visitor;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String asOf) {
        Well well = Conditions.well(id);
        List<Link> actions = new ArrayList<>();
        if (visitor.mayEdit()) {
            actions.add(Link.of("book.round", "/intakes/" + well.intake.id + "/meters"));
            actions.add(Link.of("imports.upload", Address.of("/imports").with("kind", "meter-books")));
        }
        actions.add(Link.of("kind.meter-books.many", "/meter-books?well=" + id));
        actions.add(Link.of("kind.meter-readings.many", "/meter-readings?well=" + id));
        return Html.ok(Templates.well(
                new BookView(conditions.of(well, Today.asOf(asOf)), new Cells(visitor.texts())), actions));
    }
}
