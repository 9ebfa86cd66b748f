package napor.access;

import io.vertx.ext.web.RoutingContext;

/** The parts of the portal that differ in how a caller shows who they are. */
enum Area {
    /** By token only. A browser never sends one unasked, so the API needs no CSRF check. */
    API,
    /** The OpenAPI document and the like: by token or session. */
    SERVICE,
    /** Styles, scripts and health checks. They are served without a look at the database's keys. */
    OPEN,
    /** By session only. */
    PAGES;

    static Area of(RoutingContext context) {
        String path = context.normalizedPath();
        if (path.startsWith("/api/")) {
            return API;
        } else if (path.matches("/(assets|webjars)/.*|/q/health/(ready|live)")) {
            return OPEN;
        }
        return path.startsWith("/q/") ? SERVICE : PAGES;
    }
}
