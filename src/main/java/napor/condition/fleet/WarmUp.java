package napor.condition.fleet;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Today;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Works out today's digests in the background, so that the first visitor after a change does not wait for them. */
@Singleton
public class WarmUp {
    private static final Duration PAUSE = Duration.ofSeconds(10);
    /** Of one core. */
    private static final double IDLE_SHARE = 0.3;

    /** The CDI event that asks the owners of digests to bring them up to date. */
    public record Due(List<FleetWell> wells, LocalDate today) {}

    private record State(LocalDate today, long revision, SettingValues settings) {}

    private final Revisions revisions;
    private final Roster roster;
    private final Settings settings;
    private final Digests digests;
    private final Event<Due> due;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "warm-up"));
    private Duration usedBefore = Duration.ZERO;
    private @Nullable State warmed;

    WarmUp(Revisions revisions, Roster roster, Settings settings, Digests digests, Event<Due> due) {
        this.digests = digests;
        this.revisions = revisions;
        this.roster = roster;
        this.settings = settings;
        this.due = due;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It reports its own failures.
    void start(@Observes StartupEvent start, @ConfigProperty(name = "napor.warm-up") boolean wanted) {
        if (wanted) {
            thread.scheduleWithFixedDelay(this::ifIdle, PAUSE.toSeconds(), PAUSE.toSeconds(), TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        thread.shutdownNow();
    }

    /** Brings what is kept for today up to date, however busy the portal is. */
    void catchUp(Runnable afterwards) {
        queue(() -> attempt(digests::catchUp));
        queue(afterwards);
    }

    void queue(Runnable task) {
        thread.execute(task);
    }

    private void ifIdle() {
        if (used().minus(usedBefore).toMillis() <= IDLE_SHARE * PAUSE.toMillis()) {
            attempt(this::run);
        }
        usedBefore = used();
    }

    private static void attempt(Runnable work) {
        ManagedContext request = Arc.container().requestContext();
        request.activate();
        try {
            work.run();
        } catch (RuntimeException failure) {
            // A page that meets the same failure reports it.
            Log.debug("The fleet's figures were not prepared", failure);
        } finally {
            request.terminate();
        }
    }

    void run() {
        State now = new State(Today.date(), revisions.current(), settings.current());
        if (!now.equals(warmed)) {
            warmed = now;
            due.fire(new Due(roster.wells(), now.today()));
        }
    }

    private static Duration used() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
