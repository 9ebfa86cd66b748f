package napor.wellfield.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.web.Address;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Visitor;
import napor.web.chart.Sketch;
import napor.web.form.Control;
import napor.web.queue.Heavy;
import napor.wellfield.Calibration;
import napor.wellfield.FieldLogs;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldQuery;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** An intake's tab of wells together: its operating point, and the model beside the logs. */
@Path("/intakes/{id:\\d+}/field")
@RolesAllowed(Roles.VIEWER)
@Heavy(by = IntakeWeigher.class)
public class FieldPages {
    @CheckedTemplate(basePath = "wellfield")
    static class Templates {
        static native TemplateInstance state(
                FieldFrame frame,
                List<WellSwitches> switches,
                Control closed,
                @Nullable StateView view,
                @Nullable Sketch bare);

        static native TemplateInstance logs(FieldFrame frame, @Nullable LogsView view, boolean fitAsked);
    }

    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldLogs logs;
    private final Calibration calibration;
    private final Visitor visitor;

    FieldPages(RecordSearches searches, FieldModels models, FieldLogs logs, Calibration calibration, Visitor visitor) {
        this.searches = searches;
        this.models = models;
        this.logs = logs;
        this.calibration = calibration;
        this.visitor = visitor;
    }

    @GET
    public Response state(long id, UriInfo address) {
        FieldFrame frame = frame(id, address, "");
        Texts texts = visitor.texts();
        StateView view = frame.answer(
                model -> new StateView(model, model.field().run(frame.query().running(model)), texts));
        FieldModel model = frame.model();
        Sketch bare = view != null || model == null
                ? null
                : Schematic.of(model.field(), null, pump -> List.of(StateView.nameOf(model, pump)), texts);
        Control closed = frame.form().control(FieldQuery.CLOSED, Message.of("mains.closePipes"), Control.Type.TEXT);
        return frame.respond(Templates.state(frame, WellSwitches.of(frame, texts), closed, view, bare));
    }

    @GET
    @Path("network.inp")
    public Response export(long id, UriInfo address) {
        FieldQuery query = FieldQuery.of(address);
        return query.exported(models.of(searches.get(Intake.class, id), query.asOf()));
    }

    @GET
    @Path("logs")
    public Response logs(long id, UriInfo address) {
        FieldFrame frame = frame(id, address, "/logs");
        boolean fitAsked = !frame.query().typed("fit").isEmpty();
        Optional<LogsView> view =
                frame.answer(model -> logs.of(model).map(log -> LogsView.of(model, log, fitAsked, visitor.texts())));
        return frame.respond(Templates.logs(frame, view == null ? null : view.orElse(null), fitAsked));
    }

    @POST
    @Path("logs/fit")
    @RolesAllowed(Roles.ENGINEER)
    public Response keepFit(long id, @RestForm @Nullable String asOf) {
        calibration.keepFit(id, Today.asOf(asOf));
        return Redirect.withNotice(
                Address.of(FieldFrame.pathOf(id) + "/logs").with("asOf", asOf).toString(), "fitKept");
    }

    @POST
    @Path("logs/unfit")
    @RolesAllowed(Roles.ENGINEER)
    public Response forgetFit(long id) {
        calibration.forget(id);
        return Redirect.withNotice(FieldFrame.pathOf(id) + "/logs", "fitForgotten");
    }

    private FieldFrame frame(long id, UriInfo address, String part) {
        return new FieldFrame(searches.get(Intake.class, id), FieldQuery.of(address), part).loaded(models);
    }
}
