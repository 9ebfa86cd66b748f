package napor.history;

import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import napor.access.AccountChanged;

/** Puts changes to users in the change log. */
@Singleton
class AccountChanges {
    private final ChangeLog log;

    AccountChanges(ChangeLog log) {
        this.log = log;
    }

    @ActivateRequestContext
    void write(@Observes AccountChanged change) {
        if (!Objects.equals(change.before(), change.after())) {
            log.write(new ChangeLog.Subject("users", null, change.login()), change.before(), change.after(), null);
        }
    }
}
