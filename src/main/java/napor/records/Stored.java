package napor.records;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Version;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** A record that users keep. It is written through {@link Records}; its id is unique across all kinds. */
@MappedSuperclass
public abstract class Stored extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "record_id")
    @SequenceGenerator(name = "record_id", sequenceName = "record_id", allocationSize = 50)
    public Long id;

    @Version
    public long version;

    /** The last import that wrote it, which keeps the original file. */
    public @Nullable Long importId;

    /** The heading of its page. */
    public abstract Message title();

    /** What must be said wherever it is shown, such as that it is simulated. Lists show {@code <key>.short}, if any. */
    public @Nullable Message caveat() {
        return null;
    }

    /** Works out the stored values that follow from the others. It runs before each write. */
    public void derive() {}
}
