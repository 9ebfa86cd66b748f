package napor.access;

import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import napor.calc.Message;
import napor.web.Refusal;

/** The one place where a password is tried: the login page, a token request and a password change all come here. */
@ApplicationScoped
class PasswordCheck {
    static final int UNAUTHORIZED = 401;

    /** An unknown login is checked against this, so that it takes as long as a known one. */
    private final String nobodysHash = Secrets.hashPassword(Secrets.random(16));

    private final Accounts accounts;
    private final LoginAttempts attempts;
    private final DemoMode demo;

    PasswordCheck(Accounts accounts, LoginAttempts attempts, DemoMode demo) {
        this.accounts = accounts;
        this.attempts = attempts;
        this.demo = demo;
    }

    Account pass(String login, String password, RoutingContext request) {
        Optional<Account> account = accounts.withLogin(login.strip());
        String client = request.request().remoteAddress().host();
        String source = Secrets.digest(client + " "
                + account.map(known -> known.login).orElse(login.strip()).toLowerCase(Locale.ROOT));
        pause(attempts.takeTurn(source));
        boolean matches = Secrets.matches(
                password,
                account.filter(Account::hasPassword)
                        .map(known -> known.passwordHash)
                        .orElse(nobodysHash));
        if (!matches || account.filter(demo::admits).isEmpty()) {
            Log.warnf(
                    "A login as %s from %s failed",
                    account.map(known -> known.login).orElse("an unknown user"), client);
            throw Refusal.of(UNAUTHORIZED, Message.of("login.failed"));
        }
        attempts.forget(source);
        return account.orElseThrow();
    }

    private static void pause(Duration wait) {
        try {
            Thread.sleep(wait.toMillis());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }
}
