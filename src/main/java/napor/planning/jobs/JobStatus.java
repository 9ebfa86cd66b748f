package napor.planning.jobs;

import java.util.List;
import napor.web.Typed;

public enum JobStatus {
    CHOSEN,
    ISSUED,
    APPROVED,
    DONE,
    /** Never stored: a job that is done has it while its well's books or logs show the saving. */
    VERIFIED,
    REJECTED;

    public boolean isOpen() {
        return this == CHOSEN || this == ISSUED || this == APPROVED;
    }

    /** Where a person can move a job from here. Issuing, and recording the work, move it too. */
    public List<JobStatus> next() {
        return switch (this) {
            case CHOSEN -> List.of(REJECTED);
            case ISSUED -> List.of(APPROVED, REJECTED);
            case APPROVED -> List.of(DONE, REJECTED);
            case DONE, VERIFIED, REJECTED -> List.of();
        };
    }

    /** As forms spell it. */
    public String code() {
        return Typed.code(this);
    }

    /** The style that it is drawn in. */
    public String tone() {
        return switch (this) {
            case CHOSEN, ISSUED -> "watch";
            case APPROVED -> "warn";
            case DONE, REJECTED -> "neutral";
            case VERIFIED -> "good";
        };
    }
}
