package napor.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
    private final IntakeNames intakes;
    private final DemoMode demo;

    /** What an administrator sets. With no password, the old one stays; with no intakes, there is no limit. */
    record Edit(
            long version,
            @Nullable String fullName,
            Role role,
            boolean disabled,
            @Nullable String password,
            boolean singleSignOn,
            @Nullable List<Long> intakes) {
        @Override
        public String toString() {
            return "An edit of a user";
        }
    }

    Accounts(EntityManager store, AccessKeys keys, Event<AccountChanged> changed, IntakeNames intakes, DemoMode demo) {
        this.store = store;
        this.keys = keys;
        this.changed = changed;
        this.intakes = intakes;
        this.demo = demo;
    }

    public List<Account> all() {
        return store.createQuery("from Account order by lower(login)", Account.class)
                .getResultList();
    }

    /** In any letter case. Of twins that an older release let in, each is found by their exact login alone. */
    public Optional<Account> withLogin(String login) {
        List<Account> alike = alike(login);
        return alike.stream()
                .filter(account -> alike.size() == 1 || account.login.equals(login))
                .findFirst();
    }

    /** The parameter is folded here: it has not the column's collation, and the C locale knows no Cyrillic. */
    private List<Account> alike(String login) {
        return LOGIN.matcher(login).matches()
                ? store.createQuery("from Account where lower(login) = :folded", Account.class)
                        .setParameter("folded", login.toLowerCase(Locale.ROOT))
                        .getResultList()
                : List.of();
    }

    Account withId(long id) {
        return Optional.ofNullable(store.find(Account.class, id)).orElseThrow(Refusal::notFound);
    }

    public Account create(String login, @Nullable String fullName, Role role, String password) {
        return create(login, new Edit(0, fullName, role, false, password, false, null));
    }

    Account create(String login, Edit edit) {
        takeTurn();
        if (!LOGIN.matcher(login).matches()) {
            throw Refusal.badInput("login", Message.of("account.badLogin"));
        }
        if (!alike(login).isEmpty()) {
            throw Refusal.badInput("login", Message.of("account.loginTaken", login));
        }
        String password = Objects.requireNonNullElse(edit.password(), "");
        if (!password.isEmpty() || !edit.singleSignOn()) {
            Secrets.requireFitPassword(password);
        }
        List<Long> limit = fitLimit(edit);
        Account account = add(login, fitName(edit.fullName()), edit.role(), password);
        account.intakes = limit;
        account.singleSignOn = edit.singleSignOn();
        changed.fire(new AccountChanged(login, null, AccountChanged.valuesOf(account, intakes)));
        return account;
    }

    /** Unchecked: for the accounts that the portal makes itself. */
    Account add(String login, @Nullable String fullName, Role role, String password) {
        Account account = new Account();
        account.login = login;
        account.fullName = fullName;
        account.role = role;
        account.passwordHash = password.isEmpty() ? "" : Secrets.hashPassword(password);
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
        Map<String, Object> before = AccountChanged.valuesOf(account, intakes);
        account.fullName = fitName(edit.fullName());
        account.intakes = fitLimit(edit);
        account.role = edit.role();
        account.disabled = edit.disabled();
        if (edit.singleSignOn() != account.singleSignOn) {
            switchSignOn(account, edit);
        }
        if (edit.password() != null) {
            setPassword(id, edit.password());
        }
        if (edit.disabled()) {
            keys.endAll(account, Kind.SESSION, Kind.TOKEN);
        }
        changed.fire(new AccountChanged(account.login, before, AccountChanged.valuesOf(account, intakes)));
    }

    /** The user whom the identity provider has vouched for. A login that passes to another person opens nothing. */
    Account signedOn(IdentityProvider.Person person) {
        Account account = withLogin(person.login())
                .filter(known -> known.singleSignOn && demo.admits(known))
                .orElse(null);
        // By a query, so that of two people who come first at once only one gets in.
        if (account == null
                || store.createQuery(
                                        "update Account set signOnSubject = :subject where id = :id and coalesce(signOnSubject, :subject) = :subject")
                                .setParameter("subject", person.subject())
                                .setParameter("id", account.id)
                                .executeUpdate()
                        == 0) {
            Log.warnf(
                    "Single sign-on as %s was refused: %s",
                    LOGIN.matcher(person.login()).matches() ? person.login() : "an unfit login",
                    account == null ? "no such user may use it" : "the login was another person's");
            throw Refusal.of(Refusal.FORBIDDEN, Message.of("signOn.unknown", person.login()));
        }
        return account;
    }

    /** The old password goes, so that barring a person at the provider bars them here. */
    private void switchSignOn(Account account, Edit edit) {
        if (!edit.singleSignOn() && !account.hasPassword() && edit.password() == null) {
            throw Refusal.badInput("password", Message.of("signOn.needsPassword"));
        }
        if (edit.singleSignOn() && !account.demo) {
            account.passwordHash = "";
        }
        account.singleSignOn = edit.singleSignOn();
        account.signOnSubject = null;
        keys.endAll(account, Kind.SESSION);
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
        changed.fire(new AccountChanged(account.login, AccountChanged.valuesOf(account, intakes), null));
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

    private static @Nullable List<Long> fitLimit(Edit edit) {
        if (edit.intakes() != null && edit.role() == Role.ADMIN) {
            throw Refusal.badInput("role", Message.of("limit.administrator"));
        }
        return edit.intakes();
    }

    private static @Nullable String fitName(@Nullable String fullName) {
        if (fullName != null && fullName.length() > MAX_NAME_LENGTH) {
            throw Refusal.badInput("fullName", Message.of("access.tooLong", MAX_NAME_LENGTH));
        }
        return fullName;
    }
}
