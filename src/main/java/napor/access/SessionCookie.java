package napor.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** Carries a session's secret. It lasts until the browser closes; the database decides whether it is still good. */
final class SessionCookie {
    static final String NAME = "napor-session";

    private SessionCookie() {}

    static Optional<String> read(RoutingContext context) {
        return Optional.ofNullable(context.request().getCookie(NAME)).map(Cookie::getValue);
    }

    static void set(RoutingContext context, String secret) {
        context.response().addCookie(cookie(secret));
    }

    static void clear(RoutingContext context) {
        context.response().addCookie(cookie("").setMaxAge(0));
    }

    private static Cookie cookie(String value) {
        return Cookie.cookie(NAME, value).setPath("/").setHttpOnly(true).setSameSite(CookieSameSite.LAX);
    }
}
