package napor.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.access.AccessKey.Kind;
import napor.calc.Message;
import napor.web.Refusal;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** Sessions and tokens. They live in the database, so every copy of the portal knows them, and knows when they end. */
@ApplicationScoped
@Transactional
public class AccessKeys {
    static final Duration SESSION_IDLE = Duration.ofHours(12);
    static final Duration SESSION_LIFE = Duration.ofDays(30);

    /** Browsing is not to write on every request. */
    private static final Duration USE_NOTED_EVERY = Duration.ofMinutes(5);

    private static final int SECRET_BYTES = 32;
    private static final int MAX_NAME_LENGTH = 100;

    private final EntityManager store;
    private final DemoMode demo;

    AccessKeys(EntityManager store, DemoMode demo) {
        this.store = store;
        this.demo = demo;
    }

    public String openSession(Account account) {
        Instant now = Instant.now();
        store.createQuery("delete from AccessKey where kind = :kind and createdAt < :oldest")
                .setParameter("kind", Kind.SESSION)
                .setParameter("oldest", now.minus(SESSION_LIFE))
                .executeUpdate();
        // By a query, which leaves the version alone: a login is no edit of the account.
        store.createQuery("update Account set lastLoginAt = :now where id = :id")
                .setParameter("now", now)
                .setParameter("id", account.id)
                .executeUpdate();
        return issue(account, Kind.SESSION, TokenScope.FULL, "", Secrets.random(SECRET_BYTES));
    }

    public String issueToken(Account account, @Nullable String typedName) {
        return issueToken(account, typedName, TokenScope.FULL);
    }

    /** The token is returned this once. */
    public String issueToken(Account account, @Nullable String typedName, TokenScope scope) {
        if (scope == TokenScope.PUSH_LOGS && account.role == Role.VIEWER) {
            throw Refusal.badInput("scope", Message.of("token.viewerCannotPush"));
        }
        String name = Objects.requireNonNullElse(Typed.text(typedName), "API");
        if (name.length() > MAX_NAME_LENGTH) {
            throw Refusal.badInput("name", Message.of("access.tooLong", MAX_NAME_LENGTH));
        }
        Log.infof("A token was issued to %s", account.login);
        return issue(account, Kind.TOKEN, scope, name, "napor_" + Secrets.random(SECRET_BYTES));
    }

    /** The key with its user, if it is still good. */
    Optional<AccessKey> find(Kind kind, String secret) {
        Instant now = Instant.now();
        Optional<AccessKey> key = store
                .createQuery(
                        "from AccessKey k join fetch k.account where hash = :hash and kind = :kind", AccessKey.class)
                .setParameter("hash", Secrets.digest(secret))
                .setParameter("kind", kind)
                .getResultList()
                .stream()
                .findFirst()
                .filter(found -> demo.admits(found.account) && !expired(found, now));
        key.ifPresent(found -> noteUse(found, now));
        return key;
    }

    List<AccessKey> tokensOf(Account account) {
        return store.createQuery("from AccessKey where account.id = :id and kind = :kind order by id", AccessKey.class)
                .setParameter("id", account.id)
                .setParameter("kind", Kind.TOKEN)
                .getResultList();
    }

    void revokeToken(Account account, long tokenId) {
        int revoked = store.createQuery("delete from AccessKey where id = :id and account.id = :owner and kind = :kind")
                .setParameter("id", tokenId)
                .setParameter("owner", account.id)
                .setParameter("kind", Kind.TOKEN)
                .executeUpdate();
        if (revoked == 0) {
            throw Refusal.notFound();
        }
        Log.infof("A token of %s was revoked", account.login);
    }

    void end(String secret) {
        store.createQuery("delete from AccessKey where hash = :hash")
                .setParameter("hash", Secrets.digest(secret))
                .executeUpdate();
    }

    void endAll(Account account, Kind... kinds) {
        store.createQuery("delete from AccessKey where account.id = :id and kind in :kinds")
                .setParameter("id", account.id)
                .setParameter("kinds", List.of(kinds))
                .executeUpdate();
    }

    private String issue(Account account, Kind kind, TokenScope scope, String name, String secret) {
        AccessKey key = new AccessKey();
        key.account = store.getReference(Account.class, account.id);
        key.kind = kind;
        key.scope = scope;
        key.hash = Secrets.digest(secret);
        key.name = name;
        key.createdAt = Instant.now();
        store.persist(key);
        return secret;
    }

    private void noteUse(AccessKey key, Instant now) {
        if (key.lastUsedAt == null || key.lastUsedAt.isBefore(now.minus(USE_NOTED_EVERY))) {
            store.createQuery("update AccessKey set lastUsedAt = :now where id = :id")
                    .setParameter("now", now)
                    .setParameter("id", key.id)
                    .executeUpdate();
        }
    }

    private static boolean expired(AccessKey key, Instant now) {
        Instant lastUse = Objects.requireNonNullElse(key.lastUsedAt, key.createdAt);
        return key.kind == Kind.SESSION
                && (lastUse.plus(SESSION_IDLE).isBefore(now)
                        || key.createdAt.plus(SESSION_LIFE).isBefore(now));
    }
}
