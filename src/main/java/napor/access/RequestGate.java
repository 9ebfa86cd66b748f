package napor.access;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.web.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Settles the kind and the size of a request's body before anything reads it. */
@Singleton
class RequestGate {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> WITHOUT_LOGIN = Set.of("/login", "/api/v1/tokens");
    private static final Pattern FORM =
            Pattern.compile("(application/x-www-form-urlencoded|multipart/form-data)(;.*)?");

    private static final long LOGIN_LIMIT_BYTES = 64 * 1024;

    /** For the API's bodies that are read into memory. Imports stream, and have the server's own limit. */
    private static final long JSON_LIMIT_BYTES = 32 * 1024 * 1024;

    private static final int BAD_REQUEST = 400;

    /** Quarkus applies its own limit, and so sets the one for streamed bodies, at order −2. */
    private static final int BEFORE_OWN_LIMIT = -3;

    private static final int AFTER_OWN_LIMIT = -1;

    private final long serverLimitBytes;

    RequestGate(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize serverLimit) {
        serverLimitBytes = serverLimit.asLongValue();
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_OWN_LIMIT).handler(this::admit);
        router.route().order(BEFORE_OWN_LIMIT).handler(RequestGate::lendCsrfToken);
        router.route().order(AFTER_OWN_LIMIT).handler(context -> {
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, limitBytes(context));
            context.next();
        });
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader("Content-Length");
        if (SAFE_METHODS.contains(request.method().name())) {
            context.next();
        } else if (length != null && Long.parseLong(length.strip()) > limitBytes(context)) {
            EarlyRefusal.send(context, Refusal.TOO_LARGE, Message.of("error.413"));
        } else if (Area.of(context) == Area.API) {
            // curl calls any body a form, which would be parsed as one and spoilt. A file is known by its content.
            request.headers().set("Content-Type", "application/json");
            context.next();
        } else if (FORM.matcher(Objects.requireNonNullElse(request.getHeader("Content-Type"), ""))
                .matches()) {
            context.next();
        } else {
            // The CSRF filter checks only forms, so a page takes nothing else.
            EarlyRefusal.send(context, BAD_REQUEST, Message.of("error.other"));
        }
    }

    /** A 403 or 404 page is made before the CSRF filter has run, and its logout form needs the token too. */
    private static void lendCsrfToken(RoutingContext context) {
        Cookie cookie = context.request().getCookie("csrf-token");
        context.put("csrf_token", cookie == null ? "" : cookie.getValue());
        context.next();
    }

    private long limitBytes(RoutingContext context) {
        String path = context.normalizedPath().replaceAll(";[^/]*|/$", "");
        if (WITHOUT_LOGIN.contains(path)) {
            return LOGIN_LIMIT_BYTES;
        }
        return Area.of(context) == Area.API && !path.startsWith("/api/v1/imports/")
                ? Math.min(JSON_LIMIT_BYTES, serverLimitBytes)
                : serverLimitBytes;
    }
}
