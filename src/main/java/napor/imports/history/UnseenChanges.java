package napor.imports.history;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.web.Problem;
import napor.web.Refusal;

/**
 * Finds what an import has just overwritten that its author cannot have seen, since it was saved after their preview.
 * Another import's values appear when it ends, however long before that it wrote them.
 */
@Singleton
public class UnseenChanges {
    /** HTTP's Precondition Failed. */
    public static final int STATUS = 412;

    private static final int MOST_NAMED = 20;

    private static final String OF_RECORDS = """
            select distinct mine.label, theirs.login
            from change mine
            join change theirs on theirs.record_id = mine.record_id and theirs.import_id is distinct from mine.import_id
            left join import i on i.id = theirs.import_id
            where mine.import_id = ?1 and jsonb_typeof(mine.before) = 'object'
              and greatest(theirs.made_at, i.reported_at) > ?2
              and exists (select from jsonb_object_keys(mine.before || mine.after) field
                          where mine.before -> field is distinct from mine.after -> field
                            and theirs.before -> field is distinct from theirs.after -> field)
            order by 1, 2
            """;

    /** An undone log leaves no trace of the rows that it gave back, so any such counts. */
    private static final String OF_LOGS = """
            select i.login from import i
            where i.reported_at > ?2
              and i.id in (select import_id from telemetry_overwritten where by_import_id = ?1)
            union
            select i.undone_by from import i
            where i.kind = 'telemetry' and i.undone_at > ?2
              and exists (select from telemetry_overwritten where by_import_id = ?1)
            """;

    private final EntityManager entities;

    UnseenChanges(EntityManager entities) {
        this.entities = entities;
    }

    /** In the import's transaction, after its writes. Only a log that replaces values can lose any. */
    void refuseIfOverwritten(long importId, Instant previewedAt, boolean replaces) {
        entities.flush();
        List<Problem> problems = new ArrayList<>();
        for (Object row : rows(OF_RECORDS, importId, previewedAt)) {
            Object[] cells = (Object[]) row;
            problems.add(Problem.of(Message.of("import.unseen.record", cells[0], who(cells[1]))));
        }
        if (replaces) {
            rows(OF_LOGS, importId, previewedAt)
                    .forEach(login -> problems.add(Problem.of(Message.of("import.unseen.log", who(login)))));
        }
        if (!problems.isEmpty()) {
            throw new Refusal(STATUS, problems);
        }
    }

    private List<?> rows(String query, long importId, Instant previewedAt) {
        return entities.createNativeQuery(query)
                .setParameter(1, importId)
                .setParameter(2, previewedAt)
                .setMaxResults(MOST_NAMED)
                .getResultList();
    }

    private static Message who(Object login) {
        return login.equals("") ? Message.of("history.portal") : Message.verbatim(login.toString());
    }
}
