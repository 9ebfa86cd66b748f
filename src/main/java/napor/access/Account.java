package napor.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A user. The login never changes, since the change log and documents name people by it. */
@Entity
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

    String passwordHash;

    @Nullable
    String settingHash;

    public boolean disabled;

    /** Its password is public, so it opens the portal only in demo mode. */
    public boolean demo;

    public @Nullable Instant lastLoginAt;
}
