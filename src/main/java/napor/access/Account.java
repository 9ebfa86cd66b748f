package napor.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.ParamDef;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A user. The login never changes, since the change log and documents name people by it. */
@Entity
@FilterDef(
        name = IntakeLimit.FILTER,
        parameters = @ParamDef(name = IntakeLimit.PARAMETER, type = Long.class),
        applyToLoadByKey = true)
public class Account {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Version
    public long version;

    public String login;
    public @Nullable String fullName;

    @Enumerated(EnumType.STRING)
    public Role role;

    /** The ids of the intakes that they are limited to; null if they see all. */
    @JdbcTypeCode(SqlTypes.ARRAY)
    @Nullable
    List<Long> intakes;

    /** Empty for one who has no password, and comes in by single sign-on alone. */
    String passwordHash;

    public boolean singleSignOn;

    /** Whom the identity provider knew by this login when they first came in. */
    @Nullable
    String signOnSubject;

    @Nullable
    String settingHash;

    public boolean disabled;

    /** Its password is public, so it opens the portal only in demo mode. */
    public boolean demo;

    public @Nullable Instant lastLoginAt;

    public boolean isLimited() {
        return intakes != null;
    }

    /** The names of the intakes that they are limited to, as one line. */
    String intakesAmong(Map<Long, String> names) {
        return names.entrySet().stream()
                .filter(intake -> intakes != null && intakes.contains(intake.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(", "));
    }

    public boolean hasPassword() {
        return !passwordHash.isEmpty();
    }
}
