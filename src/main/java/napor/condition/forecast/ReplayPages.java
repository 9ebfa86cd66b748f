package napor.condition.forecast;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Predicate;
import napor.calc.Message;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;

/** Checks the forecast against the utility's own history, and says when the next surveys are worth making. */
@Path(ReplayPages.PATH)
@RolesAllowed(Roles.VIEWER)
@Heavy
public class ReplayPages {
    static final String PATH = "/replay";
    private static final int SOONEST_SHOWN = 10;

    @CheckedTemplate(basePath = "forecast")
    static class Templates {
        static native TemplateInstance replay(Scope scope, ReplayView view, Table soonest);
    }

    static class MenuLine {
        @Produces
        MenuItem replay() {
            return MenuItem.of(MenuItem.Section.ANALYSIS, 45, "replay.title", PATH);
        }
    }

    private final FleetHistories histories;
    private final NextSurveys nextSurveys;
    private final Lists lists;
    private final Visitor visitor;

    ReplayPages(FleetHistories histories, NextSurveys nextSurveys, Lists lists, Visitor visitor) {
        this.histories = histories;
        this.nextSurveys = nextSurveys;
        this.lists = lists;
        this.visitor = visitor;
    }

    @GET
    public Response summary() {
        Scope scope = Scope.of(visitor.address());
        Table soonest = nextSurveys.table(scope, visitor.texts(), SOONEST_SHOWN).carrying(scope.address(), "asOf");
        return Html.ok(Templates.replay(scope, view(scope), soonest));
    }

    @GET
    @Path("surveys")
    public Response surveys() {
        Scope scope = Scope.of(visitor.address());
        return list(scope, "replay.list", view(scope).trials(), "replay.empty");
    }

    @GET
    @Path("next")
    public Response next() {
        Scope scope = Scope.of(visitor.address());
        return list(
                scope,
                "nextSurvey.title",
                nextSurveys.table(scope, visitor.texts(), Integer.MAX_VALUE),
                "nextSurvey.empty");
    }

    private ReplayView view(Scope scope) {
        return new ReplayView(histories.toShow(scope), wanted(scope), visitor.texts());
    }

    private static Predicate<InstallationHistory.Place> wanted(Scope scope) {
        Long wellId = Typed.whole("well", scope.address().parameter("well"), 1, Long.MAX_VALUE);
        return place -> scope.covers(place.intakeId()) && (wellId == null || wellId == place.wellId());
    }

    private Response list(Scope scope, String titleKey, Table table, String emptyKey) {
        ListQuery query = lists.query();
        boolean simulated = histories.toShow(scope).installations().stream()
                .map(InstallationHistory::place)
                .anyMatch(place -> place.simulated() && wanted(scope).test(place));
        return lists.respondInCards(new ListPage(
                simulated ? Message.of("scope.withSimulated", Message.of(titleKey)) : Message.of(titleKey),
                query,
                query.slice(table).carrying(scope.address(), "asOf"),
                scope.controls(),
                List.of(Link.of("replay.title", scope.at(PATH))),
                Message.of(emptyKey)));
    }
}
