package napor.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Remembers the language that the switch chose. */
class LanguageCookie {
    @ServerResponseFilter
    void remember(RoutingContext context) {
        Language.ofCode(Address.parse(context.request().uri()).parameter(Visitor.LANGUAGE_PARAMETER))
                .ifPresent(language -> context.response()
                        .addCookie(Cookie.cookie(Visitor.LANGUAGE_PARAMETER, language.code())
                                .setPath("/")
                                .setHttpOnly(true)
                                .setSameSite(CookieSameSite.LAX)
                                .setMaxAge(Duration.ofDays(365).toSeconds())));
    }
}
