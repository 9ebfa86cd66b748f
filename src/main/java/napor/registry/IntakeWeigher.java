package napor.registry;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Objects;
import napor.web.queue.Lane;
import napor.web.queue.Weigher;

/** For a route that works on every well of the intake whose {@code id} is in its path. */
@Singleton
@Unremovable
public class IntakeWeigher implements Weigher {
    private static final int FEW_WELLS = 25;

    @Override
    public Lane laneOf(ContainerRequestContext request) {
        String id = Objects.requireNonNullElse(
                request.getUriInfo().getPathParameters().getFirst("id"), "");
        return id.matches("\\d{1,18}") && Well.count("intake.id", Long.parseLong(id)) > FEW_WELLS
                ? Lane.LONG
                : Lane.BRIEF;
    }
}
