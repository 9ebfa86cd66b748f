package napor.web;

import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import napor.calc.Message;
import napor.database.Session;
import org.hibernate.StaleStateException;
import org.jspecify.annotations.Nullable;

/** What the database refuses when two requests race past the portal's own checks, or when it is away. */
final class DatabaseRefusals {

    private DatabaseRefusals() {}

    /** Null if the failure is none of those. The codes are PostgreSQL's SQLSTATE. */
    static @Nullable Refusal of(Throwable failure) {
        if (failure instanceof OptimisticLockException || failure instanceof StaleStateException) {
            return conflict("error.raced");
        }
        if (!(failure instanceof SQLException sql) || sql.getSQLState() == null) {
            return null;
        }
        String state = sql.getSQLState();
        if (Session.isOutage(sql)) {
            return Refusal.of(Outage.UNAVAILABLE, Message.of("error.503"));
        }
        return switch (state) {
            case "23505", "23P01", "40001", "40P01" -> conflict("error.raced");
            case "23503" -> conflict("error.referenced");
            default -> null;
        };
    }

    private static Refusal conflict(String key) {
        return Refusal.of(Refusal.CONFLICT, Message.of(key));
    }
}
