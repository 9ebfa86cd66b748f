package napor.telemetry;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;

/**
 * Makes the yearly partitions of the samples, each in a short transaction of its own. Attaching a ready table, unlike
 * creating one as a partition, makes neither readers nor running imports wait.
 */
@Singleton
class Partitions {
    private final Sql sql;

    Partitions(Sql sql) {
        this.sql = sql;
    }

    /** The year is UTC's. */
    void ensure(int year) {
        String name = "telemetry_sample_" + year;
        if (exists(name)) {
            return;
        }
        QuarkusTransaction.requiringNew().run(() -> {
            sql.update("lock table only telemetry_sample in share update exclusive mode");
            if (!exists(name)) {
                sql.update("create table " + name + " (like telemetry_sample including all)");
                sql.update("alter table telemetry_sample attach partition " + name + " for values from ('" + year
                        + "-01-01 00:00+00') to ('" + (year + 1) + "-01-01 00:00+00')");
            }
        });
    }

    private boolean exists(String name) {
        return sql.holds("exists (select from pg_tables where schemaname = current_schema() and tablename = ?)", name);
    }
}
