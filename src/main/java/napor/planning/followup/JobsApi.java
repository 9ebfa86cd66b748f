package napor.planning.followup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import napor.energy.pages.PeriodParameters;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.Choosing;
import napor.planning.choice.Pick;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobSteps;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class JobsApi {

    /** {@code model} is a pump to buy, {@code pump} a spare's number, and {@code month} as in 2026-05. */
    public record DecisionJson(
            @Nullable String action,
            @Nullable String model,
            @Nullable String pump,
            @Nullable String month,
            @Nullable String note) {}

    /** The status is {@code chosen}, {@code issued}, {@code approved}, {@code done}, {@code verified} or {@code rejected}. */
    public record JobJson(
            long id,
            long wellId,
            String status,
            @Nullable String action,
            @Nullable String model,
            @Nullable String pump,
            YearMonth month,
            @Nullable String note,
            @Nullable Double cost,
            @Nullable Double savingKwhPerYear,
            @Nullable Double measuredKwhPerYear,
            @Nullable LocalDate doneOn,
            @Nullable String document) {

        static JobJson of(TrackedJobs.Tracked tracked) {
            Job job = tracked.job();
            return new JobJson(
                    job.id,
                    job.well.id,
                    tracked.status().code(),
                    job.action == null ? null : Typed.code(job.action),
                    job.model,
                    job.spareNumber,
                    job.month,
                    job.note,
                    job.cost,
                    job.savingKwhPerYear,
                    tracked.proof() == null
                            ? null
                            : tracked.proof().kwhPerYear().value(),
                    job.doneOn,
                    job.documentNumber);
        }
    }

    public record JobList(List<JobJson> items, int total) {}

    private final Choosing choosing;
    private final TrackedJobs jobs;

    JobsApi(Choosing choosing, TrackedJobs jobs) {
        this.choosing = choosing;
        this.jobs = jobs;
    }

    @POST
    @Path("wells/{id:\\d+}/decisions")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Records the engineer's own decision; 409 if its spare is promised to another well")
    @Heavy(Heavy.Weight.BRIEF)
    public JobJson decide(@RestPath long id, @BeanParam PeriodParameters period, @Nullable DecisionJson decision) {
        DecisionJson typed = decision == null ? new DecisionJson(null, null, null, null, null) : decision;
        Job job = choosing.choose(
                id,
                Pick.typed(typed.action(), typed.model(), typed.pump()),
                Typed.month("month", typed.month()),
                JobSteps.note(typed.note()),
                new AdviceScope(period.asked(), List.of()));
        return JobJson.of(new TrackedJobs.Tracked(job, null));
    }

    @GET
    @Path("jobs")
    @Operation(summary = "Every job, with the saving that was promised and the one that was measured")
    @Heavy(Heavy.Weight.FLEET)
    public JobList all() {
        List<JobJson> items = jobs.where("1 = 1").stream().map(JobJson::of).toList();
        return new JobList(items, items.size());
    }
}
