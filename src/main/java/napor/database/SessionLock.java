package napor.database;

import java.sql.SQLException;

/** PostgreSQL's advisory locks, which tell what is going on across copies of the portal, and end with their holder. */
public enum SessionLock {
    /** Shared by every running portal; a restore needs it alone. */
    IN_USE(1),
    BACKUP(2),
    SUMMARY_JOB(21),
    SUMMARY_ROWS(22);

    /** "NAPR". Releases may meet on one database, so the numbers stay. */
    private static final int NAPOR = 0x4E415052;

    private final int number;

    SessionLock(int number) {
        this.number = number;
    }

    public boolean take(Session session) throws SQLException {
        return session.holds("pg_try_advisory_lock(?, ?)", NAPOR, number);
    }

    public boolean share(Session session) throws SQLException {
        return session.holds("pg_try_advisory_lock_shared(?, ?)", NAPOR, number);
    }

    /** Waits for it. */
    public void holdUntilCommit(Session session) throws SQLException {
        session.texts("select pg_advisory_xact_lock(?, ?)", NAPOR, number);
    }

    /** Closing the session frees it too, but a moment after the closing has returned. */
    public void free(Session session) throws SQLException {
        session.holds("pg_advisory_unlock(?, ?)", NAPOR, number);
    }

    public boolean isHeldByAnother(Session session) throws SQLException {
        return session.holds("""
                exists (select from pg_locks l join pg_database d on d.oid = l.database
                        where locktype = 'advisory' and datname = current_database() and granted
                        and classid::bigint = ? and objid::bigint = ? and objsubid = 2 and pid <> pg_backend_pid())
                """, NAPOR, number);
    }
}
