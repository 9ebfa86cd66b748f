package napor.access;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import napor.database.Session;

/** Gives a user a new password from the server's command line, in plain SQL, since the portal need not be running. */
public final class PasswordReset {
    private static final int PASSWORD_BYTES = 12;

    private PasswordReset() {}

    /** The new password; empty if no such user can log in. Their sessions end, and their tokens stay. */
    public static Optional<String> reset(Session session, String login) throws SQLException {
        String password = Secrets.random(PASSWORD_BYTES);
        session.connection().setAutoCommit(false);
        // As Accounts.withLogin finds them.
        List<Long> changed = session.list(
                """
                update account a set password_hash = ?, version = version + 1
                where lower(login) = ? and not disabled and not demo
                  and (login = ? or not exists (select from account where id <> a.id and lower(login) = lower(a.login)))
                returning id""", row -> row.getLong(1), Secrets.hashPassword(password), login.toLowerCase(Locale.ROOT), login);
        for (long id : changed) {
            session.update("delete from access_key where account_id = ? and kind = 'SESSION'", id);
            // They are kept by a hash, so this user's own cannot be told from the others.
            session.update("delete from login_attempt");
            session.update("""
                    insert into change (id, made_at, login, kind, label, before, after)
                    select nextval('change_id'), now(), '', 'users', login, '{}', '{"password": true}'
                    from account where id = ?""", id);
        }
        session.connection().commit();
        return changed.isEmpty() ? Optional.empty() : Optional.of(password);
    }

    public static List<String> administrators(Session session) throws SQLException {
        return session.texts("select login from account where role = 'ADMIN' and not disabled and not demo order by 1");
    }
}
