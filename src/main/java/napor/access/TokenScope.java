package napor.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import napor.web.Roles;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** What a token is good for. */
public enum TokenScope {
    /** All that its user may do. */
    FULL,
    /** Sending logs, and asking how their import went. */
    PUSH_LOGS;

    private static final Pattern PUSHING = Pattern.compile("POST /api/v1/imports/telemetry|GET /api/v1/imports/\\d+");

    /** As a form or a request names it. Left out, it is full. */
    static TokenScope typed(@Nullable String text) {
        return Objects.requireNonNullElse(Typed.choice("scope", text, values()), FULL);
    }

    /** For any other request a pushing token holds no role, so a new route is closed to it without being listed. */
    Set<String> rolesFor(RoutingContext request, Role role) {
        if (this == FULL) {
            return role.held();
        }
        String asked = request.request().method().name() + " " + request.normalizedPath();
        return role != Role.VIEWER && PUSHING.matcher(asked).matches()
                ? Set.of(Roles.VIEWER, Roles.ENGINEER, Roles.LOG_PUSHER)
                : Set.of();
    }
}
