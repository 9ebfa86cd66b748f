package napor.imports.store;

import jakarta.persistence.FlushModeType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.history.Change;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes back what an import wrote, by its lines in the change log: all of it, or with reasons none. */
final class RecordUndo {
    private static final int MOST_REASONS = 20;
    private static final int AT_ONCE = 1000;

    private final RecordImports tools;
    private final long importId;
    private final Map<Long, Stored> records = new HashMap<>();
    private final List<Problem> reasons = new ArrayList<>();

    private String kindRefused = "";

    RecordUndo(RecordImports tools, long importId) {
        this.tools = tools;
        this.importId = importId;
    }

    void run() {
        List<Class<? extends Stored>> types = new ArrayList<>();
        tools.entities
                .createQuery(
                        "select distinct kind from Change where importId = ?1 and recordId is not null", String.class)
                .setParameter(1, importId)
                .getResultList()
                .forEach(slug -> types.add(tools.kinds.bySlug(slug).type()));
        for (Class<? extends Stored> type : types) {
            if (IntakeLimit.applies() && IntakeLimit.lifted(() -> countWritten(type)) > countWritten(type)) {
                throw Refusal.of(Refusal.CONFLICT, Message.of("limit.movedSince"));
            }
        }
        // What was made goes first, to leave room for what comes back; what others rest on goes last.
        List<Long> ids = tools.entities
                .createQuery("""
 select c.id from Change c where importId = ?1 and recordId is not null order by
     case when c.before is not null then 1 when kind = 'pumps' then 2 when kind = 'pump-models' then 3
         when kind = 'wells' then 4 when kind = 'intakes' then 5 else 0 end, id""", Long.class)
                .setParameter(1, importId)
                .getResultList();
        Map<Long, List<Message>> added = AddedSince.to(importId, tools.entities);
        for (int first = 0; first < ids.size() && reasons.size() < MOST_REASONS; first += AT_ONCE) {
            undoPart(load(ids.subList(first, Math.min(ids.size(), first + AT_ONCE)), types), added);
            tools.entities.flush();
            tools.entities.clear();
        }
        if (!reasons.isEmpty()) {
            throw new Refusal(Refusal.CONFLICT, reasons);
        }
    }

    /** In the order given, without those whose records have been deleted since. */
    private List<Change> load(List<Long> ids, List<Class<? extends Stored>> types) {
        Map<Long, Change> byId = new HashMap<>();
        Change.<Change>list("id in ?1", ids).forEach(change -> byId.put(change.id, change));
        List<Long> recordIds =
                byId.values().stream().map(change -> change.recordId).toList();
        records.clear();
        for (Class<? extends Stored> type : types) {
            tools.entities
                    .createQuery("from " + type.getName() + " where id in ?1", type)
                    .setParameter(1, recordIds)
                    .getResultList()
                    .forEach(record -> records.put(record.id, record));
        }
        return ids.stream()
                .map(id -> Objects.requireNonNull(byId.get(id)))
                .filter(change -> records.containsKey(change.recordId))
                .toList();
    }

    private void undoPart(List<Change> changes, Map<Long, List<Message>> added) {
        String kindBefore = "";
        for (Change change : changes) {
            if (!change.kind.equals(kindBefore)) {
                tools.entities.flush();
                kindBefore = change.kind;
            }
            // A flush before each query would look over every record each time. Only these depend on the steps before.
            boolean inTurn = recordOf(change) instanceof Intake || recordOf(change) instanceof Installation;
            tools.entities.setFlushMode(inTurn ? FlushModeType.AUTO : FlushModeType.COMMIT);
            List<Message> itsOwn = added.get(recordOf(change).id);
            if (reasons.size() < MOST_REASONS && itsOwn != null) {
                reasons.add(Problem.of(Message.of("import.undo.added", change.label, itsOwn)));
            } else if (reasons.size() < MOST_REASONS) {
                undo(change, recordOf(change));
            }
            kindRefused = kindRefused.isEmpty() && !reasons.isEmpty() ? change.kind : kindRefused;
        }
    }

    private long countWritten(Class<? extends Stored> type) {
        return tools.entities
                .createQuery(
                        "select count(*) from " + type.getName()
                                + " where id in (select recordId from Change where importId = ?1)",
                        Long.class)
                .setParameter(1, importId)
                .getSingleResult();
    }

    private <E extends Stored> void undo(Change change, E record) {
        RecordKind<E> kind = tools.kinds.of(record);
        Map<String, Object> before = change.before;
        // It would only repeat that what rests on it could not go.
        if (!reasons.isEmpty()
                && before == null
                && !kind.slug().equals(kindRefused)
                && !tools.kinds.referrersOf(record).isEmpty()) {
            return;
        } else if (!isAsLeft(kind, record, Objects.requireNonNull(change.after))) {
            reasons.add(Problem.of(Message.of("import.undo.changedSince", change.label)));
            return;
        }
        try {
            if (before == null) {
                tools.records.delete(record);
            } else {
                tools.records.restore(record, tools.snapshots.restore(kind, before));
                record.importId = earlierImportOf(record);
            }
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem -> reasons.add(
                            Problem.of(Message.of("import.undo.because", change.label, problem.message()))));
        }
    }

    /** Through a record, since JSON forgets whether a number was whole, and a snapshot has the names of its day. */
    private <E extends Stored> boolean isAsLeft(RecordKind<E> kind, E record, Map<String, Object> after) {
        return tools.snapshots.of(tools.snapshots.restore(kind, after)).equals(tools.snapshots.of(record));
    }

    private @Nullable Long earlierImportOf(Stored record) {
        return tools.entities
                .createQuery(
                        "select max(c.importId) from Change c join PastImport i on i.id = c.importId"
                                + " where c.recordId = ?1 and c.importId <> ?2 and i.undoneAt is null",
                        Long.class)
                .setParameter(1, record.id)
                .setParameter(2, importId)
                .getSingleResult();
    }

    private Stored recordOf(Change change) {
        return Objects.requireNonNull(records.get(change.recordId));
    }
}
