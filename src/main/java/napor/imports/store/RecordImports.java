package napor.imports.store;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.history.Change;
import napor.imports.ImportRun;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.records.Snapshots;
import napor.records.Stored;
import napor.records.pages.ChangeViews;
import napor.registry.Intake;
import napor.tabular.table.Schema;
import napor.web.Problem;
import org.hibernate.Session;

/** Makes a kind of record importable, exportable and undoable. Produce the result as an {@code ImportKind} bean. */
@Singleton
public class RecordImports {
    /** Any number would do: it names the lock that imports of records take in turn. */
    private static final long LOCK = 0x494D504F5254L;

    final Kinds kinds;
    final Records records;
    final RecordSearches searches;
    final Snapshots snapshots;
    final ChangeViews changeViews;
    final EntityManager entities;

    RecordImports(
            Kinds kinds,
            Records records,
            RecordSearches searches,
            Snapshots snapshots,
            ChangeViews changeViews,
            EntityManager entities) {
        this.kinds = kinds;
        this.records = records;
        this.searches = searches;
        this.snapshots = snapshots;
        this.changeViews = changeViews;
        this.entities = entities;
    }

    /**
     * The kind's fields are its columns.
     *
     * @param columns those that come first and are always exported, separated by spaces
     * @param readings columns of which every row must have one, separated by spaces; empty for a register
     */
    public <E extends Stored> RecordImport<E> of(RecordKind<E> kind, int order, String columns, String readings) {
        List<String> first = List.of(columns.split(" ", -1));
        List<String> anyOf = readings.isEmpty() ? List.of() : List.of(readings.split(" ", -1));
        Schema schema = RecordColumns.schemaOf(kind, first, anyOf);
        boolean said = anyOf.isEmpty() || schema.required().contains(anyOf);
        return new RecordImport<>(
                this,
                kind,
                order,
                said ? schema : schema.requiring(anyOf.toArray(String[]::new)),
                first,
                (drafts, run) -> {},
                (row, run) -> true);
    }

    void undo(long importId) {
        lock();
        new RecordUndo(this, importId).run();
    }

    /** Reports why intakes that a file names for the first time cannot be made. */
    void check(List<Intake> newIntakes, ImportRun run) {
        for (Intake intake : newIntakes) {
            RecordKind<Intake> intakes = kinds.of(intake);
            Message objection = IntakeLimit.applies() ? intakes.objectionToLimited(intake, null) : null;
            if (objection != null) {
                run.error(Problem.in(RecordColumns.INTAKE, objection));
            }
            intakes.problemsOf(intake)
                    .forEach(problem -> run.error(Problem.in(RecordColumns.INTAKE, problem.message())));
        }
    }

    /** Writes what is pending, and frees the memory of these records. The wells and pumps that rows name stay. */
    void letGoOf(Class<?> type) {
        entities.flush();
        Session session = entities.unwrap(Session.class);
        // Asked of a session that holds nothing, Hibernate fails.
        if (session.getStatistics().getEntityCount() > 0) {
            List.copyOf(session.getManagedEntities(Change.class)).forEach(session::detach);
            List.copyOf(session.getManagedEntities(type)).forEach(session::detach);
        }
    }

    /** Until the transaction ends, so that the second of two like files finds the first one's records. */
    void lock() {
        entities.createNativeQuery("select count(*) from pg_advisory_xact_lock(?1)")
                .setParameter(1, LOCK)
                .getSingleResult();
    }
}
