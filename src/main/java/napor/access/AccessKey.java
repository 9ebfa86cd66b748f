package napor.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A browser's session or a program's token, known by the hash of its secret. */
@Entity
public class AccessKey {
    enum Kind {
        SESSION,
        TOKEN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @ManyToOne(optional = false)
    Account account;

    @Enumerated(EnumType.STRING)
    Kind kind;

    @Enumerated(EnumType.STRING)
    public TokenScope scope;

    String hash;
    public String name;
    public Instant createdAt;
    public @Nullable Instant lastUsedAt;
}
