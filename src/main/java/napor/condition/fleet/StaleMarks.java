package napor.condition.fleet;

import io.quarkus.arc.Arc;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import napor.database.Session;
import napor.measurements.BenchTest;
import napor.measurements.Survey;
import napor.records.RecordChanged;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.settings.SettingsChanged;
import napor.telemetry.LogsChanged;
import napor.web.Today;
import napor.web.Visitor;

/** Marks the summaries that a write makes stale, in every edition, just before that write's own commit. */
@Singleton
public class StaleMarks {
    private static final List<String> TABLES = List.of(DerivedTable.HISTORIES, DerivedTable.SUMMARIES);

    /** An id is unique across all kinds of record. */
    private static final String WELLS_RESTING_ON = """
            select id from well where intake_id = any (?)
            union select i.well_id from installation i join pump p on p.id = i.pump_id
            where p.id = any (?) or p.model_id = any (?)
                or p.id in (select pump_id from installation where well_id = any (?))""";

    private static final String MARK = "update %s set mark = nextval('summary_mark'), stale = greatest(stale, ?)";

    private final SummarySql sql;
    private final EntityManager entities;
    private final TransactionSynchronizationRegistry transaction;
    private final Visitor visitor;

    StaleMarks(
            SummarySql sql, EntityManager entities, TransactionSynchronizationRegistry transaction, Visitor visitor) {
        this.sql = sql;
        this.entities = entities;
        this.transaction = transaction;
        this.visitor = visitor;
    }

    /** For a write that is not of a record, as to the file of an intake's mains. */
    public void intakeChanged(long intakeId) {
        touched().shared.add(intakeId);
    }

    /** For a decision on a well. One that takes a spare, or frees it, changes what all the others can be advised. */
    public void wellChanged(long wellId, boolean withStore) {
        touched().wells.add(wellId);
        if (withStore) {
            touched().wholeTables.add(DerivedTable.SUMMARIES);
        }
    }

    void recordChanged(@Observes RecordChanged change) {
        Stored record = change.record();
        Touched touched = touched();
        List<Long> wells = change.idsIn("well");
        // A well's card names its intake, as the mains' nodes and pipes do: the other wells' states rest on them all.
        List<Long> shared = Stream.concat(change.idsIn("intake").stream(), change.idsIn("pump").stream())
                .toList();
        touched.wells.addAll(wells);
        touched.shared.addAll(shared);
        if (record instanceof Well) {
            (change.after() == null ? touched.deletedWells : touched.wells).add(record.id);
        } else if (record instanceof Intake || record instanceof Pump || record instanceof PumpModel) {
            touched.shared.add(record.id);
        } else if (record instanceof WellEvent || record instanceof Installation) {
            // A repair that names no pump is of the one that the well had then, wherever it is now.
            touched.wellsWithPumps.addAll(wells);
        } else if (wells.isEmpty() && shared.isEmpty()) {
            touched.wholeTables.add(DerivedTable.SUMMARIES);
        }
        if (changesWhatIsOnOffer(change)) {
            touched.wholeTables.add(DerivedTable.SUMMARIES);
        }
    }

    void logsChanged(@Observes LogsChanged change) {
        boolean pushed = Arc.container().requestContext().isActive()
                && visitor.address().path().startsWith("/api/");
        (pushed ? touched().pushedLogs : touched().wells).addAll(change.wellIds());
    }

    void settingsChanged(@Observes SettingsChanged change) {
        touched().wholeTables.addAll(TABLES);
    }

    /** Any well may be advised a model of the catalogue, or a spare whose state is known. Surveys of past months correct the catalogue's typical efficiencies. */
    private static boolean changesWhatIsOnOffer(RecordChanged change) {
        Stored record = change.record();
        return record instanceof PumpModel
                || record instanceof Pump
                || record instanceof Installation
                || record instanceof BenchTest
                || (record instanceof Survey
                        && change.valuesOf("date")
                                .anyMatch(date -> LocalDate.parse(date.toString())
                                        .isBefore(Today.date().withDayOfMonth(1))))
                || (record instanceof WellEvent
                        && change.valuesOf("kind")
                                .anyMatch(kind ->
                                        WellEvent.EventKind.REPAIR.name().equalsIgnoreCase(String.valueOf(kind))));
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
        private final Set<Long> wells = new HashSet<>();
        private final Set<Long> deletedWells = new HashSet<>();
        private final Set<Long> pushedLogs = new HashSet<>();

        /** Intakes, pumps and models. */
        private final Set<Long> shared = new HashSet<>();

        private final Set<Long> wellsWithPumps = new HashSet<>();
        private final Set<String> wholeTables = new HashSet<>();

        @Override
        public void beforeCompletion() {
            entities.flush();
            sql.writeBeforeCommit(this::mark);
        }

        @Override
        public void afterCompletion(int status) {}

        private void mark(Session session) throws SQLException {
            if (!shared.isEmpty() || !wellsWithPumps.isEmpty()) {
                long[] ids = SummarySql.ids(shared);
                wells.addAll(session.list(
                        WELLS_RESTING_ON, row -> row.getLong(1), ids, ids, ids, SummarySql.ids(wellsWithPumps)));
            }
            for (String table : TABLES) {
                if (!deletedWells.isEmpty()) {
                    session.update("delete from " + table + " where well_id = any (?)", SummarySql.ids(deletedWells));
                }
                if (wholeTables.contains(table)) {
                    session.update(MARK.formatted(table), Staleness.FLEET_WIDE.level);
                }
                mark(session, table, wells, Staleness.WRITTEN);
                mark(session, table, pushedLogs, Staleness.ROUTINE);
            }
        }

        private static void mark(Session session, String table, Collection<Long> wellIds, Staleness why)
                throws SQLException {
            if (!wellIds.isEmpty()) {
                session.update(MARK.formatted(table) + " where well_id = any (?)", why.level, SummarySql.ids(wellIds));
            }
        }
    }
}
