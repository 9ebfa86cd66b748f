package napor.checks;

/** Most urgent first. */
public enum CheckOutcome {
    FAILED,
    NEEDS_DATA,
    PASSED;

    /** The style of its badge. */
    public String tone() {
        return switch (this) {
            case FAILED -> "bad";
            case NEEDS_DATA -> "neutral";
            case PASSED -> "good";
        };
    }
}
