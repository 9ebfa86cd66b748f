package napor.telemetry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import napor.web.Traffic;
import org.jspecify.annotations.Nullable;

/** Does tasks in order on a thread of its own. Whoever hands them in waits if it falls behind, and hears of a failure. */
final class SerialWorker implements AutoCloseable {
    private final int mostWaiting;
    private final ExecutorService thread;
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private final Lock turn = new ReentrantLock(true);
    private CompletableFuture<Void> last = CompletableFuture.allOf();

    SerialWorker(String name, int mostWaiting) {
        this.mostWaiting = mostWaiting;
        thread = Executors.newSingleThreadExecutor(task -> new Thread(task, name));
    }

    synchronized void add(Runnable task) {
        // Only long work gets this far, so a push of a few rows never gives way.
        if (waiting.size() >= mostWaiting) {
            await(waiting.remove());
            last = last.thenRunAsync(Traffic::giveWay, thread);
        }
        last = last.thenRunAsync(
                () -> {
                    turn.lock();
                    try {
                        task.run();
                    } finally {
                        turn.unlock();
                    }
                },
                thread);
        waiting.add(last);
    }

    /**
     * Does the caller's work, which must hand in no task, as soon as the present task ends. Left to compete for the
     * connection, it would wait until no task was left, and the database would then stand idle.
     */
    <T extends @Nullable Object> T between(Supplier<T> work) {
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    /** Waits until all is done. */
    synchronized void drain() {
        await(last);
    }

    /** Waits too, since a task may be using the caller's connection, but keeps a failure to itself. */
    @Override
    public synchronized void close() {
        last.handle((done, failure) -> true).join();
        thread.shutdown();
    }

    private static void await(CompletableFuture<Void> task) {
        try {
            task.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
