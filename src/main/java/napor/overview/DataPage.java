package napor.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.web.Html;
import napor.web.Menu;
import napor.web.MenuItem;
import napor.web.Roles;

/** The one way to the lists of raw records, and to the files that bring them. */
@Path("/data")
@RolesAllowed(Roles.VIEWER)
public class DataPage {

    /** Pages of this order or a later one are of the catalogue. */
    private static final int CATALOGUE_FROM = 100;

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance data(List<MenuItem> records, List<MenuItem> catalogue);
    }

    private final Menu menu;

    DataPage(Menu menu) {
        this.menu = menu;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.DATA, 0, "Section.DATA", "/data");
    }

    @GET
    public Response show() {
        List<MenuItem> pages = menu.pagesOf(MenuItem.Section.DATA).stream()
                .filter(page -> !List.of("/data", "/imports").contains(page.path()))
                .toList();
        return Html.ok(Templates.data(
                pages.stream().filter(page -> page.order() < CATALOGUE_FROM).toList(),
                pages.stream().filter(page -> page.order() >= CATALOGUE_FROM).toList()));
    }
}
