package napor.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A page as a response, for methods that may also redirect or refuse. It is rendered at once, on this thread. */
public final class Html {
    private Html() {}

    public static Response ok(TemplateInstance page) {
        return response(
                Visitor.currentSlips().isEmpty() ? Response.Status.OK.getStatusCode() : Refusal.BAD_INPUT, page);
    }

    public static Response response(int status, TemplateInstance page) {
        return Response.status(status)
                .type(MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"))
                .entity(page.render())
                .build();
    }
}
