package napor.planning.followup;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.Choosing;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decisions;
import napor.planning.choice.Pick;
import napor.planning.choice.PricedPick;
import napor.planning.choice.WellChoice;
import napor.planning.jobs.Job;
import napor.planning.jobs.JobSteps;
import napor.planning.jobs.Remedy;
import napor.settings.Prices;
import napor.web.Address;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;

/** The engineer takes a pump or an option, overrules the advice, or puts the work off. */
@Path("/wells/{id:\\d+}/decision")
@RolesAllowed(Roles.ENGINEER)
@Heavy(Heavy.Weight.BRIEF)
public class DecisionPage {

    @CheckedTemplate(basePath = "jobs")
    static class Templates {
        static native TemplateInstance decide(
                DecidedWell decided,
                AdviceScope scope,
                Table compared,
                List<Message> objections,
                Form form,
                Fieldset fields);
    }

    private final Decisions decisions;
    private final Choosing choosing;
    private final Visitor visitor;

    DecisionPage(Decisions decisions, Choosing choosing, Visitor visitor) {
        this.decisions = decisions;
        this.choosing = choosing;
        this.visitor = visitor;
    }

    @GET
    public Response show(@RestPath long id) {
        Form form = new Form();
        visitor.address().parameters().forEach(form::put);
        return page(id, form);
    }

    @POST
    public Response decide(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        try {
            Job job = choosing.choose(
                    id,
                    pickIn(form),
                    Typed.month("month", form.typed("month")),
                    JobSteps.note(form.typed("note")),
                    AdviceScope.in(form));
            return Redirect.withNotice("/jobs/" + job.id, "decided");
        } catch (Refusal refusal) {
            form.refuse(refusal);
            return page(id, form);
        }
    }

    /** The form comes with a pump filled in, which another action leaves aside. */
    private static Pick pickIn(Form form) {
        boolean replaces = form.typed("action").equals(Typed.code(Action.REPLACE));
        return Pick.typed(
                form.typed("action"), replaces ? form.typed("model") : null, replaces ? form.typed("pump") : null);
    }

    private Response page(long id, Form form) {
        AdviceScope scope = AdviceScope.in(form);
        DecidedWell decided = decisions.of(Conditions.well(id), scope.asOf());
        Job open = decided.job();
        if (!form.has("action")) {
            (open == null || open.action == null ? Pick.of(decided.advice()) : Pick.of(open))
                    .at(Address.of("/"))
                    .parameters()
                    .forEach(form::put);
        }
        WellChoice choice = decisions.choiceFor(decided, scope.period());
        PricedPick priced = null;
        try {
            priced = decisions.price(pickIn(form), decided, choice);
        } catch (Refusal refusal) {
            if (!form.refused()) {
                form.refuse(refusal);
            }
        }
        Cells cells = new Cells(visitor.texts());
        List<List<Cell>> rows = new ArrayList<>();
        if (priced != null) {
            rows.add(row("job.yours", priced.remedy(), cells));
        }
        rows.add(row(
                "job.advised",
                decisions.price(Pick.of(decided.advice()), decided, choice).remedy(),
                cells));
        Table compared = new Table(
                List.of(
                        Cells.text("job.whose"),
                        Cells.text("job.decision"),
                        Cells.numeric(
                                "choice.col.cost",
                                decided.condition().settings().of(Prices.CURRENCY)),
                        Cells.numeric("energy.col.savingKwh"),
                        Cells.numeric("choice.col.payback")),
                rows);
        Fieldset fields = new Fieldset(
                null,
                List.of(
                        form.control("action", Message.of("job.decision"), Control.Type.CHOICE)
                                .among(Control.Option.of(Action.values()))
                                .required(true),
                        form.control("model", Message.of("job.model"), Control.Type.TEXT),
                        form.control("pump", Message.of("job.spare"), Control.Type.TEXT),
                        form.control("month", Message.of("job.month"), Control.Type.MONTH)
                                .hinted(Message.of("job.monthHint")),
                        form.control("note", Message.of("job.reason"), Control.Type.LONG_TEXT)
                                .hinted(Message.of("job.reasonHint"))));
        return Html.response(
                form.status(),
                Templates.decide(
                        decided, scope, compared, priced == null ? List.of() : priced.objections(), form, fields));
    }

    private static List<Cell> row(String whose, Remedy remedy, Cells cells) {
        return List.of(
                cells.of(whose),
                cells.of(remedy.name()),
                cells.number(remedy.cost(), 0),
                cells.amountWithError(remedy.savingKwhPerYear()),
                cells.number(remedy.paybackYears(), 1));
    }
}
