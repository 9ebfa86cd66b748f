package napor.database;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** In place of the pool's own check, which waits for a connection and tells anybody why it got none. */
@Readiness
@Singleton
class DatabaseReadiness implements HealthCheck {
    private final DatabaseWatch watch;

    DatabaseReadiness(DatabaseWatch watch) {
        this.watch = watch;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Database").status(!watch.isAway()).build();
    }
}
