package napor.imports.history;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import napor.access.IntakeLimit;
import napor.web.Problem;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A file that was uploaded, and what became of it. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.intakes <@ array[:intakes]", deduceAliasInjectionPoints = false)
@Table(name = "import")
@DynamicUpdate
public class PastImport extends PanacheEntityBase {
    public enum ImportState {
        /** Being previewed. */
        DRAFT,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED,
        UNDONE
    }

    @Id
    public Long id;

    public String kind;

    @Enumerated(EnumType.STRING)
    public ImportState state;

    public String login;

    /** The limit of whoever ran it. A limited user sees only the imports that can tell of nothing beyond their own. */
    @JdbcTypeCode(SqlTypes.ARRAY)
    public @Nullable List<Long> intakes;

    public Instant startedAt;
    public String fileName;
    public long sizeBytes;
    public boolean fileKept;

    /** The files that were dropped in together share the id of the first. */
    public long batch;

    @JdbcTypeCode(SqlTypes.JSON)
    public Map<String, String> corrections;

    public long imported;
    public long unchanged;
    public double shareRead;
    public int rowsRead;
    public boolean cancelAsked;

    /** When its author saw what it would do. Null by the API, which has no preview. */
    public @Nullable Instant previewedAt;

    /** When the portal that runs it last said so; of a stored one, when it ended. */
    public Instant reportedAt;

    /** The HTTP status that a failed import would have answered with. */
    public int refusal;

    /** The warnings of a finished import or the errors of a failed one, in the language of whoever ran it. */
    @JdbcTypeCode(SqlTypes.JSON)
    public List<Problem.Worded> problems;

    public @Nullable String undoneBy;
    public @Nullable Instant undoneAt;

    /** Whether it can be previewed and confirmed. */
    public boolean isWaiting() {
        return fileKept && state != ImportState.RUNNING && !wasStored();
    }

    public boolean wasStored() {
        return state == ImportState.DONE || state == ImportState.UNDONE;
    }

    public boolean isRunning() {
        return state == ImportState.RUNNING;
    }

    public boolean canBeUndone() {
        return state == ImportState.DONE && imported > 0;
    }

    public String tone() {
        return switch (state) {
            case DONE -> "good";
            case FAILED -> "bad";
            case DRAFT, RUNNING -> "watch";
            case CANCELLED, UNDONE -> "neutral";
        };
    }

    public long sizeKb() {
        return (sizeBytes + 1023) / 1024;
    }

    public String path() {
        return "/imports/" + id;
    }
}
