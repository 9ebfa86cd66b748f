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
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.wear.Measurement;
import napor.condition.Conditions;
import napor.condition.view.ConditionView;
import napor.condition.wear.InstallationWear;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.Decisions;
import napor.planning.choice.WellVerdict;
import napor.web.Html;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestPath;

/** A well's first page: the decision and the verdict, then the charts, then the numbers. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class WellPage {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance well(
                DecidedWell decided,
                AdviceScope scope,
                ConditionView view,
                List<Chart> timeline,
                Control months,
                List<Link> next);
    }

    private final Decisions decisions;
    private final Visitor visitor;

    WellPage(Decisions decisions, Visitor visitor) {
        this.decisions = decisions;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}")
    public Response show(@RestPath long id) {
        AdviceScope scope = visitor.forgiving(AdviceScope::in);
        List<Integer> ahead = scope.horizons();
        DecidedWell decided = decisions.of(Conditions.well(id), scope.asOf());
        Form form = new Form().put("months", ahead.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        return Html.ok(Templates.well(
                decided,
                scope,
                new ConditionView(decided.condition(), ahead, visitor.texts()),
                new Timeline(decided).charts(),
                form.control("months", Message.of("wellPage.months"), Control.Type.TEXT),
                next(decided.verdict(), decided.decision(), scope)));
    }

    /** Where to enter what is missing, to choose a pump, or to look back from a day long past the last measurement. */
    private List<Link> next(WellVerdict judged, Decision decision, AdviceScope scope) {
        long id = judged.well().id;
        List<Link> links = new ArrayList<>();
        InstallationWear current = judged.condition().current();
        if (visitor.mayEdit() && current != null && current.baseline() == null) {
            links.add(Link.of("benchTest.enter", "/bench-tests/new?pump=" + current.installation().pump.id));
        }
        if (decision.action().isWork()) {
            links.add(Link.of("wellPage.choose", scope.of(judged.well(), "replacements")));
        }
        if (visitor.mayEdit() && current != null) {
            links.add(Link.of("job.decide", scope.of(judged.well(), "decision")));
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
