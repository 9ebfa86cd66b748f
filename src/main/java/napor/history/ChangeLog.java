package napor.history;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Writes down who changed what, in the transaction that makes the change. */
@Singleton
@Transactional(Transactional.TxType.MANDATORY)
public class ChangeLog {
    /** What was changed: the slug of its kind, its id if it is a record, and its name at the time. */
    public record Subject(String kind, @Nullable Long recordId, String label) {}

    private final Visitor visitor;

    ChangeLog(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Values are by field name and must be plain JSON. Nothing before is a creation; nothing after, a deletion. */
    public void write(
            Subject subject,
            @Nullable Map<String, Object> before,
            @Nullable Map<String, Object> after,
            @Nullable Long importId) {
        Change change = new Change();
        change.madeAt = Instant.now();
        change.login = visitor.login();
        change.kind = subject.kind();
        change.recordId = subject.recordId();
        change.label = subject.label();
        change.before = before;
        change.after = after;
        change.importId = importId;
        change.persist();
    }
}
