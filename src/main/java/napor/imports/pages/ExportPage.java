package napor.imports.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import napor.imports.store.Exports;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** A kind's records as a file, for a user in a browser. */
@Path("/exports/{kind: [a-z-]+}")
@RolesAllowed(Roles.VIEWER)
public class ExportPage {
    private final Exports exports;
    private final Visitor visitor;

    ExportPage(Exports exports, Visitor visitor) {
        this.exports = exports;
        this.visitor = visitor;
    }

    @GET
    @Heavy
    public Response export(@RestPath String kind) {
        return exports.ofKind(kind, visitor.address().parameters());
    }
}
