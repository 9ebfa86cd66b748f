package napor.planning.documents;

import java.util.List;
import napor.web.Typed;

public enum DocumentStatus {
    ISSUED,
    APPROVED,
    DONE,
    REJECTED;

    /** Where a document can go from here. */
    public List<DocumentStatus> next() {
        return switch (this) {
            case ISSUED -> List.of(APPROVED, REJECTED);
            case APPROVED -> List.of(DONE, REJECTED);
            case DONE, REJECTED -> List.of();
        };
    }

    /** As forms spell it. */
    public String code() {
        return Typed.code(this);
    }
}
