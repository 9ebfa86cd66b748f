package napor.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.wear.Measurement;
import napor.condition.Conditions;
import napor.condition.InstallationWear;
import napor.condition.diagnosis.Diagnoses;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.view.ConditionView;
import napor.planning.Measures;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
import napor.web.Html;
import napor.web.Link;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A well's first page: the verdict and its reason, then the charts, then the numbers. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class WellPage {
    private static final int MOST_HORIZONS = 4;
    private static final int MOST_MONTHS = 240;

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance well(
                WellVerdict judged,
                Diagnosis diagnosis,
                Measures measures,
                ConditionView view,
                String months,
                List<Link> next);
    }

    private final Verdicts verdicts;
    private final Diagnoses diagnoses;
    private final Visitor visitor;

    WellPage(Verdicts verdicts, Diagnoses diagnoses, Visitor visitor) {
        this.verdicts = verdicts;
        this.diagnoses = diagnoses;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}")
    public Response show(@RestPath long id, @RestQuery @Nullable String asOf, @RestQuery @Nullable String months) {
        List<Integer> ahead = monthsAhead(months);
        WellVerdict judged = verdicts.of(Conditions.well(id), Today.asOf(asOf));
        Diagnosis diagnosis = diagnoses.of(judged.condition());
        Measures measures = Measures.of(judged, diagnosis);
        return Html.ok(Templates.well(
                judged,
                diagnosis,
                measures,
                new ConditionView(judged.condition(), ahead, visitor.texts()),
                ahead.stream().map(String::valueOf).collect(Collectors.joining(" ")),
                next(judged, measures)));
    }

    /** Whole months, as in "6 12 24" or "6, 12, 24". */
    private static List<Integer> monthsAhead(@Nullable String typed) {
        List<Integer> months = Objects.requireNonNullElse(typed, "")
                .replaceAll("[\\s,;]+", "\n")
                .lines()
                .map(word -> Typed.whole("months", word, 1, MOST_MONTHS))
                .filter(Objects::nonNull)
                .map(Long::intValue)
                .distinct()
                .sorted()
                .toList();
        if (months.size() > MOST_HORIZONS) {
            throw Refusal.badInput("months", Message.of("wellPage.tooManyHorizons", MOST_HORIZONS));
        }
        return months.isEmpty() ? ConditionView.USUAL_MONTHS : months;
    }

    /** Where to enter what is missing, to choose a pump, or to look back from a day long past the last measurement. */
    private List<Link> next(WellVerdict judged, Measures measures) {
        long id = judged.well().id;
        List<Link> links = new ArrayList<>();
        InstallationWear current = judged.condition().current();
        if (visitor.mayEdit() && current == null) {
            links.add(Link.of("wellPage.install", "/wells/" + id + "/replace-pump"));
        } else if (visitor.mayEdit() && current != null && current.baseline() == null) {
            links.add(Link.of("benchTest.enter", "/bench-tests/new?pump=" + current.installation().pump.id));
        }
        if (measures.wantsPump()) {
            links.add(Link.of(
                    "wellPage.choose",
                    "/wells/" + id + "/replacements?asOf=" + judged.condition().asOf()));
        }
        InstallationWear latest = judged.condition().wear().latest();
        Measurement last = latest == null ? null : latest.history().last();
        LocalDate asOf = judged.condition().asOf();
        if (last != null && (current == null || last.date().plusYears(2).isBefore(asOf))) {
            links.add(new Link(Message.of("wellPage.lookBack", last.date()), "/wells/" + id + "?asOf=" + last.date()));
        }
        return links;
    }
}
