package napor.access;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import napor.web.Typed;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes the administrator and the demo's users in an empty database, and says at start how to log in. */
@ApplicationScoped
public class FirstUsers {
    static final String ADMIN = "admin";

    private static final int RANDOM_PASSWORD_BYTES = 12;

    private final Accounts accounts;
    private final AccessKeys keys;
    private final DemoMode demo;
    private final Optional<String> adminPassword;
    private final String host;

    FirstUsers(
            Accounts accounts,
            AccessKeys keys,
            DemoMode demo,
            @ConfigProperty(name = "napor.admin.password") Optional<String> adminPassword,
            @ConfigProperty(name = "quarkus.http.host") String host) {
        this.accounts = accounts;
        this.keys = keys;
        this.demo = demo;
        this.adminPassword = adminPassword;
        this.host = host;
    }

    void beforeServing(@Observes StartupEvent start) throws UnknownHostException {
        if (demo.on() && !InetAddress.getByName(host).isLoopbackAddress()) {
            throw new IllegalStateException("The demo listens on loopback only. Set QUARKUS_HTTP_HOST=127.0.0.1");
        }
        String made = makeSureOfUsers();
        // Printed, not logged: a log may be sent elsewhere and kept.
        if (made != null) {
            System.out.printf("%n  The first user is %s, with the password %s%n", ADMIN, made);
            System.out.printf("  It is shown only this once.%n%n");
        }
    }

    /** A line for the console; empty outside the demo. */
    public String howToLogIn() {
        List<Account> demoUsers = demoUsers();
        return demoUsers.isEmpty()
                ? ""
                : "  Log in as %s; the password is %s%n"
                        .formatted(
                                demoUsers.stream().map(user -> user.login).collect(Collectors.joining(" or ")),
                                DemoMode.PASSWORD);
    }

    /** Those that can log in now: none, outside the demo. */
    List<Account> demoUsers() {
        return demo.on()
                ? accounts.all().stream()
                        .filter(account -> account.demo && !account.disabled)
                        .toList()
                : List.of();
    }

    /** Returns the administrator's password if it had to make one up. */
    @Transactional
    @Nullable
    String makeSureOfUsers() {
        accounts.takeTurn();
        if (!accounts.all().isEmpty()) {
            adminPassword.ifPresent(this::applyIfNew);
            return null;
        }
        String password = adminPassword.orElseGet(() -> Secrets.random(RANDOM_PASSWORD_BYTES));
        Account admin = accounts.add(ADMIN, null, Role.ADMIN, password);
        admin.settingHash = admin.passwordHash;
        // Only in a new database: NAPOR_DEMO set by mistake must not open a real one.
        if (demo.on()) {
            for (Role role : Role.values()) {
                String login = role == Role.ADMIN ? "demo-admin" : Typed.code(role);
                accounts.add(login, null, role, DemoMode.PASSWORD).demo = true;
            }
        }
        return adminPassword.isPresent() ? null : password;
    }

    /** A new value lets a locked-out administrator back in. The same value does not undo a change made in the portal. */
    private void applyIfNew(String password) {
        accounts.withLogin(ADMIN)
                .filter(admin -> admin.settingHash == null || !Secrets.matches(password, admin.settingHash))
                .ifPresent(admin -> {
                    admin.passwordHash = Secrets.hashPassword(password);
                    admin.settingHash = admin.passwordHash;
                    admin.role = Role.ADMIN;
                    admin.disabled = false;
                    keys.endAll(admin, AccessKey.Kind.SESSION);
                    Log.infof("The password of %s was set from NAPOR_ADMIN_PASSWORD", ADMIN);
                });
    }
}
