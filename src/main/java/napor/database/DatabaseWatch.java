package napor.database;

import io.agroal.api.AgroalDataSource;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import napor.database.EmbeddedPostgres.Address;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether the database answers, by asking it twice a second on a connection of its own: a busy pool is no outage.
 * That connection also shows other portals, and a restore, that this portal is running.
 */
@Singleton
public class DatabaseWatch {
    private static final long EVERY_MILLIS = 500;
    /** For an answer, and as long again for a new connection, before a silent server counts as away. */
    private static final int PATIENCE_SECONDS = 4;

    private static final Duration AFTERMATH = Duration.ofSeconds(10);
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final Address address;
    private final AgroalDataSource pool;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private @Nullable Session session;
    private volatile boolean away;
    private volatile Instant lastTrouble = Instant.MIN;

    DatabaseWatch(
            AgroalDataSource pool,
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") Optional<String> url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        this.pool = pool;
        this.address = new Address(url.orElse(""), user.orElse(""), password.orElse(""));
    }

    public Address address() {
        return address;
    }

    /** As last seen; it never waits. */
    public boolean isAway() {
        return away;
    }

    /** Whether an outage explains a failure that has just happened. It may wait for the database's answer. */
    public boolean wasJustAway() {
        if (!away) {
            lookUnlessAway();
        }
        return away || lastTrouble.plus(AFTERMATH).isAfter(Instant.now());
    }

    /** Whether no other portal is running on this database. */
    public synchronized boolean isOnlyPortal() {
        try {
            return session != null && !SessionLock.IN_USE.isHeldByAnother(session);
        } catch (SQLException unknown) {
            return false;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void start(@Observes @Priority(1) StartupEvent start) {
        look();
        timer.scheduleWithFixedDelay(this::look, EVERY_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    synchronized void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent shutdown) {
        timer.shutdownNow();
        disconnect();
    }

    /** Of many requests that fail at once, only the first waits for a silent server. */
    private synchronized void lookUnlessAway() {
        if (!away) {
            look();
        }
    }

    private synchronized void look() {
        if (timer.isShutdown() || answers()) {
            return;
        }
        boolean lost = session != null || away;
        disconnect();
        try {
            session = Session.open(address, PATIENCE_SECONDS, PATIENCE_SECONDS);
            if (!SessionLock.IN_USE.share(session)) {
                throw new SQLException("A backup is being restored to it");
            }
            carryOn(lost);
        } catch (SQLException | RuntimeException failure) {
            disconnect();
            if (failure instanceof SQLException sql && TOO_MANY_CONNECTIONS.equals(sql.getSQLState())) {
                carryOn(lost);
            } else if (!away) {
                away = true;
                Log.errorf("The database is unavailable: %s", failure.getMessage());
            }
        }
    }

    private void carryOn(boolean lost) {
        if (lost) {
            // The pool's connections went the same way, and each would fail one request.
            pool.flush(AgroalDataSource.FlushMode.GRACEFUL);
            lastTrouble = Instant.now();
            Log.info("The database answers again");
        }
        away = false;
    }

    private boolean answers() {
        try {
            return session != null && session.holds("true");
        } catch (SQLException failure) {
            return false;
        }
    }

    private void disconnect() {
        try {
            if (session != null) {
                session.close();
            }
        } catch (SQLException broken) {
            Log.debug("A broken connection did not close cleanly", broken);
        }
        session = null;
    }
}
