package napor.planning.documents;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.history.ChangeLog;
import napor.planning.documents.DocumentInputs.InputSection;
import napor.records.Deleting;
import napor.registry.Well;
import napor.settings.Prices;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.pdf.Pdf;
import org.jspecify.annotations.Nullable;

/** Issues recommendations, and moves them from status to status. */
@Singleton
public class Documents {
    private final EntityManager entities;
    private final Recommendations recommendations;
    private final DocumentInputs inputs;
    private final ChangeLog changes;
    private final Prices prices;
    private final Visitor visitor;

    Documents(
            EntityManager entities,
            Recommendations recommendations,
            DocumentInputs inputs,
            ChangeLog changes,
            Prices prices,
            Visitor visitor) {
        this.entities = entities;
        this.recommendations = recommendations;
        this.inputs = inputs;
        this.changes = changes;
        this.prices = prices;
        this.visitor = visitor;
    }

    static IssuedDocument get(long id) {
        return IssuedDocument.<IssuedDocument>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    static DocumentContent contentOf(long id) {
        return DocumentContent.<DocumentContent>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    /** Numbers and freezes the recommendation as of a day. Asked again with nothing changed, it gives the same one. */
    @Transactional
    public IssuedDocument issue(long wellId, LocalDate asOf) {
        LocalDate today = Today.date();
        if (asOf.isAfter(today)) {
            throw Refusal.badInput("asOf", Message.of("document.future"));
        }
        // Writers take turns, so that numbers have no gaps; readers do not wait.
        entities.createNativeQuery("lock table issued_document in share row exclusive mode")
                .executeUpdate();
        Well well = Conditions.well(wellId);
        prices.requireConfirmed();
        Map<String, String> digests = inputs.digests(well);
        return sameAs(well, asOf, digests).orElseGet(() -> {
            Recommendation recommendation = recommendations.of(well, asOf);
            IssuedDocument document = numbered(recommendation, today);
            freeze(document, recommendation, digests);
            return document;
        });
    }

    @Transactional
    public void move(long id, DocumentStatus status, @Nullable String note) {
        IssuedDocument document = IssuedDocument.<IssuedDocument>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(Refusal::notFound);
        if (!document.status.next().contains(status)) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("document.cannotMove", document.status, status));
        }
        step(document, status, note);
    }

    /** What has been corrected or added since it was issued. */
    List<Message> changesSince(IssuedDocument document) {
        Map<String, String> then = contentOf(document.id).digests;
        Map<String, String> now = inputs.digests(Conditions.well(document.well.id));
        List<Message> changed = new ArrayList<>();
        for (InputSection section : InputSection.values()) {
            if (!Objects.equals(then.get(section.name()), now.get(section.name()))) {
                changed.add(Message.naming(section));
            }
        }
        if (document.methodVersion != Recommendation.METHOD_VERSION) {
            changed.add(Message.of("document.method"));
        }
        return changed;
    }

    /** In order of number; 404 if one of them is not a document's. */
    Stream<byte[]> pdfsOf(List<String> numbers) {
        List<Long> ids = IssuedDocument.<IssuedDocument>list("order by year, serial").stream()
                .filter(document -> numbers.contains(document.number()))
                .map(document -> document.id)
                .toList();
        if (ids.size() < numbers.stream().distinct().count()) {
            throw Refusal.notFound();
        }
        return ids.stream()
                .sorted()
                .map(id -> entities.createQuery("select pdf from DocumentContent where id = ?1", byte[].class)
                        .setParameter(1, id)
                        .getSingleResult());
    }

    void refuseDeleting(@Observes Deleting deleting) {
        if (deleting.record() instanceof Well well) {
            long count = IssuedDocument.count("well.id", well.id);
            if (count > 0) {
                deleting.reasons().add(Message.of("record.restsOn", Message.of("kind.documents.many"), count));
            }
        }
    }

    private Optional<IssuedDocument> sameAs(Well well, LocalDate asOf, Map<String, String> digests) {
        return IssuedDocument.<IssuedDocument>list(
                        "well.id = ?1 and asOf = ?2 and language = ?3 and status = ?4 and methodVersion = ?5",
                        well.id,
                        asOf,
                        visitor.language(),
                        DocumentStatus.ISSUED,
                        Recommendation.METHOD_VERSION)
                .stream()
                .filter(document -> contentOf(document.id).digests.equals(digests))
                .findFirst();
    }

    private IssuedDocument numbered(Recommendation recommendation, LocalDate today) {
        IssuedDocument document = new IssuedDocument();
        document.year = today.getYear();
        document.serial = IntakeLimit.lifted(() -> entities.createQuery(
                        "select coalesce(max(serial), 0) + 1 from IssuedDocument where year = ?1", Integer.class)
                .setParameter(1, document.year)
                .getSingleResult());
        document.well = recommendation.well();
        document.asOf = recommendation.asOf();
        document.issuedOn = today;
        document.language = visitor.language();
        document.verdict = recommendation.judged().verdict();
        document.methodVersion = Recommendation.METHOD_VERSION;
        if (recommendation.purchase() != null) {
            recommendation.purchase().promiseIn(document);
        }
        step(document, DocumentStatus.ISSUED, null);
        document.persist();
        return document;
    }

    private void freeze(IssuedDocument document, Recommendation recommendation, Map<String, String> digests) {
        DocumentContent content = new DocumentContent();
        content.id = document.id;
        content.fileName = visitor.texts().of("document.file", document.number(), document.well.label());
        content.sheet = Recommendations.sheet(recommendation, document.number(), document.issuedOn);
        content.pdf = Pdf.render(Recommendations.page(content.fileName, List.of(content.sheet), "", "")
                .render());
        content.inputs = inputs.upTo(document.well, document.asOf);
        content.digests = digests;
        content.persist();
    }

    private void step(IssuedDocument document, DocumentStatus status, @Nullable String note) {
        changes.write(
                new ChangeLog.Subject("documents", null, document.number() + ", " + document.well.label()),
                document.steps.isEmpty() ? null : Map.of("status", document.status.code()),
                Map.of("status", status.code()),
                null);
        document.status = status;
        document.steps.add(new DocumentStep(status, Instant.now(), visitor.login(), note));
    }
}
