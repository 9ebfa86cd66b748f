package napor.planning.documents;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who gave a document a status, and when. */
@Embeddable
public record DocumentStep(
        @Enumerated(EnumType.STRING) DocumentStatus status,
        Instant madeAt,
        String login,
        @Nullable String note) {}
