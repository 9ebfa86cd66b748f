package napor.records;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads records. */
@Singleton
public class RecordSearches {
    private final Kinds kinds;
    private final EntityManager entities;

    RecordSearches(Kinds kinds, EntityManager entities) {
        this.kinds = kinds;
        this.entities = entities;
    }

    public <E extends Stored> RecordSearch<E> of(RecordKind<E> kind) {
        return new RecordSearch<>(kind, kinds, entities);
    }

    /** The record that an address names, or a 404. */
    public <E extends Stored> E get(Class<E> type, long id) {
        return found(entities.find(type, id));
    }

    /** The same, with other writers held off until the transaction ends. */
    public <E extends Stored> E locked(Class<E> type, long id) {
        return found(entities.find(type, id, LockModeType.PESSIMISTIC_WRITE));
    }

    private static <E> E found(@Nullable E record) {
        if (record == null) {
            throw Refusal.notFound();
        }
        return record;
    }
}
