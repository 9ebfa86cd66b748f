package napor.condition.forecast;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.sql.DataSource;
import napor.records.RecordChanged;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.telemetry.LogsChanged;

/** Counts, in the database, the changes to each well, pump, model and intake, and to whatever belongs to them. */
@Singleton
class Revisions {
    private static final List<String> OWNERS = List.of("well", "pump");

    private final DataSource database;
    private final TransactionSynchronizationRegistry transaction;

    Revisions(DataSource database, TransactionSynchronizationRegistry transaction) {
        this.database = database;
        this.transaction = transaction;
    }

    void recordChanged(@Observes RecordChanged change) {
        Stored record = change.record();
        if (record instanceof Well
                || record instanceof Pump
                || record instanceof PumpModel
                || record instanceof Intake) {
            touch(List.of(record.id));
        }
        // Both states, since a record may have been moved from one well to another.
        touch(Stream.concat(Stream.ofNullable(change.before()), Stream.ofNullable(change.after()))
                .flatMap(values -> OWNERS.stream().map(values::get))
                .flatMap(value -> value instanceof Map<?, ?> reference && reference.get("id") instanceof Number id
                        ? Stream.of(id.longValue())
                        : Stream.empty())
                .toList());
    }

    void logsChanged(@Observes LogsChanged change) {
        touch(change.wellIds());
    }

    /** Grows with every committed change. */
    long total() {
        return read("select 0, coalesce(sum(revision), 0) from wear_revision").getOrDefault(0L, 0L);
    }

    Map<Long, Long> byRecord() {
        return read("select record_id, revision from wear_revision");
    }

    private Map<Long, Long> read(String query) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(query);
                ResultSet rows = statement.executeQuery()) {
            Map<Long, Long> revisions = new HashMap<>();
            while (rows.next()) {
                revisions.put(rows.getLong(1), rows.getLong(2));
            }
            return revisions;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private void touch(Collection<Long> ids) {
        if (transaction.getResource(Touched.class) instanceof Touched touched) {
            touched.ids.addAll(ids);
        } else if (!ids.isEmpty()) {
            Touched first = new Touched();
            first.ids.addAll(ids);
            transaction.putResource(Touched.class, first);
            transaction.registerInterposedSynchronization(first);
        }
    }

    /** Written just before the commit and in order of id, so that writers hold the rows briefly and never deadlock. */
    private final class Touched implements Synchronization {
        private final Set<Long> ids = new TreeSet<>();

        @Override
        public void beforeCompletion() {
            try (Connection connection = database.getConnection();
                    PreparedStatement statement = connection.prepareStatement("""
                            insert into wear_revision as r select unnest(?), 1
                            on conflict (record_id) do update set revision = r.revision + 1
                            """)) {
                statement.setArray(1, connection.createArrayOf("bigint", ids.toArray()));
                statement.executeUpdate();
            } catch (SQLException failure) {
                throw new IllegalStateException(failure);
            }
        }

        @Override
        public void afterCompletion(int status) {}
    }
}
