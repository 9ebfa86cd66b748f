package napor.planning.documents;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decisions;
import napor.planning.choice.Proposal;
import napor.planning.choice.WellChoice;
import napor.planning.jobs.Job;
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

    private final Decisions decisions;
    private final Visitor visitor;

    Recommendations(Decisions decisions, Visitor visitor) {
        this.decisions = decisions;
        this.visitor = visitor;
    }

    public Recommendation of(Well well, AdviceScope asked) {
        DecidedWell decided = decisions.of(well, asked.asOf());
        Job job = decided.decision().chosen() == null ? null : decided.job();
        AdviceScope scope = asked.orAsIn(job);
        WellChoice choice = decisions.choiceFor(decided, scope.period());
        Proposal chosen =
                job == null ? null : decisions.price(job, decided, choice).proposal();
        return new Recommendation(
                decided,
                scope,
                choice == null
                        ? null
                        : new Purchase(
                                choice, decided.advice(), chosen == null ? null : chosen.candidate(), visitor.texts()),
                visitor.texts());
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

        return page(
                recommendation.fileName(),
                List.of(sheet(recommendation, null, recommendation.asOf())),
                well + "?asOf=" + recommendation.asOf(),
                recommendation.scope().at(well + "/recommendation.pdf").toString());
    }
}
