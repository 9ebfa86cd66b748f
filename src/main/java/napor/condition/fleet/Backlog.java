package napor.condition.fleet;

import io.quarkus.arc.Arc;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import napor.web.Today;
import napor.web.Visitor;

/**
 * The imports of many wells' logs that this portal has yet to take into today's figures. Until it has, other users' pages
 * go on as if the import had not ended, rather than all wait. Its author, the API and any form do wait.
 */
@Singleton
public class Backlog {
    private final Revisions revisions;
    private final Visitor visitor;
    private final Map<Long, String> authorsByCounter = new ConcurrentHashMap<>();

    Backlog(Revisions revisions, Visitor visitor) {
        this.revisions = revisions;
        this.visitor = visitor;
    }

    /** As {@link Revisions#current}, for the visitor's figures of a day. */
    public long revisionFor(LocalDate asOf) {
        return revisions.before(counter -> {
            String author = authorsByCounter.get(counter);
            return author != null
                    && asOf.equals(Today.date())
                    && hasVisitor()
                    && visitor.isBrowsing()
                    && !author.equals(visitor.login());
        });
    }

    void add(long counter) {
        authorsByCounter.put(counter, hasVisitor() ? visitor.login() : "");
    }

    void remove(long counter) {
        authorsByCounter.remove(counter);
    }

    private static boolean hasVisitor() {
        return Arc.container().requestContext().isActive();
    }
}
