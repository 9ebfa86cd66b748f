package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/**
 * When each well, pump, model and intake last changed, on any copy of the portal. What was worked out at a revision
 * holds until a record that it rests on has a later one.
 */
@Singleton
public class Revisions {
    /** Stands for every intake and well. */
    public static final long ROSTER = -1;
    /** Stands for every pump model. */
    public static final long CATALOGUE = -2;

    static final long COUNTER = 0;

    private final DataSource database;
    private final Map<Long, Long> byRecord = new ConcurrentHashMap<>();
    private volatile Position position = new Position(0, 0);

    /** Our revisions are the database's counter plus a base, so that they grow even if that counter is set back. */
    private record Position(long base, long counter) {
        long revision() {
            return base + counter;
        }
    }

    Revisions(DataSource database) {
        this.database = database;
    }

    /** Catches up with the database, in one query. Ask before reading: a change in between is then read again. */
    long current() {
        return before(counter -> false);
    }

    /** The same, less the last commits if they are of this kind. Each is known by the database's counter. */
    long before(LongPredicate passedOver) {
        Position from = position;
        if (!advance(from, since(from.counter()))) {
            return before(passedOver);
        }
        Position now = position;
        long counter = now.counter();
        while (passedOver.test(counter)) {
            counter--;
        }
        return now.base() + counter;
    }

    /** The last change to any of these records, as of the last {@link #current}. */
    public long of(Collection<Long> recordIds) {
        long latest = position.base();
        for (Long id : recordIds) {
            latest = Math.max(latest, byRecord.getOrDefault(id, 0L));
        }
        return latest;
    }

    /** Empty if anything may have changed. */
    public Optional<Set<Long>> changedAfter(long revision) {
        return revision < position.base()
                ? Optional.empty()
                : Optional.of(byRecord.entrySet().stream()
                        .filter(record -> record.getValue() > revision)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    private synchronized boolean advance(Position from, Map<Long, Long> changed) {
        long counter = changed.getOrDefault(COUNTER, 0L);
        if (from.base() != position.base()) {
            return false;
        } else if (counter < from.counter()) {
            // The database is an earlier copy of itself, as after a switch to a standby.
            position = new Position(position.revision() + 1, 0);
            return false;
        }
        changed.forEach((id, revision) -> byRecord.merge(id, from.base() + revision, Math::max));
        position = new Position(from.base(), Math.max(counter, position.counter()));
        return true;
    }

    private Map<Long, Long> since(long counter) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(
                        "select record_id, revision from wear_revision where revision > ? or record_id = 0")) {
            statement.setLong(1, counter);
            try (ResultSet rows = statement.executeQuery()) {
                Map<Long, Long> revisions = new HashMap<>();
                while (rows.next()) {
                    revisions.put(rows.getLong(1), rows.getLong(2));
                }
                return revisions;
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
