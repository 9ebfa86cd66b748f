package napor.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether the portal runs as a demo, and what that means for who may come in. */
@Singleton
class DemoMode {
    static final String PASSWORD = "demo";

    private final boolean on;

    DemoMode(@ConfigProperty(name = "napor.demo") Optional<Boolean> on) {
        this.on = on.orElse(false);
    }

    boolean on() {
        return on;
    }

    boolean admits(Account account) {
        return !account.disabled && (on || !account.demo);
    }
}
