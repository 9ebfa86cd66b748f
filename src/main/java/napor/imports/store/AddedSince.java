package napor.imports.store;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;

/** What users have added to the records that an import made, and what would go with those records unasked. */
final class AddedSince {
    private static final String QUERY = """
            select record_id, what, name
            from (select record_id, 'file' as what, name from attachment
                  union all select well_id, 'loggerFile', name from logger_file
                  union all select well_id, 'exclusion', note from telemetry_exclusion) added
            where record_id in (select record_id from change where import_id = ?1 and before is null)
            order by what, name
            """;

    private AddedSince() {}

    /** By record. Nothing more can be added until the transaction ends. */
    static Map<Long, List<Message>> to(long importId, EntityManager entities) {
        entities.createNativeQuery(
                        "lock table attachment, logger_file, telemetry_exclusion in share row exclusive mode")
                .executeUpdate();
        Map<Long, List<Message>> added = new HashMap<>();
        List<?> rows =
                entities.createNativeQuery(QUERY).setParameter(1, importId).getResultList();
        rows.stream()
                .map(Object[].class::cast)
                .forEach(row -> added.computeIfAbsent(((Number) row[0]).longValue(), id -> new ArrayList<>())
                        .add(Message.of("import.undo.added." + row[1], row[2])));
        return added;
    }
}
