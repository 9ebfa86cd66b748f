package napor.backup;

/** Why a backup or a restore was not made, in words that tell the administrator what to do. */
public final class BackupFailure extends RuntimeException {
    BackupFailure(String message) {
        super(message);
    }

    BackupFailure(String message, Exception cause) {
        super(message + ": " + cause, cause);
    }
}
