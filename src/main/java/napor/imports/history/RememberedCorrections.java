package napor.imports.history;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What users corrected in a preview, by the shape of the table, for the next file of that shape. */
@Singleton
@Transactional
public class RememberedCorrections {
    private final EntityManager entities;

    RememberedCorrections(EntityManager entities) {
        this.entities = entities;
    }

    public Map<String, String> of(String shape) {
        List<?> rows = entities.createNativeQuery("select name, value from remembered_correction where shape = ?1")
                .setParameter(1, shape)
                .getResultList();
        Map<String, String> corrections = new HashMap<>();
        rows.stream().map(Object[].class::cast).forEach(row -> corrections.put((String) row[0], (String) row[1]));
        return corrections;
    }

    /** In place of what was remembered before, so that taking a correction back is remembered too. */
    public void keep(String shape, Map<String, String> corrections) {
        entities.createNativeQuery("delete from remembered_correction where shape = ?1")
                .setParameter(1, shape)
                .executeUpdate();
        corrections.forEach((name, value) -> entities.createNativeQuery(
                        "insert into remembered_correction values (?1, ?2, ?3) on conflict do nothing")
                .setParameter(1, shape)
                .setParameter(2, name)
                .setParameter(3, value)
                .executeUpdate());
    }
}
