package napor.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Objects;

/** The headers of every response, refusals included. */
@Singleton
public class SecurityHeaders {
    /** Only the portal's own files: no inline script or style, nothing from another host, no framing. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
            + " frame-ancestors 'none'";

    /** A browser's PDF viewer is a plug-in with styles of its own, which the full policy would block. */
    private static final String PDF_POLICY = "frame-ancestors 'none'";

    private static final int BEFORE_AUTHENTICATION = 1000;

    /** The policy of a page that may show one other host's pictures. */
    public static String withImagesFrom(String origin) {
        return POLICY.replace("img-src 'self'", "img-src 'self' " + origin);
    }

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.addHeadersEndHandler(ended -> addTo(context));
                    context.next();
                },
                BEFORE_AUTHENTICATION);
    }

    /** A proxy's word is taken even if it is not trusted for more: it can only make the answer stricter. */
    private static boolean cameByTls(HttpServerRequest request) {
        return request.isSSL()
                || says(request, "X-Forwarded-Proto", "https\\b.*")
                || says(request, "Forwarded", ".*\\bproto=\"?https\\b.*");
    }

    private static boolean says(HttpServerRequest request, String header, String pattern) {
        return Objects.requireNonNullElse(request.getHeader(header), "")
                .toLowerCase(Locale.ROOT)
                .matches(pattern);
    }

    private static void addTo(RoutingContext context) {
        MultiMap headers = context.response().headers();
        String type = Objects.requireNonNullElse(headers.get("Content-Type"), "");
        if (!headers.contains("Content-Security-Policy")) {
            headers.set("Content-Security-Policy", type.startsWith("application/pdf") ? PDF_POLICY : POLICY);
        }
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("X-Frame-Options", "DENY");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cross-Origin-Opener-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        if (cameByTls(context.request())) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
            // The cookies that are being set share a jar with those that came, which have no path.
            context.request().cookies().stream()
                    .filter(cookie -> cookie.getPath() != null)
                    .forEach(cookie -> cookie.setSecure(true));
        }
        // Assets keep their names across releases, so a browser asks whether its copy is still current.
        headers.set(
                "Cache-Control", context.request().path().matches("/(assets|webjars)/.*") ? "no-cache" : "no-store");
    }
}
