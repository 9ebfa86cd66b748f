package napor.planning.papers;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.wear.Hours;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearRecords;
import napor.condition.wear.WellWear;
import napor.measurements.WaterAnalysis;
import napor.papers.Papers;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decisions;
import napor.planning.choice.WellChoice;
import napor.planning.jobs.Job;
import napor.records.RecordAddition;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.settings.Prices;
import napor.web.Link;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** A well's tender specification, and the acts of its changes of pump. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.BRIEF)
public class WellPapers {

    @Singleton
    static class ActButton implements RecordAddition {
        @Override
        public List<Link> actions(Stored record) {
            return record instanceof Installation
                    ? List.of(Link.of("act.link", "/installations/" + record.id + "/act"))
                    : List.of();
        }
    }

    private final Decisions decisions;
    private final WearRecords wear;
    private final RecordSearches searches;
    private final Papers papers;
    private final Visitor visitor;

    WellPapers(Decisions decisions, WearRecords wear, RecordSearches searches, Papers papers, Visitor visitor) {
        this.decisions = decisions;
        this.wear = wear;
        this.searches = searches;
        this.papers = papers;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}/{file:tender|tender\\.pdf|tender\\.docx}")
    public Response tender(@RestPath long id, @RestPath String file) {
        AdviceScope scope = AdviceScope.in(visitor.address());
        DecidedWell well = decisions.of(Conditions.well(id), scope.asOf());
        WellChoice choice = decisions.choiceFor(well, scope.orAsIn(well.job()).period());
        if (choice == null || choice.demand().headM() <= 0) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("choice.empty"));
        }
        List<WaterAnalysis> analyses =
                WaterAnalysis.list("well.id = ?1 and date <= ?2 order by date desc", id, scope.asOf());
        return papers.respond(
                new Tender(well, choice, analyses, new Cells(visitor.texts())).paper(),
                file,
                "/wells/" + id + "/documents");
    }

    @GET
    @Path("installations/{id:\\d+}/{file:act|act\\.pdf|act\\.docx}")
    public Response act(@RestPath long id, @RestPath String file) {
        Installation stay = searches.get(Installation.class, id);
        LocalDate day = stay.installedOn;
        WellWear well = wear.of(List.of(Conditions.well(stay.well.id)), day).get(0);
        List<InstallationWear> pumps = well.installations();
        int place = pumps.stream().map(pump -> pump.installation().id).toList().indexOf(id);
        InstallationWear removed = place == 0 ? null : pumps.get(place - 1);
        LocalDate lifted = removed == null ? day : Objects.requireNonNullElse(removed.removedOn(), day);
        WellEvent event = WellEvent.<WellEvent>find(
                        "well = ?1 and kind in (FAILURE, CHANGE) and date between ?2 and ?3 order by date desc",
                        stay.well,
                        lifted,
                        day)
                .firstResult();
        ChangeAct act = new ChangeAct(
                pumps.get(place),
                removed,
                hoursBefore(stay),
                event,
                Job.<Job>find("doneRecordId = ?1 and status = DONE order by id desc", id)
                        .firstResult(),
                well.settings().of(Prices.CURRENCY),
                new Cells(visitor.texts()));
        return papers.respond(act.paper(), file, "/wells/" + stay.well.id + "/documents");
    }

    /** In every well that the pump had worked in. A sum tells nothing of another intake. */
    private Hours hoursBefore(Installation stay) {
        return IntakeLimit.lifted(() -> {
            List<Well> earlier = Well.list(
                    "from Well w join fetch w.intake where w.id in (select well.id from Installation where pump = ?1 and installedOn < ?2)",
                    stay.pump,
                    stay.installedOn);
            return earlier.isEmpty()
                    ? Hours.NONE
                    : wear.of(earlier, stay.installedOn).stream()
                            .flatMap(well -> well.installations().stream())
                            .filter(pump -> pump.installation().pump.id.equals(stay.pump.id)
                                    && !pump.installation().id.equals(stay.id))
                            .map(InstallationWear::hours)
                            .reduce(Hours.NONE, Hours::plus);
        });
    }
}
