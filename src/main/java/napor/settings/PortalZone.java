package napor.settings;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import napor.database.DatabaseWatch;
import napor.database.Session;
import napor.web.Today;

/** Keeps {@link Today} in the zone that the settings name, whichever copy of the portal changed them. */
@Singleton
public class PortalZone {
    /** The zone's name, in SQL. */
    public static final String SQL =
            "coalesce((select s.value from setting s where s.name = 'timeZone'), '" + Today.DEFAULT_ZONE_NAME + "')";

    /** The CDI event that the zone was changed. It is fired inside the transaction, and an observer may refuse. */
    public record Changed(ZoneId from, ZoneId to) {}

    private final DataSource source;
    private final DatabaseWatch database;

    /** Its own, since the scheduler's work waits behind requests. */
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "portal-zone"));

    PortalZone(DataSource source, DatabaseWatch database) {
        this.source = source;
        this.database = database;
    }

    /** Before whatever else starts, since that may ask for the date. */
    @SuppressWarnings("FutureReturnValueIgnored") // It reports its own failures.
    void start(@Observes @Priority(1) StartupEvent start) {
        read();
        thread.scheduleWithFixedDelay(this::readUnlessAway, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent stop) {
        thread.shutdownNow();
    }

    private void readUnlessAway() {
        if (!database.isAway()) {
            read();
        }
    }

    synchronized void read() {
        try (Session session = new Session(source.getConnection())) {
            Today.follow(ZoneId.of(session.texts("select " + SQL).get(0)));
        } catch (SQLException failure) {
            Log.debug("The portal's time zone was not read", failure);
        }
    }
}
