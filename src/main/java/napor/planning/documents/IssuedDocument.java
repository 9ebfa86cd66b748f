package napor.planning.documents;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.Locale;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.registry.Visible;
import napor.registry.Well;
import napor.web.Language;
import napor.web.Today;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A recommendation that has been given a number. It never changes; its job has the status. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class IssuedDocument extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public int year;

    /** Counted from one in each year, without gaps. */
    public int serial;

    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    public LocalDate asOf;
    public LocalDate issuedOn;

    @Enumerated(EnumType.STRING)
    public Language language;

    @Enumerated(EnumType.STRING)
    public Verdict verdict;

    public int methodVersion;

    @ManyToOne(fetch = FetchType.LAZY)
    public Job job;

    /** What must be stamped on it: that its job was rejected, or that a later document has taken its place. */
    public @Nullable Message voided() {
        if (job.status == JobStatus.REJECTED) {
            return Message.of(
                    "document.rejected",
                    Today.local(job.lastStep().madeAt()).toLocalDate(),
                    job.lastStep().reasons());
        }
        return job.documentNumber == null || job.documentNumber.equals(number())
                ? null
                : Message.of("document.replaced", job.documentNumber);
    }

    /** "2026-007". */
    public String number() {
        return String.format(Locale.ROOT, "%d-%03d", year, serial);
    }
}
