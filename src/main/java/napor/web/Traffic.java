package napor.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Lets long work give way to those who wait for a page. A thread's priority would not: Linux ignores it. */
@Singleton
public class Traffic {
    private static final int BEFORE_ALL_OTHERS = 10_000;
    /** About eight steps of the work, which thus keeps a ninth of its speed however busy the portal is. */
    private static final int MOST_WAIT_MS = 80;

    private static final AtomicInteger WAITING = new AtomicInteger();

    void count(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (HttpMethod.GET.equals(context.request().method())) {
                        WAITING.incrementAndGet();
                        context.addEndHandler(ended -> WAITING.decrementAndGet());
                    }
                    context.next();
                },
                BEFORE_ALL_OTHERS);
    }

    /** Call it between steps of some ten milliseconds. */
    public static void giveWay() {
        for (int waited = 0; waited < MOST_WAIT_MS && WAITING.get() > 0; waited++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }
}
