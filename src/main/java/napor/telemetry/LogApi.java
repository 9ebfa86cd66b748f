package napor.telemetry;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.records.RecordSearches;
import napor.registry.Well;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/wells/{id:\\d+}/log")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.BRIEF)
public class LogApi {
    private final RecordSearches searches;
    private final Logs logs;
    private final Summaries summaries;

    /** Of some days. The samples that are not steady are counted by reason. */
    public record LogTotals(
            int samples,
            int steadySamples,
            Map<String, Integer> leftOut,
            double coveredHours,
            @Nullable Double runningHours,
            int starts,
            @Nullable Double volumeM3,
            @Nullable Double energyKwh,
            @Nullable Double staticLevelM) {
        static LogTotals of(List<DaySummary> days) {
            LogPeriod period = LogPeriod.ofSummaries(days);
            Map<String, Integer> leftOut = new LinkedHashMap<>();
            period.leftOut().forEach((reason, count) -> leftOut.put(Typed.code(reason), count));
            return new LogTotals(
                    period.samples(),
                    period.steadySamples(),
                    leftOut,
                    period.coveredHours(),
                    period.runningHours(),
                    period.starts(),
                    period.volumeM3(),
                    period.energyKwh(),
                    period.staticLevelM());
        }
    }

    public record LogDay(LocalDate date, LogTotals totals) {}

    public record WellLog(LogTotals totals, List<LogDay> days) {}

    LogApi(RecordSearches searches, Logs logs, Summaries summaries) {
        this.searches = searches;
        this.logs = logs;
        this.summaries = summaries;
    }

    @GET
    @Operation(summary = "A well's log, summed up by day")
    public WellLog log(
            @RestPath long id,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String asOf) {
        Well well = searches.get(Well.class, id);
        LocalDate latest = Today.asOf(asOf);
        LocalDate last = Typed.date("to", to);
        List<DaySummary> days = logs.days(
                        List.of(well.id),
                        Typed.date("from", from),
                        last == null || last.isAfter(latest) ? latest : last)
                .getOrDefault(well.id, List.of());
        return new WellLog(
                LogTotals.of(days),
                days.stream()
                        .map(day -> new LogDay(day.day(), LogTotals.of(List.of(day))))
                        .toList());
    }

    @POST
    @Path("rebuild")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Makes the well's daily summaries again from its samples")
    @APIResponse(responseCode = "204", description = "Done")
    public void rebuild(@RestPath long id) {
        summaries.rebuild(List.of(searches.get(Well.class, id).id));
    }
}
