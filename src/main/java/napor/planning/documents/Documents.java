package napor.planning.documents;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.Choosing;
import napor.planning.documents.DocumentInputs.InputSection;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.planning.jobs.JobSteps;
import napor.registry.Well;
import napor.settings.Prices;
import napor.web.Refusal;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.pdf.Pdf;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Issues recommendations, and prints them again. */
@Singleton
public class Documents {

    private final EntityManager entities;
    private final Recommendations recommendations;
    private final DocumentInputs inputs;
    private final Choosing choosing;
    private final JobSteps steps;
    private final Prices prices;
    private final Visitor visitor;

    Documents(
            EntityManager entities,
            Recommendations recommendations,
            DocumentInputs inputs,
            Choosing choosing,
            JobSteps steps,
            Prices prices,
            Visitor visitor) {
        this.entities = entities;
        this.recommendations = recommendations;
        this.inputs = inputs;
        this.choosing = choosing;
        this.steps = steps;
        this.prices = prices;
        this.visitor = visitor;
    }

    /** A document that was just issued, or the one that its job already had. */
    public record Issue(IssuedDocument document, boolean isNew) {}

    public static IssuedDocument get(long id) {
        return IssuedDocument.<IssuedDocument>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    static DocumentContent contentOf(long id) {
        return DocumentContent.<DocumentContent>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    /** Numbers and freezes the recommendation. A job gets a second one only in place of the document that is named. */
    @Transactional
    public Issue issue(long wellId, AdviceScope scope, @Nullable Long insteadOf) {
        if (scope.asOf().isAfter(Today.date())) {
            throw Refusal.badInput("asOf", Message.of("document.future"));
        }
        steps.takeTurn();
        Well well = Conditions.well(wellId);
        prices.requireConfirmed();
        IssuedDocument earlier = lastOfOpenJob(well, scope.asOf());
        if (earlier != null && !earlier.id.equals(insteadOf)) {
            return new Issue(earlier, false);
        }
        Job job = choosing.toIssue(well, scope);
        Recommendation recommendation = recommendations.of(well, scope);
        IssuedDocument document = numbered(recommendation, job);
        freeze(document, recommendation);
        job.documentNumber = document.number();
        // A new document needs a new approval.
        steps.add(job, job.status.isOpen() ? JobStatus.ISSUED : job.status, document.number(), null);
        return new Issue(document, true);
    }

    /** What has been corrected or added since it was issued. */
    public List<Message> changesSince(IssuedDocument document) {
        DocumentContent content = contentOf(document.id);
        Map<String, String> now = inputs.digests(Conditions.well(document.well.id));
        List<Message> changed = new ArrayList<>();
        for (InputSection section : InputSection.values()) {
            if (!Objects.equals(content.digests.get(section.name()), now.get(section.name()))) {
                changed.add(Message.naming(section));
            }
        }
        sparesGoneSince(document).stream()
                .filter(content.sheet::contains)
                .forEach(number -> changed.add(Message.of("document.spareGone", number)));
        if (document.methodVersion != Recommendation.METHOD_VERSION) {
            changed.add(Message.of("document.method"));
        }
        return changed;
    }

    /** The frozen sheet, under a stamp if it no longer holds. */
    static TemplateInstance page(IssuedDocument document) {
        DocumentContent content = contentOf(document.id);
        String card = "/documents/" + document.id;
        return Recommendations.page(content.fileName, List.of(stamped(content.sheet, document)), card, card + "/pdf");
    }

    /** The very bytes that were issued, while it holds. */
    byte[] pdfOf(IssuedDocument document) {
        return document.voided() != null
                ? Pdf.render(page(document).render())
                : entities.createQuery("select pdf from DocumentContent where id = ?1", byte[].class)
                        .setParameter(1, document.id)
                        .getSingleResult();
    }

    /** In order of number; 404 if one of them is not a document's. */
    Stream<byte[]> pdfsOf(List<String> numbers) {
        List<IssuedDocument> found =
                IssuedDocument.<IssuedDocument>list("from IssuedDocument d join fetch d.job order by d.year, d.serial")
                        .stream()
                        .filter(document -> numbers.contains(document.number()))
                        .toList();
        if (found.size() < numbers.stream().distinct().count()) {
            throw Refusal.notFound();
        }
        return found.stream().map(this::pdfOf);
    }

    private static String stamped(String sheet, IssuedDocument document) {
        Message voided = document.voided();
        if (voided == null) {
            return sheet;
        }
        String words = Texts.in(document.language).of(voided);
        Element body = Jsoup.parseBodyFragment(sheet)
                .outputSettings(new Document.OutputSettings().prettyPrint(false))
                .body();
        body.expectFirst(".document").prependElement("p").addClass("void").text(words);
        body.expectFirst(".document")
                .prependElement("div")
                .addClass("draft-head")
                .text(words.substring(0, words.indexOf(' ')));
        return body.html();
    }

    /** A document that only keeps the pump, or whose work is unknown, gives way to one of a later day without a question. */
    private static @Nullable IssuedDocument lastOfOpenJob(Well well, LocalDate asOf) {
        return Job.<Job>find(Job.OPEN_AFTER + " and well = ?2 and asOf <= ?1 order by id desc", asOf, well)
                .firstResultOptional()
                .flatMap(job -> IssuedDocument.<IssuedDocument>find("job = ?1 order by id desc", job)
                        .<IssuedDocument>firstResultOptional())
                .filter(document -> document.asOf.equals(asOf) || document.job.bindsOn(asOf))
                .orElse(null);
    }

    private List<String> sparesGoneSince(IssuedDocument document) {
        return document.job.model == null || !document.job.status.isOpen()
                ? List.of()
                : IntakeLimit.lifted(() -> entities.createQuery(
                                "select pump.number from Installation where pump.model.name = ?1 and installedOn >= ?2 and removedOn is null and well.id <> ?3",
                                String.class)
                        .setParameter(1, document.job.model)
                        .setParameter(2, document.asOf)
                        .setParameter(3, document.well.id)
                        .getResultList());
    }

    private IssuedDocument numbered(Recommendation recommendation, Job job) {
        IssuedDocument document = new IssuedDocument();
        document.issuedOn = Today.date();
        document.year = document.issuedOn.getYear();
        document.serial = IntakeLimit.lifted(() -> entities.createQuery(
                        "select coalesce(max(serial), 0) + 1 from IssuedDocument where year = ?1", Integer.class)
                .setParameter(1, document.year)
                .getSingleResult());
        document.well = recommendation.well();
        document.job = job;
        document.asOf = recommendation.asOf();
        document.language = visitor.language();
        document.verdict = recommendation.judged().verdict();
        document.methodVersion = Recommendation.METHOD_VERSION;
        document.persist();
        return document;
    }

    private void freeze(IssuedDocument document, Recommendation recommendation) {
        DocumentContent content = new DocumentContent();
        content.id = document.id;
        content.fileName = visitor.texts().of("document.file", document.number(), document.well.label());
        content.sheet = Recommendations.sheet(recommendation, document.number(), document.issuedOn);
        content.pdf = Pdf.render(Recommendations.page(content.fileName, List.of(content.sheet), "", "")
                .render());
        content.inputs = inputs.upTo(document.well, document.asOf);
        content.digests = inputs.digests(document.well);
        content.persist();
    }
}
