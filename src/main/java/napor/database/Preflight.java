package napor.database;

import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import napor.database.EmbeddedPostgres.Address;

/** Looks at the database before the portal starts, so that what is wrong with it is said in a sentence. */
public final class Preflight {
    /** After a reboot the portal may come up before its database server. */
    private static final int WAIT_SECONDS = 60;

    private static final int OLDEST_SERVER = 15;

    public enum Found {
        NOTHING,
        NAPORS_DATA
    }

    private Preflight() {}

    public static Found check(Address address) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(WAIT_SECONDS);
        for (boolean first = true; ; first = false) {
            try (Session session = Session.open(address)) {
                if (!SessionLock.IN_USE.share(session)) {
                    throw new CannotStart("A backup is being restored to the database. Start the portal afterwards.");
                }
                requireFitServer(session);
                Migrations migrations = new Migrations(session);
                migrations.refuseNewerDatabase();
                return migrations.versionOfDatabase() == 0 ? Found.NOTHING : Found.NAPORS_DATA;
            } catch (SQLException failure) {
                if (!Session.isOutage(failure) || System.nanoTime() - deadline > 0) {
                    throw new CannotStart("The database " + address + " cannot be opened: " + failure.getMessage());
                } else if (first) {
                    System.err.println("Waiting for the database " + address + ": " + failure.getMessage());
                }
            }
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }

    public static void requireFitServer(Session session) throws SQLException {
        int version = session.connection().getMetaData().getDatabaseMajorVersion();
        if (version < OLDEST_SERVER) {
            throw new CannotStart(
                    "The server is PostgreSQL " + version + "; Napor needs " + OLDEST_SERVER + " or newer.");
        }
        if (!session.holds("current_setting('server_encoding') = 'UTF8'")) {
            throw new CannotStart(
                    "The database's encoding is not UTF8. Make it with: encoding 'UTF8' template template0");
        }
    }
}
