package napor.imports.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import napor.imports.store.Exports;
import napor.web.Roles;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@Path("/api/v1/exports")
public class ExportApi {
    private final Exports exports;

    ExportApi(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("{kind}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "A kind's records as a file that imports again unchanged; format is csv, excel-csv or xlsx")
    @Heavy
    public Response export(
            @PathParam("kind") String kind,
            @QueryParam("intake") @DefaultValue("") String intake,
            @QueryParam("well") @DefaultValue("") String well,
            @QueryParam("from") @DefaultValue("") String from,
            @QueryParam("to") @DefaultValue("") String to,
            @Parameter(description = "csv, excel-csv (for a Russian Excel) or xlsx")
                    @QueryParam("format")
                    @DefaultValue("csv")
                    String format) {
        return exports.ofKind(kind, Map.of("intake", intake, "well", well, "from", from, "to", to, "format", format));
    }
}
