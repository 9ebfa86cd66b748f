package napor.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import napor.access.AccessKey.Kind;
import napor.calc.Message;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The users, and the rules for changing them. */
@ApplicationScoped
@Transactional
public class Accounts {
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\d][\\p{L}\\d._@-]{0,63}");
    private static final int MAX_NAME_LENGTH = 200;

    private final EntityManager store;
    private final AccessKeys keys;
    private final Event<AccountChanged> changed;

    /** What an administrator sets. With no password, the old one stays. */
    record Edit(
            long version,
            @Nullable String fullName,
            Role role,
            boolean disabled,
            @Nullable String password) {}

    Accounts(EntityManager store, AccessKeys keys, Event<AccountChanged> changed) {
        this.store = store;
        this.keys = keys;
        this.changed = changed;
    }

    public List<Account> all() {
        return store.createQuery("from Account order by lower(login)", Account.class)
                .getResultList();
    }

    public Optional<Account> withLogin(String login) {
        if (!LOGIN.matcher(login).matches()) {
            return Optional.empty();
        }
        return store
                .createQuery("from Account where lower(login) = lower(:login)", Account.class)
                .setParameter("login", login)
                .getResultList()
                .stream()
                .findFirst();
    }

    Account withId(long id) {
        return Optional.ofNullable(store.find(Account.class, id)).orElseThrow(Refusal::notFound);
    }

    public Account create(String login, @Nullable String fullName, Role role, String password) {
        takeTurn();
        if (!LOGIN.matcher(login).matches()) {
            throw Refusal.badInput("login", Message.of("account.badLogin"));
        }
        if (withLogin(login).isPresent()) {
            throw Refusal.badInput("login", Message.of("account.loginTaken", login));
        }
        Secrets.requireFitPassword(password);
        Account account = add(login, fitName(fullName), role, password);
        changed.fire(new AccountChanged(login, null, AccountChanged.valuesOf(account)));
        return account;
    }

    /** Unchecked: for the accounts that the portal makes itself. */
    Account add(String login, @Nullable String fullName, Role role, String password) {
        Account account = new Account();
        account.login = login;
        account.fullName = fullName;
        account.role = role;
        account.passwordHash = Secrets.hashPassword(password);
        store.persist(account);
        Log.infof("User %s was added as %s", login, role);
        return account;
    }

    void edit(long id, Edit edit) {
        takeTurn();
        Account account = withId(id);
        if (account.version != edit.version()) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("error.raced"));
        }
        if (edit.disabled() || edit.role() != Role.ADMIN) {
            requireAnotherAdministrator(account);
        }
        Map<String, Object> before = AccountChanged.valuesOf(account);
        account.fullName = fitName(edit.fullName());
        account.role = edit.role();
        account.disabled = edit.disabled();
        if (edit.password() != null) {
            setPassword(id, edit.password());
        }
        if (edit.disabled()) {
            keys.endAll(account, Kind.SESSION, Kind.TOKEN);
        }
        changed.fire(new AccountChanged(account.login, before, AccountChanged.valuesOf(account)));
    }

    /** Ends the user's sessions. Tokens stay, so that a routine change does not stop SCADA's scripts. */
    void setPassword(long id, String password) {
        Account account = withId(id);
        if (account.demo) {
            throw Refusal.badInput("password", Message.of("password.demo"));
        }
        Secrets.requireFitPassword(password);
        account.passwordHash = Secrets.hashPassword(password);
        keys.endAll(account, Kind.SESSION);
        changed.fire(AccountChanged.password(account));
    }

    void delete(long id) {
        takeTurn();
        Account account = withId(id);
        requireAnotherAdministrator(account);
        store.remove(account);
        changed.fire(new AccountChanged(account.login, AccountChanged.valuesOf(account), null));
    }

    /** One change at a time, or two administrators could remove each other. Reading is not held up. */
    void takeTurn() {
        store.createNativeQuery("lock table account in share row exclusive mode")
                .executeUpdate();
    }

    private void requireAnotherAdministrator(Account leaving) {
        List<Long> administrators = all().stream()
                .filter(account -> account.role == Role.ADMIN && !account.disabled && !account.demo)
                .map(account -> account.id)
                .toList();
        if (administrators.equals(List.of(leaving.id))) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("account.lastAdministrator"));
        }
    }

    private static @Nullable String fitName(@Nullable String fullName) {
        if (fullName != null && fullName.length() > MAX_NAME_LENGTH) {
            throw Refusal.badInput("fullName", Message.of("access.tooLong", MAX_NAME_LENGTH));
        }
        return fullName;
    }
}
