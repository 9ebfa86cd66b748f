package napor.condition.fleet;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import napor.database.SessionLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refreshes today's stale summaries in the background, on one portal at a time. */
@Singleton
class SummaryJob {
    private final FleetSummaries summaries;
    private final SummarySql sql;
    private final Provider<Boolean> wanted;

    /** A failure is logged once, not at every run; and none is while the portal stops. */
    private volatile boolean quiet;

    SummaryJob(
            FleetSummaries summaries,
            SummarySql sql,
            @ConfigProperty(name = "napor.warm-up") Provider<Boolean> wanted) {
        this.summaries = summaries;
        this.sql = sql;
        this.wanted = wanted;
    }

    @Scheduled(
            every = "${napor.summaries.every}",
            delayed = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        if (!wanted.get()) {
            return;
        }
        try {
            sql.ifFree(SessionLock.SUMMARY_JOB, summaries::catchUp);
            quiet = false;
        } catch (RuntimeException failure) {
            if (!quiet) {
                Log.warn("The wells' summaries were not refreshed; the portal will keep trying", failure);
            }
            quiet = true;
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        quiet = true;
    }
}
