package napor.web.queue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A place in the queue, and then the right to work. Closing it gives up either. */
public final class Turn implements AutoCloseable {
    final String login;
    final CompletableFuture<Turn> begun = new CompletableFuture<>();

    private final Rota rota;
    private final AtomicInteger holders = new AtomicInteger(1);

    Turn(Rota rota, String login) {
        this.rota = rota;
        this.login = login;
    }

    /** It completes on the thread of whoever made room, so hand the work to another. */
    public CompletionStage<Turn> begun() {
        return begun;
    }

    /** From 1; null unless it is waiting. */
    public @Nullable Integer place() {
        return rota.placeOf(this);
    }

    /** Lets it begin at once with no place, for work that was cancelled and has only to clear up. */
    public void skipQueue() {
        if (rota.withdraw(this)) {
            begun.complete(this);
        }
    }

    /** For one more holder, who must close it too. */
    Turn shared() {
        holders.incrementAndGet();
        return this;
    }

    @Override
    public void close() {
        if (holders.decrementAndGet() == 0) {
            rota.leave(this);
        }
    }
}
