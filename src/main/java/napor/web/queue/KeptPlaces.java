package napor.web.queue;

import io.vertx.core.Vertx;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The turns of browsers that were shown their place and will ask again in a second. One that does not, loses it. */
@Singleton
class KeptPlaces {
    private static final long KEPT_MILLIS = 8000;

    /** {@code back} is the page that the user came from. */
    record Kept(Turn turn, String back) {}

    private record Asking(String login, String address) {}

    private record Entry(Kept kept, long timer) {}

    /** A filter is made before Vert.x is. */
    private final Provider<Vertx> vertx;

    private final Map<Asking, Entry> entries = new HashMap<>();

    KeptPlaces(Provider<Vertx> vertx) {
        this.vertx = vertx;
    }

    /** Of two tabs with one address, the first keeps its place and the second will be given it. */
    synchronized void keep(String address, Kept kept) {
        Asking asking = new Asking(kept.turn.login, address);
        if (entries.containsKey(asking)) {
            kept.turn.close();
        } else {
            entries.put(asking, new Entry(kept, vertx.get().setTimer(KEPT_MILLIS, timer -> expire(asking, timer))));
        }
    }

    synchronized @Nullable Kept take(String login, String address) {
        Entry entry = entries.remove(new Asking(login, address));
        if (entry == null) {
            return null;
        }
        vertx.get().cancelTimer(entry.timer);
        return entry.kept;
    }

    private synchronized void expire(Asking asking, long timer) {
        Entry entry = entries.get(asking);
        if (entry != null && entry.timer == timer) {
            entries.remove(asking);
            entry.kept.turn.close();
        }
    }
}
