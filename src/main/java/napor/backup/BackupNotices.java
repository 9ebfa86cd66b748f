package napor.backup;

import io.quarkus.arc.Unremovable;
import io.quarkus.logging.Log;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import napor.backup.BackupLog.Attempt;
import napor.backup.DatabaseDisk.Sharing;
import napor.calc.Message;
import napor.database.Session;
import napor.web.Roles;
import napor.web.Visitor;

/** What is wrong with the backups. A page shows it by the tag {@code backupNotices}. */
@Named
@Singleton
@Unremovable
public class BackupNotices {
    /** A daily backup, and half a day for it to be made or tried again. */
    private static final Duration STALE = Duration.ofHours(36);

    /** In which a portal that was off makes up for the backup that it missed. */
    private static final Duration CATCHING_UP = Duration.ofMinutes(5);

    public record BackupNotice(String tone, Message text) {}

    private final Backups backups;
    private final DataSource pool;
    private final Visitor visitor;

    BackupNotices(Backups backups, DataSource pool, Visitor visitor) {
        this.backups = backups;
        this.pool = pool;
        this.visitor = visitor;
    }

    /** None but for an administrator. */
    public List<BackupNotice> current() {
        if (!visitor.has(Roles.ADMIN)) {
            return List.of();
        }
        try (Session session = new Session(pool.getConnection())) {
            Duration uptime =
                    Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
            return of(backups.outcomes(session), backups.schedule(), sharing(session), uptime, Instant.now());
        } catch (SQLException failure) {
            Log.warnf("Cannot read the log of backups: %s", failure.getMessage());
            return List.of(new BackupNotice("bad", Message.of("backups.notice.unknown")));
        }
    }

    static List<BackupNotice> of(
            Backups.Outcomes outcomes, Schedule schedule, Sharing sharing, Duration uptime, Instant now) {
        Attempt good = outcomes.lastGood();
        Attempt failed = outcomes.failed();
        Message last =
                good == null ? Message.of("backups.notice.none") : Message.of("backups.notice.last", good.startedAt());
        boolean stale = good == null || good.startedAt().plus(STALE).isBefore(now);
        List<BackupNotice> notices = new ArrayList<>();
        if (failed != null) {
            notices.add(new BackupNotice("bad", Message.of("backups.notice.failed", failed.startedAt(), last)));
        } else if (stale && schedule.isOff()) {
            notices.add(new BackupNotice("warn", Message.of("backups.notice.off", last)));
        } else if (stale && uptime.compareTo(CATCHING_UP) > 0) {
            notices.add(new BackupNotice("bad", Message.of("backups.notice.stale", last)));
        }
        if (sharing != Sharing.NONE && (good != null || !schedule.isOff())) {
            notices.add(new BackupNotice(
                    "watch",
                    Message.of(sharing == Sharing.SURE ? "backups.notice.sameDisk" : "backups.notice.sameMachine")));
        }
        return notices;
    }

    private Sharing sharing(Session session) throws SQLException {
        try {
            return backups.sharing(session);
        } catch (IOException unreachable) {
            // The backup itself fails then, and says why.
            return Sharing.NONE;
        }
    }
}
