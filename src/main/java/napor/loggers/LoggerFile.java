package napor.loggers;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import napor.access.IntakeLimit;
import napor.registry.Visible;
import org.hibernate.annotations.Filter;

/** One logger's file while its survey is being made. The files that were uploaded together share a draft. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class LoggerFile extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public UUID draft;
    public long wellId;
    public String name;
    public Instant addedAt;
    public byte[] content;
}
