package napor.database;

/** Why the portal or its database cannot start, in words that tell the administrator what to do. */
public final class CannotStart extends RuntimeException {
    public CannotStart(String message) {
        super(message);
    }

    CannotStart(String message, Exception cause) {
        super(message + ": " + cause, cause);
    }
}
