package napor.settings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A setting that somebody has set, if only to its default. */
@Entity
@Table(name = "setting")
public class StoredSetting extends PanacheEntityBase {
    @Id
    public String name;

    public String value;
}
