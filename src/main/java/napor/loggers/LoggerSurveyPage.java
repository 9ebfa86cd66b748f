package napor.loggers;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.logs.Period;
import napor.calc.logs.Trace;
import napor.measurements.Survey;
import napor.records.Attachments;
import napor.records.RecordSearches;
import napor.records.Records;
import napor.registry.Installation;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The second step of a survey from loggers: check the files and the steps, give what they lack, and save. */
@Path("/surveys/from-loggers")
@RolesAllowed(Roles.ENGINEER)
@Heavy(Heavy.Weight.BRIEF)
public class LoggerSurveyPage {
    @CheckedTemplate(basePath = "loggers")
    static class Templates {
        static native TemplateInstance survey(
                Well well,
                String path,
                Form form,
                List<Message> obstacles,
                List<FileView> files,
                List<Chart> charts,
                @Nullable StepTable steps,
                Fieldset facts);
    }

    private final RecordSearches searches;
    private final Records records;
    private final Attachments attachments;
    private final Visitor visitor;

    LoggerSurveyPage(RecordSearches searches, Records records, Attachments attachments, Visitor visitor) {
        this.searches = searches;
        this.records = records;
        this.attachments = attachments;
        this.visitor = visitor;
    }

    @GET
    @Path("{draft}")
    public Response show(@RestPath UUID draft) {
        return respond(draft, Map.of());
    }

    /** The field {@code action} is "find" or "save"; anything else only recalculates. */
    @POST
    @Path("{draft}")
    public Response submit(@RestPath UUID draft, MultivaluedMap<String, String> submitted) {
        return respond(draft, submitted);
    }

    private Response respond(UUID draft, Map<String, List<String>> submitted) {
        List<LoggerFile> files = LoggerFile.list("draft = ?1 order by id", draft);
        if (files.isEmpty()) {
            throw Refusal.of(Refusal.NOT_FOUND, Message.of("loggers.gone"));
        }
        Well well = searches.get(Well.class, files.get(0).wellId);
        Form form = Form.of(submitted);
        Audit audit = new Audit(files, well.intake.zone(), form, submitted);
        if (form.typed(Audit.DATE).isBlank() && audit.dateInFiles() != null) {
            form.put(Audit.DATE, audit.dateInFiles().toString());
        }
        Trace flow = audit.flow();
        List<Chart> charts = List.of();
        StepTable table = null;
        if (flow != null) {
            Steps steps = new Steps(audit, flow, form);
            edit(steps, audit, form);
            boolean saving = form.typed("action").equals("save");
            List<Steps.Step> read = steps.check(saving);
            Survey saved = saving ? save(files, audit, read, form) : null;
            if (saved != null) {
                return Redirect.withNotice("/surveys/" + saved.id, "saved");
            }
            charts = AuditCharts.of(audit, flow, read);
            table = StepTable.of(audit, steps, read, form, visitor.texts());
        }
        List<FileView> views = audit.sources().stream()
                .map(source -> FileView.of(source, form, visitor.texts()))
                .toList();
        Fieldset facts = facts(well, audit, form);
        return Html.response(
                form.status(),
                Templates.survey(
                        well,
                        LoggerUploadPage.PATH + "/" + draft,
                        form,
                        audit.obstacles(),
                        views,
                        charts,
                        table,
                        facts));
    }

    /** An answer about a file may bring the pressure, which tells the steps from the trial runs before them. */
    private static void edit(Steps steps, Audit audit, Form form) {
        if (!form.has(Steps.COUNT) || form.typed("action").equals("find")) {
            steps.find();
        } else if (form.typed("unsettled").equals("true") && audit.obstacles().isEmpty()) {
            steps.dropUncovered();
        }
        form.put("unsettled", String.valueOf(!audit.obstacles().isEmpty()));
        steps.takeSpareRow();
        Period dragged = form.read("drag", LoggerSurveyPage::dragged);
        if (dragged != null) {
            steps.drag(dragged);
        }
    }

    private static @Nullable Period dragged(String name, String typed) {
        String[] ends = typed.split(",", -1);
        try {
            if (ends.length == 2) {
                long one = Recording.secondOf(LocalDateTime.parse(ends[0]));
                long other = Recording.secondOf(LocalDateTime.parse(ends[1]));
                return new Period(Math.min(one, other), Math.max(one, other));
            }
            return null;
        } catch (DateTimeParseException e) {
            throw Refusal.badInput(name, Message.of("loggers.notTime"));
        }
    }

    private @Nullable Survey save(List<LoggerFile> files, Audit audit, List<Steps.Step> read, Form form) {
        List<Steps.Step> used = read.stream().filter(Steps.Step::used).toList();
        LocalDate date = form.require(Audit.DATE, Typed::date);
        Survey survey = new Survey();
        survey.staticLevelM = form.read("static_level_m", Typed::number);
        survey.performedBy = Typed.text(form.typed("performed_by"));
        survey.commissioning = !form.typed("commissioning").isEmpty();
        survey.newPump = !form.typed("new_pump").isEmpty();
        survey.note = visitor.texts()
                .of(
                        "loggers.note",
                        used.stream()
                                .map(step -> form.typed(Steps.name(step.number(), "from")) + "–"
                                        + form.typed(Steps.name(step.number(), "to")))
                                .toList());
        used.forEach(step -> survey.steps.add(step.toSurveyStep()));
        if (!audit.obstacles().isEmpty()) {
            form.refuse(Refusal.of(Refusal.BAD_INPUT, Message.of("loggers.unsettled")));
        }
        if (date == null || form.refused()) {
            return null;
        }
        survey.date = date;
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                survey.well = searches.get(Well.class, files.get(0).wellId);
                records.create(survey);
                files.forEach(file -> attachments.add(survey, file.name, file.content));
                LoggerFile.delete("draft", files.get(0).draft);
            });
            return survey;
        } catch (Refusal refusal) {
            form.refuse(new Refusal(
                    refusal.status(),
                    refusal.problems().stream()
                            .map(problem -> beside(problem, used))
                            .toList()));
            return null;
        }
    }

    /** A survey numbers only the steps that it has. */
    private static Problem beside(Problem problem, List<Steps.Step> used) {
        Integer row = problem.row();
        return row == null || problem.column() == null
                ? problem
                : Problem.of(Message.of(
                        "loggers.ofStep",
                        used.get(row - 1).number(),
                        Message.of("loggers.ofField", Message.of("field." + problem.column()), problem.message())));
    }

    private static Fieldset facts(Well well, Audit audit, Form form) {
        return new Fieldset(
                null,
                List.of(
                        form.control(Audit.DATE, Message.of("field.date"), Control.Type.DATE)
                                .required(true)
                                .hinted(aboutDate(well, audit.dateInFiles())),
                        form.control(
                                "static_level_m",
                                Unit.M.label(Message.of("field.static_level_m")),
                                Control.Type.SIGNED_NUMBER),
                        form.control("performed_by", Message.of("field.performed_by"), Control.Type.TEXT),
                        form.control("commissioning", Message.of("field.commissioning"), Control.Type.FLAG),
                        form.control("new_pump", Message.of("field.new_pump"), Control.Type.FLAG)
                                .hinted(Message.of("hint.new_pump"))));
    }

    private static @Nullable Message aboutDate(Well well, @Nullable LocalDate inFiles) {
        if (inFiles == null) {
            return Message.of("loggers.noDate");
        }
        return Installation.firstOn(Installation.list("well.id", well.id), inFiles)
                        .isPresent()
                ? null
                : Message.of("loggers.noPump", inFiles);
    }
}
