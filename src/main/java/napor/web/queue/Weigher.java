package napor.web.queue;

import jakarta.ws.rs.container.ContainerRequestContext;
import org.jspecify.annotations.Nullable;

/** Tells how heavy a request is, by a query or two. The bean must be {@code @Unremovable}. */
public interface Weigher {
    /** Null if it need not wait. */
    @Nullable
    Lane laneOf(ContainerRequestContext request);
}
