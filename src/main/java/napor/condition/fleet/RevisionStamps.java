package napor.condition.fleet;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import napor.records.RecordChanged;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.telemetry.LogsChanged;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Revisions}: a change to whatever belongs to a well or a pump is a change to it. */
@Singleton
class RevisionStamps {
    /** The counter's row stays locked until the commit, so revisions become visible in their order. */
    private static final String STAMP = """
            with counter as (
                insert into wear_revision as r values (0, 1)
                on conflict (record_id) do update set revision = r.revision + 1 returning revision)
            insert into wear_revision
            select id, revision from counter,
                (select unnest(?) id union select pump_id from installation where well_id = any (?)) touched
            on conflict (record_id) do update set revision = excluded.revision returning revision""";

    /** Fewer wells' logs are read again in about half a second. */
    private static final int MANY_LOGS = 50;

    private final DataSource database;
    private final EntityManager entities;
    private final TransactionSynchronizationRegistry transaction;
    private final Backlog backlog;
    private final Digests digests;
    private final WarmUp warmUp;

    RevisionStamps(
            DataSource database,
            EntityManager entities,
            TransactionSynchronizationRegistry transaction,
            Backlog backlog,
            Digests digests,
            WarmUp warmUp) {
        this.backlog = backlog;
        this.digests = digests;
        this.warmUp = warmUp;
        this.database = database;
        this.entities = entities;
        this.transaction = transaction;
    }

    void recordChanged(@Observes RecordChanged change) {
        Stored record = change.record();
        Touched touched = touched();
        if (record instanceof Well || record instanceof Intake) {
            touched.ids.addAll(List.of(record.id, Revisions.ROSTER));
        } else if (record instanceof PumpModel) {
            touched.ids.addAll(List.of(record.id, Revisions.CATALOGUE));
        } else if (record instanceof Pump) {
            touched.ids.add(record.id);
        } else if (record instanceof WellEvent || record instanceof Installation) {
            // A repair that names no pump is of the one that the well had then, wherever it is now.
            touched.wellsWithPumps.addAll(owners(change, "well"));
        }
        touched.ids.addAll(owners(change, "well"));
        touched.ids.addAll(owners(change, "pump"));
    }

    void logsChanged(@Observes LogsChanged change) {
        touched().ids.addAll(change.wellIds());
        touched().logs.addAll(change.wellIds());
    }

    /** Before and after, since a record may have been moved from one well to another. */
    private static List<Long> owners(RecordChanged change, String field) {
        return Stream.concat(Stream.ofNullable(change.before()), Stream.ofNullable(change.after()))
                .map(values -> values.get(field))
                .flatMap(value -> value instanceof Map<?, ?> reference && reference.get("id") instanceof Number id
                        ? Stream.of(id.longValue())
                        : Stream.empty())
                .toList();
    }

    private Touched touched() {
        if (transaction.getResource(Touched.class) instanceof Touched touched) {
            return touched;
        }
        Touched first = new Touched();
        transaction.putResource(Touched.class, first);
        transaction.registerInterposedSynchronization(first);
        // Joins the session to the transaction while that is still allowed.
        entities.isJoinedToTransaction();
        return first;
    }

    private final class Touched implements Synchronization {
        private final Set<Long> ids = new HashSet<>();
        private final Set<Long> wellsWithPumps = new HashSet<>();
        private final Set<Long> logs = new HashSet<>();
        private @Nullable Long inBacklog;

        @Override
        public void beforeCompletion() {
            // All else is written first: a writer that holds the counter then waits for no one.
            entities.flush();
            try (Connection connection = database.getConnection();
                    PreparedStatement statement = connection.prepareStatement(STAMP)) {
                statement.setArray(1, connection.createArrayOf("bigint", ids.toArray()));
                statement.setArray(2, connection.createArrayOf("bigint", wellsWithPumps.toArray()));
                try (ResultSet stamps = statement.executeQuery()) {
                    if (logs.size() >= MANY_LOGS && digests.areSlowToCatchUp() && stamps.next()) {
                        inBacklog = stamps.getLong(1);
                        backlog.add(inBacklog);
                    }
                }
            } catch (SQLException failure) {
                throw new IllegalStateException(failure);
            }
        }

        @Override
        public void afterCompletion(int status) {
            Long counter = inBacklog;
            if (counter != null && status == Status.STATUS_COMMITTED) {
                warmUp.catchUp(() -> backlog.remove(counter));
            } else if (counter != null) {
                backlog.remove(counter);
            }
        }
    }
}
