package napor.web.queue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import napor.web.Address;
import napor.web.Html;
import napor.web.Spool;
import napor.web.Traffic;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Holds a heavy request, with no thread, until its turn comes. A browser that opens a page is shown its place instead,
 * on a page that reloads itself; forms and the API simply wait.
 */
@Singleton
public class QueueGate {
    private static final long SILENT_WAIT_MILLIS = 2000;
    private static final String RELEASE = "napor.queue.release";
    private static final String WEIGHED = "napor.queue.weighed";
    private static final String AWAITED = "napor.queue.awaited";

    /** @param claimed set by whoever comes first: the request going on, or its end, which gives the turn up */
    private record Wait(KeptPlaces.Kept kept, AtomicBoolean claimed) {}

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance waiting(int place, String back);
    }

    private final WorkQueue queue;
    private final KeptPlaces places;
    private final RequestTurn requestTurn;
    private final Visitor visitor;

    QueueGate(WorkQueue queue, KeptPlaces places, RequestTurn requestTurn, Visitor visitor) {
        this.queue = queue;
        this.places = places;
        this.requestTurn = requestTurn;
        this.visitor = visitor;
    }

    /** Last of all, and after the body has come, so that neither a refused nor a slow caller holds a place. */
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.USER)
    public void oneFilter(ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext http) {
        pass(request, route, http);
    }

    /** A suspended request resumes at the next filter. Quarkus keeps no order among those that read the form. */
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.USER + 1)
    public void otherFilter(ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext http) {
        pass(request, route, http);
    }

    private void pass(ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext http) {
        if (request.getProperty(WEIGHED) == null) {
            request.setProperty(WEIGHED, true);
            admit(request, route, http);
        } else if (request.getProperty(AWAITED) instanceof Wait wait) {
            goOn(request, http, wait);
        }
    }

    private void admit(ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext http) {
        Lane lane = visitor.signedIn() ? Weights.laneOf(request, route) : null;
        if (lane == null) {
            return;
        }
        Traffic.leaveOut(http);
        if (http.normalizedPath().startsWith("/api/") && request.getMethod().matches("POST|PUT")) {
            request.setEntityStream(Spool.of(request.getEntityStream()::transferTo));
        }
        boolean showsPlace = visitor.isBrowsing()
                && Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.ACCEPT), "")
                        .contains("text/html");
        KeptPlaces.Kept kept =
                showsPlace ? places.take(visitor.login(), http.request().uri()) : null;
        if (kept == null) {
            kept = new KeptPlaces.Kept(queue.join(lane, visitor.login()), cameFrom(request));
        }
        if (kept.turn().begun.isDone()) {
            begin(request, kept.turn());
        } else {
            await(request, http, kept, showsPlace);
        }
    }

    /** Before the answer is sent, which a slow caller may take long to read. */
    @ServerResponseFilter
    public void release(ContainerRequestContext request) {
        if (request.getProperty(RELEASE) instanceof Runnable release) {
            release.run();
        }
    }

    private void await(
            ResteasyReactiveContainerRequestContext request,
            RoutingContext http,
            KeptPlaces.Kept kept,
            boolean showsPlace) {
        Wait wait = new Wait(kept, new AtomicBoolean());
        Runnable giveUp = () -> {
            if (!wait.claimed.getAndSet(true)) {
                kept.turn().close();
            }
        };
        http.addEndHandler(ended -> giveUp.run());
        request.getServerRequestContext().registerCompletionCallback(failure -> giveUp.run());
        request.setProperty(AWAITED, wait);
        request.suspend();
        // The request goes on in its own context, not in that of whoever made room for it.
        Context own = Objects.requireNonNull(Vertx.currentContext());
        AtomicBoolean resumed = new AtomicBoolean();
        Runnable resume = () -> {
            if (!resumed.getAndSet(true)) {
                own.runOnContext(now -> request.resume());
            }
        };
        kept.turn().begun().thenRun(resume);
        http.addEndHandler(ended -> resume.run());
        if (http.response().closed()) {
            giveUp.run();
            resume.run();
        } else if (showsPlace) {
            http.vertx().setTimer(SILENT_WAIT_MILLIS, timer -> resume.run());
        }
    }

    /** The wait is over, and the request is on a worker thread again. */
    private void goOn(ResteasyReactiveContainerRequestContext request, RoutingContext http, Wait wait) {
        Turn turn = wait.kept.turn();
        Integer place = turn.place();
        if (wait.claimed.getAndSet(true)) {
            request.abortWith(Response.noContent().build());
        } else if (http.response().closed()) {
            turn.close();
            request.abortWith(Response.noContent().build());
        } else if (place == null) {
            begin(request, turn);
        } else {
            places.keep(http.request().uri(), wait.kept);
            request.abortWith(Response.fromResponse(Html.response(
                            Response.Status.ACCEPTED.getStatusCode(), Templates.waiting(place, wait.kept.back())))
                    .header("Refresh", "1")
                    .build());
        }
    }

    private void begin(ResteasyReactiveContainerRequestContext request, Turn turn) {
        AtomicBoolean released = new AtomicBoolean();
        Runnable release = () -> {
            if (!released.getAndSet(true)) {
                turn.close();
            }
        };
        request.setProperty(RELEASE, release);
        request.getServerRequestContext().registerCompletionCallback(failure -> release.run());
        requestTurn.hold(turn);
    }

    /** Only the path and the query, so that the link stays within the portal. */
    private static String cameFrom(ContainerRequestContext request) {
        return Address.parse(Objects.requireNonNullElse(request.getHeaderString("Referer"), "/")
                        .replaceFirst("^[^/]*//[^/]*", ""))
                .toString();
    }
}
