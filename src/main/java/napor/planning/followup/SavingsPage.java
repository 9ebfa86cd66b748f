package napor.planning.followup;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.papers.Paper;
import napor.papers.Papers;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobStatus;
import napor.settings.Prices;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What a year's finished jobs promised, and what they have been measured to save. */
@Path("/savings")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class SavingsPage {

    @CheckedTemplate(basePath = "jobs")
    static class Templates {
        static native TemplateInstance savings(
                Message title, List<Message> totals, Table jobs, Control year, List<Link> actions);
    }

    private record SavingsYear(int year, List<Message> totals, Table jobs) {

        Message title() {
            return Message.of("savings.title", String.valueOf(year));
        }
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.WORK, 8, "savings.link", "/savings");
    }

    private final TrackedJobs jobs;
    private final Papers papers;
    private final Settings settings;
    private final Visitor visitor;

    SavingsPage(TrackedJobs jobs, Papers papers, Settings settings, Visitor visitor) {
        this.jobs = jobs;
        this.papers = papers;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    public Response page() {
        SavingsYear found = visitor.forgiving(this::addUp);
        return Html.ok(Templates.savings(
                found.title(),
                found.totals(),
                found.jobs(),
                new Form()
                        .put("year", String.valueOf(found.year()))
                        .control("year", Message.of("plan.year"), Control.Type.NUMBER),
                found.jobs().rows().isEmpty() ? List.of() : Papers.buttons("/savings/report", Paper.Editable.XLSX)));
    }

    @GET
    @Path("{file:report|report\\.pdf|report\\.xlsx}")
    public Response report(@RestPath String file) {
        SavingsYear found = addUp(visitor.address());
        return papers.respond(
                Paper.of(found.title(), Today.date(), Paper.Editable.XLSX)
                        .priced()
                        .conclusion(found.totals())
                        .table(Message.of("kind.jobs.many"), found.jobs())
                        .hint(List.of(Message.of("savings.method"))),
                file,
                "/savings");
    }

    private SavingsYear addUp(Address here) {
        int year = Objects.requireNonNullElse(
                        Typed.whole("year", here.parameter("year"), 1950, 2200),
                        Today.date().getYear())
                .intValue();
        List<TrackedJobs.Tracked> done = jobs.where("j.status = DONE and year(j.doneOn) = ?1", year).stream()
                .filter(each -> each.job().isWork())
                .toList();
        List<TrackedJobs.Tracked> verified = done.stream()
                .filter(each -> each.status() == JobStatus.VERIFIED)
                .toList();
        String currency = settings.current().of(Prices.CURRENCY);
        List<Message> totals = new ArrayList<>();
        totals.add(
                done.isEmpty()
                        ? Message.of("savings.none")
                        : Message.of(
                                "savings.promised",
                                done.size(),
                                sum(done, job -> job.cost),
                                currency,
                                sum(done, job -> job.savingKwhPerYear)));
        if (!verified.isEmpty()) {
            List<JobProofs.Proof> proofs = verified.stream()
                    .map(each -> Objects.requireNonNull(each.proof()))
                    .toList();
            Figure measured = proofs.stream()
                    .map(JobProofs.Proof::kwhPerYear)
                    .reduce(Figure::plus)
                    .orElseThrow();
            totals.add(Message.of(
                    "savings.measured",
                    verified.size(),
                    measured.value(),
                    measured.error(),
                    proofs.stream()
                            .mapToDouble(proof -> proof.kwhPerYear().value() * proof.pricePerKwh())
                            .sum(),
                    currency,
                    sum(verified, job -> job.savingKwhPerYear)));
        }
        if (verified.size() < done.size()) {
            totals.add(Message.of("savings.waiting", done.size() - verified.size()));
        }
        long unpriced = done.stream()
                .filter(each -> each.job().cost == null || each.job().savingKwhPerYear == null)
                .count();
        if (unpriced > 0) {
            totals.add(Message.of("savings.unpriced", unpriced));
        }
        return new SavingsYear(year, totals, jobs.table(done));
    }

    private static double sum(List<TrackedJobs.Tracked> some, Function<Job, @Nullable Double> figure) {
        return some.stream()
                .map(each -> figure.apply(each.job()))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
