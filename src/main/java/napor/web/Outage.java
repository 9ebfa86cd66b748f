package napor.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.database.DatabaseWatch;

/** Answers for the portal while its database is away. Logins are kept there too, so this comes before they are checked. */
@Singleton
class Outage {
    static final int UNAVAILABLE = 503;
    private static final String RETRY_SECONDS = "10";

    private static final Pattern NEEDS_NO_DATABASE = Pattern.compile("/(assets|webjars)/.*|/q/health/(ready|live)");
    /** After the filter that adds the security headers. */
    private static final int BEFORE_AUTHENTICATION = 900;

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance outage(
                String language, String product, String title, String text, boolean reloads);
    }

    private final DatabaseWatch watch;

    Outage(DatabaseWatch watch) {
        this.watch = watch;
    }

    /** Not in the common frame, which may ask the database who the visitor is. */
    static TemplateInstance page(Texts texts, boolean reloads) {
        return Templates.outage(
                texts.language().code(),
                texts.of("product"),
                texts.of("error.title.503"),
                texts.of("error.503"),
                reloads);
    }

    void refuseAtOnce(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (watch.isAway()
                            && !NEEDS_NO_DATABASE
                                    .matcher(context.normalizedPath())
                                    .matches()) {
                        answer(context);
                    } else {
                        context.next();
                    }
                },
                BEFORE_AUTHENTICATION);
    }

    /** In the moment before the watch notices, the check of a login fails where no exception mapper hears it. */
    void explainFailedLoginCheck(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(context -> {
            if (!isOfDatabase(context) || context.response().headWritten()) {
                context.next();
                return;
            }
            context.vertx().executeBlocking(watch::wasJustAway, false).onComplete(away -> {
                if (Boolean.TRUE.equals(away.result())) {
                    answer(context);
                } else {
                    context.next();
                }
            });
        });
    }

    private static boolean isOfDatabase(RoutingContext context) {
        for (Throwable cause = context.failure(); cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException || cause instanceof RollbackException) {
                return true;
            }
        }
        return false;
    }

    private static void answer(RoutingContext context) {
        Texts texts = Texts.in(Visitor.languageOf(context));
        boolean json = context.normalizedPath().matches("/(api|q)/.*");
        String body = json
                ? Json.encode(new Errors.Body(Problem.worded(List.of(Problem.of(Message.of("error.503"))), texts)))
                : page(texts, context.request().method().name().equals("GET")).render();
        // The unread body is drained, or a client that is still sending would never see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(UNAVAILABLE)
                .putHeader("Retry-After", RETRY_SECONDS)
                .putHeader("Content-Type", (json ? "application/json" : "text/html") + ";charset=UTF-8")
                .end(body);
    }
}
