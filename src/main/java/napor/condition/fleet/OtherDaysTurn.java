package napor.condition.fleet;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import napor.web.Traffic;

/**
 * Days other than today are worked out one at a time: however many are asked for, they take the memory of one, and one
 * core while anybody waits for a page.
 */
final class OtherDaysTurn {

    /** Some ten seconds of work. Less is not worth a second core and a second batch in memory. */
    private static final int MANY_BATCHES = 10;

    /** A helper works in the turn of the thread that waits for it. */
    private static final ThreadLocal<Boolean> HELPING = ThreadLocal.withInitial(() -> false);

    private final Lock turn = new ReentrantLock(true);

    <T> T take(Supplier<T> work) {
        if (HELPING.get()) {
            return work.get();
        }
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    /** For the holder of the turn. A helper shares long work until the first page is asked for. */
    static <B> void share(List<B> batches, Consumer<B> work) {
        Queue<B> left = new ConcurrentLinkedQueue<>(batches);
        CompletableFuture<Void> helper = batches.size() <= MANY_BATCHES || HELPING.get()
                ? CompletableFuture.allOf()
                : CompletableFuture.runAsync(() -> help(left, work), task -> new Thread(task, "other-day").start());
        try {
            for (B batch = left.poll(); batch != null; batch = left.poll()) {
                work.accept(batch);
                Traffic.giveWay();
            }
        } finally {
            left.clear();
            helper.exceptionally(failure -> null).join();
        }
        helper.join();
    }

    private static <B> void help(Queue<B> left, Consumer<B> work) {
        ManagedContext context = Arc.container().requestContext();
        context.activate();
        HELPING.set(true);
        try {
            B batch;
            while (Traffic.isQuiet() && (batch = left.poll()) != null) {
                work.accept(batch);
            }
        } finally {
            HELPING.remove();
            context.terminate();
        }
    }
}
