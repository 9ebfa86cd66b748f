package napor.planning.documents;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Map;
import napor.access.IntakeLimit;
import napor.registry.Visible;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** What an issued document says and rests on, frozen. It is kept apart so that lists do not load it. */
@Entity
@Filter(
        name = IntakeLimit.FILTER,
        condition = "{alias}.id in (select issued.id from issued_document issued where issued.well_id" + Visible.WELLS
                + ")",
        deduceAliasInjectionPoints = false)
@Immutable
public class DocumentContent extends PanacheEntityBase {
    /** The document's. */
    @Id
    public Long id;

    public String fileName;

    /** HTML, for printing alone or with others. */
    public String sheet;

    public byte[] pdf;

    /** JSON: the records and settings that it used. */
    public String inputs;

    /** By section of the inputs, a digest of all that was stored on the day of issue. */
    @JdbcTypeCode(SqlTypes.JSON)
    public Map<String, String> digests;
}
