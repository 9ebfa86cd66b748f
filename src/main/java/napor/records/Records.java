package napor.records;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.history.ChangeLog;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The one way to write a record: checked, logged, and announced. What is refused throws a {@link Refusal} before
 * anything is changed, so the caller's transaction is still sound.
 */
@Singleton
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = Refusal.class)
public class Records {
    private final Kinds kinds;
    private final EntityManager entities;
    private final Snapshots snapshots;
    private final ChangeLog log;
    private final Dependents dependents;
    private final Event<RecordChanging> changing;
    private final Event<RecordChanged> changed;

    Records(
            Kinds kinds,
            EntityManager entities,
            Snapshots snapshots,
            ChangeLog log,
            Dependents dependents,
            Event<RecordChanging> changing,
            Event<RecordChanged> changed) {
        this.kinds = kinds;
        this.entities = entities;
        this.snapshots = snapshots;
        this.log = log;
        this.dependents = dependents;
        this.changing = changing;
        this.changed = changed;
    }

    public <E extends Stored> E create(E record) {
        return create(record, null);
    }

    /** An import has had its records reviewed in bulk, so with its id those queries are spared. */
    public <E extends Stored> E create(E record, @Nullable Long importId) {
        refuseIfBeyondLimit(record, null, importId);
        refuseIfWrong(LoneSubmission.of(record, null), importId);
        record.importId = importId;
        entities.persist(record);
        announce(record, null, snapshots.of(record), importId);
        return record;
    }

    /** Gives a stored record the values of an unsaved one. False if they were the same. */
    public <E extends Stored> boolean update(E stored, E wanted) {
        return update(stored, wanted, null);
    }

    public <E extends Stored> boolean update(E stored, E wanted, @Nullable Long importId) {
        refuseIfWrong(LoneSubmission.of(wanted, stored), importId);
        RecordKind<E> kind = kinds.of(stored);
        for (Field field : importId == null ? kind.fields() : List.<Field>of()) {
            if (!Objects.equals(field.get(stored), field.get(wanted))) {
                kind.markOfAssumed(field, stored).ifPresent(mark -> mark.set(wanted, false));
            }
        }
        return overwrite(stored, wanted, importId);
    }

    /** Gives a record back the values that it once had, even those that would not be taken as new. */
    public <E extends Stored> void restore(E stored, E earlier) {
        refuseIfWrong(LoneSubmission.ofEarlier(earlier, stored), null);
        overwrite(stored, earlier, null);
    }

    private <E extends Stored> boolean overwrite(E stored, E wanted, @Nullable Long importId) {
        Map<String, Object> before = snapshots.of(stored);
        Map<String, Object> after = snapshots.of(wanted);
        if (before.equals(after)) {
            return false;
        }
        refuseIfBeyondLimit(wanted, stored, importId);
        changing.fire(new RecordChanging(stored, wanted));
        RecordKind<E> kind = kinds.of(stored);
        kind.fields().forEach(field -> field.set(stored, field.get(wanted)));
        if (!Objects.equals(before.get(Snapshots.ROWS), after.get(Snapshots.ROWS))) {
            kind.setRows(stored, kind.rowsOf(wanted));
        }
        stored.derive();
        if (importId != null) {
            stored.importId = importId;
        }
        announce(stored, before, after, importId);
        return true;
    }

    public void delete(Stored record) {
        refuseIfBeyondLimit(record, record, null);
        List<Message> reasons = dependents.of(record);
        if (!reasons.isEmpty()) {
            throw new Refusal(
                    Refusal.CONFLICT, reasons.stream().map(Problem::of).toList());
        }
        announce(record, snapshots.of(record), null, null);
        entities.remove(record);
    }

    private <E extends Stored> void refuseIfBeyondLimit(E wanted, @Nullable E stored, @Nullable Long importId) {
        Message objection =
                importId == null && IntakeLimit.applies() ? kinds.of(wanted).objectionToLimited(wanted, stored) : null;
        if (objection != null) {
            throw Refusal.of(Refusal.FORBIDDEN, objection);
        }
    }

    private <E extends Stored> void refuseIfWrong(LoneSubmission<E> submission, @Nullable Long importId) {
        E wanted = submission.record();
        E stored = submission.stored();
        RecordKind<E> kind = kinds.of(wanted);
        List<Problem> problems = new ArrayList<>(kind.problemsOf(wanted));
        if (problems.isEmpty() && importId == null && IntakeLimit.lifted(() -> keyIsTaken(kind, wanted, stored))) {
            List<Field> key = kind.keyFields();
            problems.add(Problem.in(
                    key.get(key.size() - 1).name(),
                    Message.of("record.exists", key.stream().map(Field::label).toList())));
        }
        if (problems.isEmpty() && importId == null) {
            kind.review(List.of(submission));
            problems.addAll(submission.refusals());
        }
        if (!problems.isEmpty()) {
            throw Refusal.badInput(problems);
        }
    }

    /** The stored record that has this one's key. Until the transaction ends, no other form can ask for that key. */
    public <E extends Stored> Optional<E> withKeyOf(E wanted) {
        RecordKind<E> kind = kinds.of(wanted);
        entities.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, kind.slug() + kind.keyOf(wanted))
                .getSingleResult();
        return idsWithKey(kind, wanted).stream()
                .findFirst()
                .or(() -> kind.repeatedBy(wanted))
                .map(id -> entities.find(kind.type(), id, LockModeType.PESSIMISTIC_WRITE));
    }

    /** Whether it has the same values as the stored one. */
    public <E extends Stored> boolean isSame(E stored, E wanted) {
        return snapshots.of(stored).equals(snapshots.of(wanted));
    }

    private <E extends Stored> boolean keyIsTaken(RecordKind<E> kind, E wanted, @Nullable E stored) {
        return idsWithKey(kind, wanted).stream().anyMatch(id -> stored == null || !id.equals(stored.id));
    }

    private <E extends Stored> List<Long> idsWithKey(RecordKind<E> kind, E wanted) {
        Map<String, Object> key = kind.keyOf(wanted);
        if (key.isEmpty()) {
            return List.of();
        }
        var query = entities.createQuery(
                key.keySet().stream()
                        .map(property -> "r." + property + " = :p" + property.replace('.', '_'))
                        .collect(Collectors.joining(
                                " and ", "select r.id from " + kind.type().getName() + " r where ", "")),
                Long.class);
        key.forEach((property, value) -> query.setParameter("p" + property.replace('.', '_'), value));
        return query.getResultList();
    }

    private void announce(
            Stored record,
            @Nullable Map<String, Object> before,
            @Nullable Map<String, Object> after,
            @Nullable Long importId) {
        log.write(
                new ChangeLog.Subject(kinds.of(record).slug(), record.id, kinds.labelOf(record)),
                before,
                after,
                importId);
        changed.fire(new RecordChanged(record, before, after));
    }
}
