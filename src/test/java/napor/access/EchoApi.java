package napor.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import napor.web.Roles;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Shows the tests what an API resource receives. */
@Path("/api/v1")
public class EchoApi {
    @POST
    @Path("/echo")
    @RolesAllowed(Roles.ENGINEER)
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] echo(InputStream body) throws IOException {
        return body.readAllBytes();
    }
}
