package napor.telemetry;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes the yearly partitions of the samples, each in a short transaction of its own. Attaching a ready table, unlike
 * creating one as a partition, makes neither readers nor running imports wait.
 */
@Singleton
class Partitions {
    private static final long DAY_S = 86_400;

    private final Sql sql;

    Partitions(Sql sql) {
        this.sql = sql;
    }

    /** Makes sure of a partition for each moment that it meets. */
    final class Years {
        private final Set<Integer> known = new HashSet<>();
        private long lastDay = Long.MIN_VALUE;

        void meet(long epochSecond) {
            long day = Math.floorDiv(epochSecond, DAY_S);
            if (day != lastDay) {
                lastDay = day;
                int year = LocalDate.ofEpochDay(day).getYear();
                if (known.add(year)) {
                    ensure(year);
                }
            }
        }
    }

    Years asMet() {
        return new Years();
    }

    /** The year is UTC's. */
    void ensure(int year) {
        String name = "telemetry_sample_" + year;
        if (!exists(name)) {
            attach(name, year);
        }
        // Taking a new lock makes a running transaction see a partition that was attached since it began to write.
        sql.update("lock table " + name + " in row exclusive mode");
    }

    private void attach(String name, int year) {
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
