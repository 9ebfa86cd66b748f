package napor.backup;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import napor.database.Session;
import org.jspecify.annotations.Nullable;

/** How each backup ended, whichever portal or command made it. */
public final class BackupLog {
    public record Attempt(
            Instant startedAt, String file, @Nullable String failure) {}

    private BackupLog() {}

    static void add(Session session, @Nullable Instant dueAt, Instant startedAt, Path file, @Nullable String failure)
            throws SQLException {
        session.update(
                "insert into backup (due_at, started_at, finished_at, file, failure) values (?, ?, now(), ?, ?)",
                dueAt == null ? null : utc(dueAt),
                utc(startedAt),
                file.toString(),
                failure);
    }

    static Optional<Attempt> last(Session session) throws SQLException {
        return last(session, "true");
    }

    static Optional<Attempt> lastGood(Session session) throws SQLException {
        return last(session, "failure is null");
    }

    /** Whether the backup due at this time is still to be made. One that failed is tried again an hour later. */
    static boolean isOwed(Session session, Instant dueAt) throws SQLException {
        return session.holds("""
                not exists (select from backup
                            where due_at = ? and (failure is null or finished_at > now() - interval '1 hour'))
                """, utc(dueAt));
    }

    private static Optional<Attempt> last(Session session, String condition) throws SQLException {
        return session
                .list(
                        "select started_at, file, failure from backup where " + condition + " order by id desc limit 1",
                        row -> new Attempt(
                                row.getObject(1, OffsetDateTime.class).toInstant(), row.getString(2), row.getString(3)))
                .stream()
                .findFirst();
    }

    private static OffsetDateTime utc(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
