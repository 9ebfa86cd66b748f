package napor.access;

import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import napor.calc.Message;
import napor.web.Errors;
import napor.web.Problem;
import napor.web.Texts;
import napor.web.Visitor;

/** Refuses a request before it reaches a resource, where no exception mapper or template is at hand. */
final class EarlyRefusal {
    private EarlyRefusal() {}

    static void send(RoutingContext context, int status, Message reason) {
        Texts texts = Texts.in(Visitor.languageOf(context));
        boolean page = Area.of(context) == Area.PAGES;
        String body = page
                ? texts.of(reason)
                : Json.encode(new Errors.Body(Problem.worded(List.of(Problem.of(reason)), texts)));
        // The unread body is drained, or a client that is still sending would never see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", (page ? "text/plain" : "application/json") + ";charset=UTF-8")
                .end(body);
    }
}
