package napor.access;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The CDI event that a user was changed, fired inside the transaction. Nothing before is a creation; nothing after, a
 * deletion. The values are plain JSON, and hold no secret.
 */
public record AccountChanged(
        String login,
        @Nullable Map<String, Object> before,
        @Nullable Map<String, Object> after) {

    static Map<String, Object> valuesOf(Account account, IntakeNames names) {
        return Map.of(
                "name",
                Objects.requireNonNullElse(account.fullName, ""),
                "edits",
                account.role != Role.VIEWER,
                "administers",
                account.role == Role.ADMIN,
                "disabled",
                account.disabled,
                "singleSignOn",
                account.singleSignOn,
                "limited",
                account.isLimited(),
                "intakes",
                account.isLimited() ? account.intakesAmong(names.byId()) : "");
    }

    static AccountChanged password(Account account) {
        return new AccountChanged(account.login, Map.of(), Map.of("password", true));
    }
}
