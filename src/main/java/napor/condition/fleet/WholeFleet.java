package napor.condition.fleet;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import napor.access.IntakeLimit;
import org.hibernate.FlushMode;
import org.hibernate.Session;

/** What is cached serves every user, so it is read past the visitor's limit. The {@link Roster} picks what is shown. */
public final class WholeFleet {
    /** About a second's work. */
    private static final int ON_ONE_THREAD = 2 * Digests.WELLS_AT_ONCE;

    private WholeFleet() {}

    /** In a transaction of its own, which sees only what is committed, and sees it afresh. */
    public static <T> T read(Supplier<T> reading) {
        return IntakeLimit.lifted(() -> QuarkusTransaction.requiringNew().call(() -> {
            // Else each query would first look through all that is loaded for changes.
            Session session = Panache.getSession();
            session.setDefaultReadOnly(true);
            session.setHibernateFlushMode(FlushMode.MANUAL);
            return reading.get();
        }));
    }

    /** The same, a batch of wells at a time and in their order. Every page waits for this, so a long read takes two cores. */
    public static <T> List<T> readInBatches(List<Long> ids, Function<List<Long>, List<T>> reading) {
        if (ids.size() <= ON_ONE_THREAD) {
            return batchByBatch(ids, reading);
        }
        List<Long> later = ids.subList(ids.size() / 2, ids.size());
        CompletableFuture<List<T>> aside = CompletableFuture.supplyAsync(
                () -> forNobody(() -> batchByBatch(later, reading)), task -> new Thread(task, "fleet-reader").start());
        List<T> all = batchByBatch(ids.subList(0, ids.size() / 2), reading);
        try {
            all.addAll(aside.join());
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return all;
    }

    /** For a thread that serves no request. */
    static <T> T forNobody(Supplier<T> work) {
        ManagedContext request = Arc.container().requestContext();
        request.activate();
        try {
            return work.get();
        } finally {
            request.terminate();
        }
    }

    private static <T> List<T> batchByBatch(List<Long> ids, Function<List<Long>, List<T>> reading) {
        List<T> all = new ArrayList<>();
        for (int first = 0; first < ids.size(); first += Digests.WELLS_AT_ONCE) {
            List<Long> batch = ids.subList(first, Math.min(ids.size(), first + Digests.WELLS_AT_ONCE));
            all.addAll(read(() -> reading.apply(batch)));
        }
        return all;
    }
}
