package napor.imports.history;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.Map;
import napor.records.RecordChanged;
import napor.registry.Well;

/** When a well passes to another intake, the old one's imports may tell of it, and undoing them may change it. */
@Singleton
class MovedWells {
    private final EntityManager entities;

    MovedWells(EntityManager entities) {
        this.entities = entities;
    }

    void widenImports(@Observes RecordChanged change) {
        Map<String, Object> before = change.before();
        if (change.record() instanceof Well well
                && before != null
                && before.get("intake") instanceof Map<?, ?> intake
                && intake.get("id") instanceof Number old
                && old.longValue() != well.intake.id) {
            entities.createNativeQuery("""
                            update import set intakes = array_append(intakes, :now)
                            where :old = any(intakes) and :now <> all(intakes)
                            """)
                    .setParameter("old", old.longValue())
                    .setParameter("now", well.intake.id)
                    .executeUpdate();
        }
    }
}
