package napor.records;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A file kept with a record, such as a well's passport. */
@Entity
public class Attachment extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long recordId;
    public String name;
    public long sizeBytes;
    public Instant addedAt;
    public String addedBy;

    @Basic(fetch = FetchType.LAZY)
    public byte[] content;

    public long sizeKb() {
        return (sizeBytes + 1023) / 1024;
    }
}
