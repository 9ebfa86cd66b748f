package napor.web.queue;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.Optional;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** Reads {@link Heavy}. */
final class Weights {
    private Weights() {}

    /** Null if the request need not wait. */
    static @Nullable Lane laneOf(ContainerRequestContext request, ResourceInfo route) {
        Heavy heavy = route.getResourceMethod().getAnnotation(Heavy.class);
        heavy = heavy == null ? route.getResourceClass().getAnnotation(Heavy.class) : heavy;
        if (heavy == null) {
            return request.getMethod().matches("GET|HEAD") && (wantsFile(request) || isOfAnotherDay(request))
                    ? Lane.BRIEF
                    : null;
        } else if (heavy.by() != Weigher.class) {
            // In a transaction of its own, whose connection goes back before the request waits.
            Weigher weigher = Arc.container().select(heavy.by()).get();
            return QuarkusTransaction.requiringNew()
                    .call(() -> Optional.ofNullable(weigher.laneOf(request)))
                    .orElse(null);
        }
        boolean ofPeriod = !(parameter(request, "from") + parameter(request, "to")).isEmpty();
        return switch (heavy.value()) {
            case BRIEF -> Lane.BRIEF;
            case LONG -> Lane.LONG;
            case FLEET -> wantsFile(request) || isOfAnotherDay(request) || ofPeriod ? Lane.LONG : null;
            case LIST -> wantsFile(request) ? Lane.LONG : null;
            case UPLOAD -> Lane.ofFile(request.getLength());
        };
    }

    private static boolean wantsFile(ContainerRequestContext request) {
        return request.getUriInfo().getPath().matches("(?s).*[./](pdf|xlsx|docx|csv|inp)/?")
                || !parameter(request, "format").isEmpty()
                || Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.ACCEPT), "")
                        .matches("(?is).*/pdf.*");
    }

    /** Even one well's forecast learns from the whole fleet as it was on that day. */
    private static boolean isOfAnotherDay(ContainerRequestContext request) {
        String asOf = parameter(request, "asOf");
        return !asOf.isEmpty() && !asOf.equals(Today.date().toString());
    }

    private static String parameter(ContainerRequestContext request, String name) {
        return Objects.requireNonNullElse(
                        request.getUriInfo().getQueryParameters().getFirst(name), "")
                .strip();
    }
}
