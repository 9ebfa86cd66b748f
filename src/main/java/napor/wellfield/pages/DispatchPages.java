package napor.wellfield.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.network.field.Dispatch;
import napor.calc.network.field.Regime;
import napor.calc.pump.WorkingZone;
import napor.condition.wear.WearSettings;
import napor.energy.EnergySettings;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.pdf.Pdf;
import napor.web.queue.Heavy;
import napor.wellfield.DayPlan;
import napor.wellfield.FieldLogs;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldQuery;
import org.jspecify.annotations.Nullable;

/** Which wells to run: by demand, and through a day; each with a document for the operator. */
@Path("/intakes/{id:\\d+}/field")
@RolesAllowed(Roles.VIEWER)
@Heavy(by = IntakeWeigher.class)
public class DispatchPages {
    @CheckedTemplate(basePath = "wellfield")
    static class Templates {
        static native TemplateInstance dispatch(
                FieldFrame frame, Control demand, List<WellSwitches> switches, @Nullable DispatchView view);

        static native TemplateInstance dispatchSheet(FieldFrame frame, DispatchView view, List<Message> terms);

        static native TemplateInstance schedule(
                FieldFrame frame, List<Control> controls, List<WellSwitches> switches, @Nullable ScheduleView view);

        static native TemplateInstance scheduleSheet(FieldFrame frame, ScheduleView view, List<Message> terms);
    }

    private static final String PDF = ".pdf";

    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldLogs logs;
    private final Settings settings;
    private final Visitor visitor;

    DispatchPages(RecordSearches searches, FieldModels models, FieldLogs logs, Settings settings, Visitor visitor) {
        this.searches = searches;
        this.models = models;
        this.logs = logs;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    @Path("dispatch")
    public Response dispatch(long id, UriInfo address) {
        Intake intake = searches.get(Intake.class, id);
        Map<String, List<String>> asked = new LinkedHashMap<>(address.getQueryParameters());
        if (intake.requiredFlowM3h != null) {
            asked.putIfAbsent(FieldQuery.DEMAND, List.of(visitor.texts().exact(intake.requiredFlowM3h)));
        }
        FieldFrame frame = new FieldFrame(intake, new FieldQuery(asked), "/dispatch").loaded(models);
        FieldQuery query = frame.query();
        Dispatch dispatch = frame.answer(query::dispatch);
        FieldModel model = frame.model();
        DispatchView view = null;
        if (model != null && dispatch != null) {
            // A demand that cannot be met still leaves the table of those that can.
            Regime best =
                    query.typed(FieldQuery.DEMAND).isBlank() ? null : frame.answer(same -> query.best(same, dispatch));
            view = DispatchView.of(
                    model, dispatch, best, logs.of(model).orElse(null), settings.current(), visitor.texts());
        }
        Control demand = frame.form()
                .control(FieldQuery.DEMAND, Unit.M3_H.label(Message.of("dispatch.demand")), Control.Type.NUMBER);
        TemplateInstance page = Templates.dispatch(frame, demand, WellSwitches.of(frame, visitor.texts()), view);
        return address.getQueryParameters().isEmpty() ? Html.ok(page) : frame.respond(page);
    }

    @GET
    @Path("dispatch/{sheet:sheet|sheet\\.pdf}")
    public Response dispatchSheet(long id, String sheet, UriInfo address) {
        FieldFrame frame = frame(id, address, "/dispatch");
        DispatchView view = frame.required(frame.answer(model -> DispatchView.of(
                model,
                frame.query().dispatch(model),
                null,
                logs.of(model).orElse(null),
                settings.current(),
                visitor.texts())));
        return document(
                Templates.dispatchSheet(frame, view, terms(frame, view.model())),
                sheet,
                Message.of("dispatch.sheet", frame.intake().name));
    }

    @GET
    @Path("schedule")
    public Response schedule(long id, UriInfo address) {
        FieldFrame frame = frame(id, address, "/schedule");
        Form form = frame.form();
        ScheduleView view = form.has(DayPlan.DAILY) ? planned(frame) : null;
        if (!form.has(DayPlan.DAILY)) {
            form.put(DayPlan.PEAK, visitor.texts().exact(DayPlan.USUAL_PEAK))
                    .put(DayPlan.STARTS, String.valueOf(DayPlan.USUAL_STARTS));
        }
        List<Control> controls = List.of(
                control(form, DayPlan.DAILY, Unit.M3_DAY).required(true),
                control(form, DayPlan.PEAK, Unit.NONE),
                control(form, DayPlan.STARTS, Unit.NONE).labelled(Message.of("schedule.mostStarts")),
                control(form, DayPlan.AREA, Unit.NONE).required(true),
                control(form, DayPlan.LOWEST, Unit.M).required(true),
                control(form, DayPlan.HIGHEST, Unit.M).required(true),
                control(form, DayPlan.START, Unit.M).hinted(Message.of("schedule.startHint")),
                form.control(DayPlan.HOURLY, Message.of("schedule.hourly"), Control.Type.LONG_TEXT)
                        .hinted(Message.of("schedule.hourlyHint")));
        return frame.respond(Templates.schedule(frame, controls, WellSwitches.of(frame, visitor.texts()), view));
    }

    @GET
    @Path("schedule/{sheet:sheet|sheet\\.pdf}")
    public Response scheduleSheet(long id, String sheet, UriInfo address) {
        FieldFrame frame = frame(id, address, "/schedule");
        ScheduleView view = frame.required(planned(frame));
        return document(
                Templates.scheduleSheet(
                        frame,
                        view,
                        Stream.concat(
                                        LogsView.warningOf(
                                                view.model(),
                                                logs.of(view.model()).orElse(null),
                                                visitor.texts())
                                                .stream(),
                                        terms(frame, view.model()).stream())
                                .toList()),
                sheet,
                Message.of("schedule.sheet", frame.intake().name));
    }

    private @Nullable ScheduleView planned(FieldFrame frame) {
        SettingValues values = settings.current();
        FieldQuery query = frame.query();
        return frame.answer(model -> new ScheduleView(
                model,
                DayPlan.of(query, query.dispatch(model), EnergySettings.tariff(values)),
                values,
                visitor.texts()));
    }

    /** What a signed sheet must state: its day, the wells held on or off, the zone, and all that was assumed. */
    private List<Message> terms(FieldFrame frame, FieldModel model) {
        WorkingZone zone = WearSettings.rules(settings.current()).zone();
        List<Message> terms =
                new ArrayList<>(List.of(Message.of("dispatch.terms", model.asOf(), zone.lowShare(), zone.highShare())));
        for (String rule : List.of(FieldQuery.MUST_RUN, FieldQuery.MUST_NOT_RUN)) {
            List<String> wells = model.field().names(frame.query().pumps(rule, model));
            if (!wells.isEmpty()) {
                terms.add(Message.of("dispatch.terms." + rule, wells));
            }
        }
        terms.addAll(frame.query().whatIfs());
        terms.addAll(model.warningsAndNotes());
        return terms;
    }

    private Response document(TemplateInstance page, String sheet, Message title) {
        return sheet.endsWith(PDF) ? Pdf.response(page, visitor.texts().of(title)) : Html.ok(page);
    }

    private static Control control(Form form, String name, Unit unit) {
        return form.control(name, unit.label(Message.of("schedule." + name)), Control.Type.NUMBER);
    }

    private FieldFrame frame(long id, UriInfo address, String part) {
        return new FieldFrame(searches.get(Intake.class, id), FieldQuery.of(address), part).loaded(models);
    }
}
