package napor.planning.jobs;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Who gave a job a status, and when. */
@Embeddable
public record JobStep(
        @Enumerated(EnumType.STRING) JobStatus status,
        Instant madeAt,
        String login,
        @Nullable String note,
        @Enumerated(EnumType.STRING) @Nullable StepCause cause) {

    /** Why a step was made, where no button of the job's card made it. */
    public enum StepCause {
        RESCHEDULED,
        SUPERSEDED,
        SPARE_GONE,
        RECORDED,
        RECORD_REMOVED
    }

    /** The cause and the note; empty if there is neither. */
    public List<Message> reasons() {
        return Stream.concat(
                        Stream.ofNullable(cause).map(Message::naming),
                        Stream.ofNullable(note).map(Message::verbatim))
                .toList();
    }
}
