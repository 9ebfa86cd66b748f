package napor.backup;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import napor.database.Session;
import org.jspecify.annotations.Nullable;

/** How each backup ended, whichever portal or command made it. */
public final class BackupLog {
    /** How long after a failure the schedule tries again. */
    static final Duration PAUSE = Duration.ofHours(1);

    /** The file is empty if it failed before one was named. */
    public record Attempt(
            Instant startedAt, String file, @Nullable String failure) {}

    private BackupLog() {}

    static void add(Session session, @Nullable Instant dueAt, Attempt attempt) throws SQLException {
        session.update(
                "insert into backup (due_at, started_at, finished_at, file, failure) values (?, ?, now(), ?, ?)",
                dueAt == null ? null : utc(dueAt),
                utc(attempt.startedAt()),
                attempt.file(),
                attempt.failure());
    }

    static void forget(Session session, Path file) throws SQLException {
        session.update("delete from backup where file = ?", file.toString());
    }

    /** Of the last month, the newest first. */
    static List<Attempt> failures(Session session, int most) throws SQLException {
        return latest(session, "failure is not null and started_at > now() - interval '1 month'", most);
    }

    static Optional<Attempt> lastGood(Session session) throws SQLException {
        return latest(session, "failure is null", 1).stream().findFirst();
    }

    /** Whether the backup due at this time is still to be made. */
    static boolean isOwed(Session session, Instant dueAt) throws SQLException {
        return session.holds("""
                not exists (select from backup
                            where due_at = ? and (failure is null or finished_at > now() - ? * interval '1 second'))
                """, utc(dueAt), PAUSE.toSeconds());
    }

    private static List<Attempt> latest(Session session, String condition, int most) throws SQLException {
        return session.list(
                "select started_at, file, failure from backup where " + condition + " order by started_at desc limit ?",
                row -> new Attempt(
                        row.getObject(1, OffsetDateTime.class).toInstant(), row.getString(2), row.getString(3)),
                most);
    }

    private static OffsetDateTime utc(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
