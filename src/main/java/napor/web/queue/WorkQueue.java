package napor.web.queue;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import napor.web.Address;
import napor.web.Language;
import napor.web.Typed;
import napor.web.Visitor;

/**
 * The one queue of this portal's heavy work. A route joins it by {@link Heavy}, and other work by {@link #run}. What
 * waits holds no thread and no connection to the database.
 */
@Named
@Singleton
public class WorkQueue {
    /** After those who cancel their work. */
    private static final int LATE = 5000;

    private final Visitor visitor;
    private final RequestTurn request;
    private final Rota brief = new Rota(Lane.BRIEF);
    private final Rota lengthy = new Rota(Lane.LONG);
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "heavy-work"));

    WorkQueue(Visitor visitor, RequestTurn request, MeterRegistry metrics) {
        this.visitor = visitor;
        this.request = request;
        for (Lane lane : Lane.values()) {
            Gauge.builder("napor.queue.working", rotaOf(lane)::working)
                    .description("Heavy work that this portal is doing")
                    .tag("lane", Typed.code(lane))
                    .register(metrics);
            Gauge.builder("napor.queue.waiting", rotaOf(lane)::waiting)
                    .description("Heavy work that waits for its turn")
                    .tag("lane", Typed.code(lane))
                    .register(metrics);
        }
    }

    /** The visitor's next turn. A request that has one already shares it, or it would wait for itself. */
    public Turn join(Lane lane) {
        Turn held = request.held();
        return held == null ? join(lane, visitor.login()) : held.shared();
    }

    /** Throws a 429 at a user who has too much waiting. */
    public Turn join(Lane lane, String login) {
        return rotaOf(lane).join(login);
    }

    /** Does the work when the turn comes, and closes the turn. */
    public <T> CompletableFuture<T> run(Turn turn, Supplier<T> work) {
        Supplier<T> forVisitor = forVisitor(work);
        return turn.begun.thenApplyAsync(
                begun -> {
                    try (begun) {
                        return forVisitor.get();
                    }
                },
                threads);
    }

    /** The places of the visitor's work that waits, for the frame of every page. */
    public List<Integer> places() {
        List<Integer> places = lengthy.placesOf(visitor.login());
        return places.isEmpty() ? brief.placesOf(visitor.login()) : places;
    }

    void stop(@Observes @Priority(LATE) ShutdownEvent shutdown) throws InterruptedException {
        threads.shutdown();
        if (!threads.awaitTermination(5, TimeUnit.SECONDS)) {
            threads.shutdownNow();
        }
    }

    /** With the visitor's name, language and intakes, for a thread that has no request. */
    private <T> Supplier<T> forVisitor(Supplier<T> work) {
        String login = visitor.login();
        Language language = visitor.language();
        Address address = visitor.address();
        return () -> {
            ManagedContext context = Arc.container().requestContext();
            context.activate();
            try {
                visitor.actFor(login);
                visitor.speak(language);
                visitor.askedAt(address);
                return work.get();
            } finally {
                context.terminate();
            }
        };
    }

    private Rota rotaOf(Lane lane) {
        return lane == Lane.BRIEF ? brief : lengthy;
    }
}
