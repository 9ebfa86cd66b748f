package napor.records.pages;

import io.quarkus.arc.All;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import napor.records.RecordAddition;
import napor.web.queue.Lane;
import napor.web.queue.Weigher;
import org.jspecify.annotations.Nullable;

/** A card weighs what its panels do. */
@Singleton
@Unremovable
class CardWeigher implements Weigher {
    private final List<RecordAddition> additions;

    CardWeigher(@All List<RecordAddition> additions) {
        this.additions = additions;
    }

    @Override
    public @Nullable Lane laneOf(ContainerRequestContext request) {
        String kind = request.getUriInfo().getPathParameters().getFirst("kind");
        return additions.stream().anyMatch(addition -> addition.hasHeavyPanels(kind)) ? Lane.BRIEF : null;
    }
}
