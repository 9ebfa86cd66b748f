package napor.planning.followup;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import napor.calc.Message;
import napor.condition.Conditions;
import napor.condition.wear.InstallationWear;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decisions;
import napor.planning.jobs.JobStatus;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Link;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.ListPage;
import napor.web.list.ListQuery;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The one list of jobs, and a well's own. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
public class JobLists {

    private static final String OPEN = "open";

    @CheckedTemplate(basePath = "jobs")
    static class Templates {
        static native TemplateInstance ofWell(DecidedWell decided, AdviceScope scope, Table jobs, List<Link> acts);
    }

    @Singleton
    static class JobsTab implements RecordAddition {
        @Override
        public List<Tab> tabs(Stored record) {
            return record instanceof Well
                    ? List.of(Tab.of(70, "kind.jobs.many", "/wells/" + record.id + "/documents"))
                    : List.of();
        }
    }

    private final TrackedJobs jobs;
    private final Decisions decisions;
    private final Lists lists;
    private final Visitor visitor;

    JobLists(TrackedJobs jobs, Decisions decisions, Lists lists, Visitor visitor) {
        this.jobs = jobs;
        this.decisions = decisions;
        this.lists = lists;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.WORK, 6, "kind.jobs.many", "/jobs");
    }

    /** The documents are listed by their jobs. */
    @GET
    @Path("documents")
    @Heavy(Heavy.Weight.FLEET)
    public Response documents() {
        return all();
    }

    @GET
    @Path("jobs")
    @Heavy(Heavy.Weight.FLEET)
    public Response all() {
        ListQuery query = lists.query();
        Form form = new Form();
        query.address().parameters().forEach(form::put);
        boolean open = OPEN.equals(query.filter("status"));
        JobStatus status = open ? null : Typed.choice("status", query.filter("status"), JobStatus.values());
        List<TrackedJobs.Tracked> found = jobs.where("1 = 1").stream()
                .filter(each -> open ? each.status().isOpen() : status == null || each.status() == status)
                .toList();
        List<Control.Option> statuses = new ArrayList<>(List.of(new Control.Option(OPEN, Message.of("job.anyOpen"))));
        statuses.addAll(Control.Option.of(JobStatus.values()));
        return lists.respondInCards(new ListPage(
                Message.of("kind.jobs.many"),
                query,
                query.slice(jobs.table(found)),
                List.of(form.control("status", Message.of("job.status"), Control.Type.CHOICE)
                        .among(statuses)),
                found.isEmpty() ? List.of() : List.of(Link.of("document.printSeveral", "/documents/choose")),
                Message.of("job.none")));
    }

    @GET
    @Path("wells/{id:\\d+}/documents")
    public Response ofWell(@RestPath long id) {
        AdviceScope scope = AdviceScope.in(visitor.address());
        DecidedWell decided = decisions.of(Conditions.well(id), scope.asOf());
        List<Link> acts = decided.condition().installations().stream()
                .map(InstallationWear::installation)
                .filter(each -> !each.installedOnAssumed)
                .sorted(Comparator.comparing((Installation each) -> each.installedOn)
                        .reversed())
                .map(each -> new Link(Message.of("act.of", each.installedOn), "/installations/" + each.id + "/act"))
                .toList();
        return Html.ok(Templates.ofWell(
                decided, scope, jobs.table(jobs.where("w.id = ?1", id)).only(1, 2, 3, 4, 5, 6, 7), acts));
    }
}
