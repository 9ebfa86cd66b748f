package napor.history;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import java.time.Instant;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One line of the change log. It outlives the record and the user, so it holds their names, not keys to them. */
@Entity
@Immutable
public class Change extends PanacheEntityBase {
    public enum Action {
        CREATED,
        UPDATED,
        DELETED
    }

    /** Copies of the portal draw ids in blocks, so the order of changes is that of {@link #madeAt}. */
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "change_id")
    @SequenceGenerator(name = "change_id", sequenceName = "change_id", allocationSize = 50)
    public Long id;

    public Instant madeAt;

    /** Empty if the portal itself made the change. */
    public String login;

    public String kind;
    public @Nullable Long recordId;
    public String label;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable Map<String, Object> before;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable Map<String, Object> after;

    public @Nullable Long importId;

    public Action action() {
        if (before == null) {
            return Action.CREATED;
        }
        return after == null ? Action.DELETED : Action.UPDATED;
    }
}
