package napor.planning.documents;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import napor.access.IntakeLimit;
import napor.calc.wear.Verdict;
import napor.registry.Visible;
import napor.registry.Well;
import napor.web.Language;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A recommendation that has been given a number. Only its status changes afterwards. */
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

    /** The pump that it advised, if any, and what that was to save. */
    public @Nullable String promisedModel;

    public @Nullable Double promisedSavingKwhPerYear;

    @Enumerated(EnumType.STRING)
    public DocumentStatus status;

    @ElementCollection
    @CollectionTable(name = "document_step", joinColumns = @JoinColumn(name = "document_id"))
    @OrderColumn(name = "position")
    public List<DocumentStep> steps = new ArrayList<>();

    /** The last one on a well, as of a day or earlier, that promised a saving and was not rejected. */
    public static Optional<IssuedDocument> lastPromise(long wellId, LocalDate day) {
        return IssuedDocument.<IssuedDocument>find(
                        "well.id = ?1 and asOf <= ?2 and status <> ?3 and promisedSavingKwhPerYear is not null"
                                + " order by asOf desc, id desc",
                        wellId,
                        day,
                        DocumentStatus.REJECTED)
                .firstResultOptional();
    }

    /** "2026-007". */
    public String number() {
        return String.format(Locale.ROOT, "%d-%03d", year, serial);
    }
}
