package napor.backup;

import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import napor.web.Download;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;

/** The administrator's page of backups. Restoring is a command, since it needs the portal stopped. */
@Path(BackupPage.PATH)
@RolesAllowed(Roles.ADMIN)
public class BackupPage {
    static final String PATH = "/backups";
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    @CheckedTemplate(basePath = "backup")
    static class Templates {
        static native TemplateInstance backups(Backups.State state);
    }

    private final Backups backups;
    private final Visitor visitor;

    BackupPage(Backups backups, Visitor visitor) {
        this.backups = backups;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return new MenuItem(MenuItem.Section.ADMINISTRATION, 85, "backups.title", PATH, Roles.ADMIN);
    }

    @GET
    public Response show() throws SQLException, IOException {
        Backups.State state = backups.state();
        Response page = Html.ok(Templates.backups(state));
        return state.running()
                ? Response.fromResponse(page).header("Refresh", "3").build()
                : page;
    }

    @POST
    public Response make() {
        backups.makeNow(PATIENCE);
        return Redirect.to(PATH);
    }

    @GET
    @Path("{name}")
    public Response download(@RestPath String name) {
        var file = backups.folder().find(name).orElseThrow(Refusal::notFound);
        Log.infof("%s downloads the backup %s", visitor.login(), name);
        return Download.attachment(name, "application/zip", file);
    }

    @POST
    @Path("{name}/delete")
    public Response delete(@RestPath String name) throws IOException {
        Files.deleteIfExists(backups.folder().find(name).orElseThrow(Refusal::notFound));
        Log.infof("%s deleted the backup %s", visitor.login(), name);
        return Redirect.withNotice(PATH, "deleted");
    }
}
