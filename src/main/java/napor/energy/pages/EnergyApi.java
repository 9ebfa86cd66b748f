package napor.energy.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.StateCards;
import napor.condition.WellCondition;
import napor.condition.wear.WellWear;
import napor.energy.AssessedPeriod;
import napor.papers.Papers;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.registry.Well;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.pdf.Pdf;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class EnergyApi {
    /** The wells that have readings, the most wasteful first. */
    public record RankingJson(List<EnergyJson> items, int total, String currency) {}

    private final StateCards cards;
    private final EnergyReports reports;
    private final RecordSearches searches;
    private final Visitor visitor;

    private final UtilityReport utilityReport;
    private final Papers papers;

    EnergyApi(
            StateCards cards,
            EnergyReports reports,
            RecordSearches searches,
            Visitor visitor,
            UtilityReport utilityReport,
            Papers papers) {
        this.utilityReport = utilityReport;
        this.papers = papers;
        this.cards = cards;
        this.reports = reports;
        this.searches = searches;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}/energy")
    @Produces({MediaType.APPLICATION_JSON, Pdf.MEDIA_TYPE})
    @Operation(
            summary =
                    "The energy assessment of a well, by default of its last four weeks with data; as PDF, the report")
    @APIResponseSchema(EnergyJson.class)
    @Heavy(Heavy.Weight.BRIEF)
    public Response well(long id, @BeanParam PeriodParameters period, HttpHeaders headers) {
        Well well = Conditions.well(id);
        if (wantsPdf(headers)) {
            return reports.pdf(well, period.asked());
        }
        WellCondition condition = reports.condition(well, period.asked());
        EnergyView view = reports.of(condition, period.asked());
        StateCards.StateJson state = cards.json(condition);
        WellWear booked = period.asked().to().equals(period.asked().asOf())
                ? condition.wear()
                : reports.condition(well, AssessedPeriod.latest(period.asked().asOf()))
                        .wear();
        return json(
                view == null ? EnergyJson.none(booked, state, visitor.texts()) : EnergyJson.of(view, booked, state));
    }

    @GET
    @Path("intakes/{id:\\d+}/energy")
    @Produces({MediaType.APPLICATION_JSON, Pdf.MEDIA_TYPE})
    @Operation(summary = "An intake's wells ranked by the money they waste; as PDF, the report")
    @APIResponseSchema(RankingJson.class)
    @Heavy(by = IntakeWeigher.class)
    public Response intake(long id, @BeanParam PeriodParameters period, HttpHeaders headers) {
        Intake intake = searches.get(Intake.class, id);
        if (wantsPdf(headers)) {
            return reports.pdf(intake, period.asked());
        }
        return ranked(EnergyReports.wellsOf(intake), period);
    }

    @GET
    @Path("energy")
    @Produces({MediaType.APPLICATION_JSON, Pdf.MEDIA_TYPE})
    @Operation(summary = "All the wells ranked by the money they waste; as PDF, the utility's report")
    @APIResponseSchema(RankingJson.class)
    @Heavy
    public Response utility(@BeanParam PeriodParameters period, HttpHeaders headers) {
        return wantsPdf(headers)
                ? papers.respond(utilityReport.of(period.asked()), "report.pdf", "/energy")
                : ranked(Conditions.allWells(), period);
    }

    private Response ranked(List<Well> wells, PeriodParameters period) {
        Ranking ranking = reports.ranking(wells, period.asked());
        List<EnergyJson> items = ranking.wells().stream().map(RankedWell::json).toList();
        return json(new RankingJson(items, items.size(), ranking.currency()));
    }

    /** Whether PDF is the type most preferred. */
    public static boolean wantsPdf(HttpHeaders headers) {
        List<MediaType> accepted = headers.getAcceptableMediaTypes();
        return !accepted.isEmpty() && accepted.get(0).getSubtype().equalsIgnoreCase("pdf");
    }

    private static Response json(Object body) {
        return Response.ok(body, MediaType.APPLICATION_JSON_TYPE).build();
    }
}
