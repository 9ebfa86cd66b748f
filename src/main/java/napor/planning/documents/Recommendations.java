package napor.planning.documents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import napor.condition.diagnosis.Diagnoses;
import napor.condition.diagnosis.Diagnosis;
import napor.planning.Measures;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
import napor.planning.choice.Choices;
import napor.registry.Well;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Draws up recommendations, and sets them on paper. */
@Singleton
public class Recommendations {
    @CheckedTemplate(basePath = "planning")
    static class Templates {
        static native TemplateInstance recommendation(Recommendation advice, @Nullable String number, LocalDate date);

        static native TemplateInstance sheets(String title, List<RawString> sheets, String back, String pdf);
    }

    private final Verdicts verdicts;
    private final Diagnoses diagnoses;
    private final Choices choices;
    private final Visitor visitor;

    Recommendations(Verdicts verdicts, Diagnoses diagnoses, Choices choices, Visitor visitor) {
        this.verdicts = verdicts;
        this.diagnoses = diagnoses;
        this.choices = choices;
        this.visitor = visitor;
    }

    public Recommendation of(Well well, LocalDate asOf) {
        WellVerdict judged = verdicts.of(well, asOf);
        Diagnosis diagnosis = diagnoses.of(judged.condition());
        Purchase purchase = choices.of(judged)
                .map(choice -> new Purchase(choice, visitor.texts()))
                .orElse(null);
        return new Recommendation(judged, diagnosis, Measures.of(judged, diagnosis), purchase, visitor.texts());
    }

    /** One document's HTML, without the page around it. A draft has no number. */
    static String sheet(Recommendation recommendation, @Nullable String number, LocalDate date) {
        return Templates.recommendation(recommendation, number, date).render();
    }

    /** The print page that holds documents made by {@link #sheet}. */
    static TemplateInstance page(String title, List<String> sheets, String back, String pdf) {
        return Templates.sheets(title, sheets.stream().map(RawString::new).toList(), back, pdf);
    }

    static TemplateInstance draft(Recommendation recommendation) {
        String well = "/wells/" + recommendation.well().id;
        String asOf = "?asOf=" + recommendation.asOf();
        return page(
                recommendation.fileName(),
                List.of(sheet(recommendation, null, recommendation.asOf())),
                well + asOf,
                well + "/recommendation.pdf" + asOf);
    }
}
