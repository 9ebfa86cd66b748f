package napor.imports.history;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What users corrected in a preview, by the shape of the table, for the next file of that shape. A correction counts only
 * while the import that made it stands: not before it is stored, and not after it is undone.
 */
@Singleton
@Transactional
public class RememberedCorrections {
    private final EntityManager entities;

    RememberedCorrections(EntityManager entities) {
        this.entities = entities;
    }

    public Map<String, String> of(String shape) {
        List<?> rows = entities.createNativeQuery("""
                        select r.name, r.value from remembered_correction r join import i on i.id = r.import_id
                        where r.shape = ?1 and i.state = 'DONE' order by i.started_at, i.id
                        """).setParameter(1, shape).getResultList();
        Map<String, String> corrections = new HashMap<>();
        rows.stream()
                .map(Object[].class::cast)
                .forEach(row -> corrections.compute((String) row[0], (name, earlier) -> (String) row[1]));
        return corrections;
    }

    /** Notes how an import's corrections differ from what is remembered, so that taking one back is remembered too. */
    public void keep(long importId, String shape, Map<String, String> corrections) {
        entities.createNativeQuery("delete from remembered_correction where shape = ?1 and import_id = ?2")
                .setParameter(1, shape)
                .setParameter(2, importId)
                .executeUpdate();
        Map<String, String> known = of(shape);
        Set<String> names = new HashSet<>(known.keySet());
        names.addAll(corrections.keySet());
        names.removeIf(name -> Objects.equals(known.get(name), corrections.get(name)));
        names.forEach(name -> entities.createNativeQuery(
                        "insert into remembered_correction (shape, name, value, import_id) values (?1, ?2, ?3, ?4)")
                .setParameter(1, shape)
                .setParameter(2, name)
                .setParameter(3, corrections.get(name))
                .setParameter(4, importId)
                .executeUpdate());
    }

    /** Takes an undone import's corrections out of the waiting files that had them from memory. */
    void withdrawFromDrafts(long importId) {
        entities.createNativeQuery("""
                        update import d set corrections = d.corrections - array(
                            select r.name from remembered_correction r
                            where r.import_id = ?1 and r.value = d.corrections ->> r.name
                              and r.shape = any (string_to_array(d.corrections ->> 'shapes', ' ')))
                        where d.state in ('DRAFT', 'FAILED', 'CANCELLED') and jsonb_exists(d.corrections, 'remembered')
                        """).setParameter(1, importId).executeUpdate();
    }
}
