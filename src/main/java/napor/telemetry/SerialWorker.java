package napor.telemetry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import napor.web.Traffic;

/** Does tasks in order on a thread of its own. Whoever hands them in waits if it falls behind, and hears of a failure. */
final class SerialWorker implements AutoCloseable {
    private static final int MOST_WAITING = 16;

    private final ExecutorService thread;
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.allOf();

    SerialWorker(String name) {
        thread = Executors.newSingleThreadExecutor(task -> new Thread(task, name));
    }

    synchronized void add(Runnable task) {
        // Only long work gets this far, so a push of a few rows never gives way.
        if (waiting.size() >= MOST_WAITING) {
            await(waiting.remove());
            last = last.thenRunAsync(Traffic::giveWay, thread);
        }
        last = last.thenRunAsync(task, thread);
        waiting.add(last);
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
