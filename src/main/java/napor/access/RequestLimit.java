package napor.access;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** Holds the {@link IntakeLimit} of one request, or of one job that is done for a user. */
@RequestScoped
@Unremovable
class RequestLimit {
    private final Session sessions;
    private @Nullable List<Long> intakes;

    RequestLimit(Session sessions) {
        this.sessions = sessions;
    }

    @Nullable
    List<Long> intakes() {
        return intakes;
    }

    void limitTo(List<Long> ids) {
        intakes = List.copyOf(ids);
        IntakeLimit.impose(session(), intakes);
    }

    /** The transaction's, or outside one the request's. */
    Session session() {
        return sessions.unwrap(SessionImplementor.class);
    }
}
