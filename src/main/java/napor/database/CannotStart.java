package napor.database;

/** Why the database cannot be opened, in words that tell the administrator what to do. */
public final class CannotStart extends RuntimeException {
    CannotStart(String message) {
        super(message);
    }

    CannotStart(String message, Exception cause) {
        super(message + ": " + cause, cause);
    }
}
