package napor.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Lets long work give way to those who wait for a page. A thread's priority would not: Linux ignores it. */
@Singleton
public class Traffic {
    private static final int BEFORE_ALL_OTHERS = 10_000;
    /** About eight steps of the work, which thus keeps a ninth of its speed however busy the portal is. */
    private static final int MOST_WAIT_MS = 80;

    private static final String COUNTED = "napor.traffic.counted";
    private static final AtomicInteger WAITING = new AtomicInteger();

    void count(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (HttpMethod.GET.equals(context.request().method())) {
                        WAITING.incrementAndGet();
                        context.put(COUNTED, new AtomicBoolean(true));
                        context.addEndHandler(ended -> leaveOut(context));
                    }
                    context.next();
                },
                BEFORE_ALL_OTHERS);
    }

    /** Heavy work gives no way to other heavy work, least of all to what waits for it to end. */
    public static void leaveOut(RoutingContext context) {
        if (context.get(COUNTED) instanceof AtomicBoolean counted && counted.getAndSet(false)) {
            WAITING.decrementAndGet();
        }
    }

    public static boolean isQuiet() {
        return WAITING.get() == 0;
    }

    /** Call it between steps of some ten milliseconds. */
    public static void giveWay() {
        for (int waited = 0; waited < MOST_WAIT_MS && WAITING.get() > 0; waited++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }
}
