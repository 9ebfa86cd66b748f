package napor.records;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.history.ChangeLog;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.Visitor;
import org.hibernate.Session;
import org.hibernate.query.QueryFlushMode;

/** Keeps files with records. They go when their record does. */
@Singleton
public class Attachments {
    public static final int LARGEST_MB = 25;
    private static final String FIELD = "attachment";

    private final Kinds kinds;
    private final EntityManager entities;
    private final ChangeLog log;
    private final Visitor visitor;

    Attachments(Kinds kinds, EntityManager entities, ChangeLog log, Visitor visitor) {
        this.kinds = kinds;
        this.entities = entities;
        this.log = log;
        this.visitor = visitor;
    }

    public static void refuseIfUnfit(String name, long sizeBytes) {
        if (sizeBytes > LARGEST_MB * 1024L * 1024) {
            throw Refusal.of(Refusal.TOO_LARGE, Message.of("files.tooLarge", name, LARGEST_MB));
        } else if (sizeBytes == 0) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("files.emptyFile", name));
        }
    }

    public List<Attachment> of(Stored record) {
        // Undoing an import asks this of thousands of records, and each flush would walk them all.
        return entities.unwrap(Session.class)
                .createSelectionQuery("from Attachment where recordId = ?1 order by id", Attachment.class)
                .setParameter(1, record.id)
                .setQueryFlushMode(QueryFlushMode.NO_FLUSH)
                .getResultList();
    }

    @Transactional
    public void add(Stored record, String fileName, byte[] content) {
        refuseIfUnfit(fileName, content.length);
        Attachment file = new Attachment();
        file.recordId = record.id;
        file.name = Objects.requireNonNullElse(Typed.text(fileName.replaceFirst("(?s).*[/\\\\]", "")), "file");
        file.sizeBytes = content.length;
        file.addedAt = Instant.now();
        file.addedBy = visitor.login();
        file.content = content;
        file.persist();
        log.write(subject(record), Map.of(), Map.of(FIELD, file.name), null);
    }

    @Transactional
    public void remove(Stored record, Attachment file) {
        log.write(subject(record), Map.of(FIELD, file.name), Map.of(), null);
        file.delete();
    }

    void removeWithRecord(@Observes RecordChanged change) {
        if (change.after() == null) {
            of(change.record()).forEach(file -> remove(change.record(), file));
        }
    }

    private ChangeLog.Subject subject(Stored record) {
        return new ChangeLog.Subject(kinds.of(record).slug(), record.id, kinds.labelOf(record));
    }
}
