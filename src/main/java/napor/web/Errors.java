package napor.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;

/** Problems as a response in the visitor's language: JSON under {@code /api}, a page elsewhere. */
@Singleton
public class Errors {
    public record Body(List<Problem.Worded> errors) {}

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance error(Message title, List<Problem> problems);
    }

    private final Visitor visitor;

    Errors(Visitor visitor) {
        this.visitor = visitor;
    }

    /** With the text {@code error.<status>}, or a general one. */
    public Response response(int status) {
        return response(status, List.of(Problem.of(byStatus("error.", status))));
    }

    public Response response(int status, List<Problem> problems) {
        if (visitor.address().path().startsWith("/api/")) {
            return Response.status(status)
                    .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                    .entity(new Body(Problem.worded(problems, visitor.texts())))
                    .build();
        }
        return Html.response(
                status,
                status == Outage.UNAVAILABLE
                        ? Outage.page(visitor.texts(), false)
                        : Templates.error(
                                byStatus("error.title.", status),
                                problems.stream().map(this::byLabel).toList()));
    }

    /** People know a parameter by its field's label. */
    private Problem byLabel(Problem problem) {
        String key = "parameter." + problem.column();
        return problem.row() == null && visitor.texts().has(key)
                ? Problem.in(visitor.texts().of(key), problem.message())
                : problem;
    }

    private Message byStatus(String prefix, int status) {
        return Message.of(visitor.texts().has(prefix + status) ? prefix + status : prefix + "other");
    }
}
