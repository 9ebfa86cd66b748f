package napor.wellfield.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import napor.calc.network.field.Dispatch;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.LoggedSaving;
import napor.calc.network.field.Regime;
import napor.energy.EnergySettings;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.IntakeWeigher;
import napor.settings.PriceBasis;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import napor.wellfield.DayPlan;
import napor.wellfield.FieldLogs;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldQuery;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A field's operating point, its dispatch and its day. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Heavy(by = IntakeWeigher.class)
public class FieldApi {
    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldLogs logs;
    private final Settings settings;
    private final Visitor visitor;

    FieldApi(RecordSearches searches, FieldModels models, FieldLogs logs, Settings settings, Visitor visitor) {
        this.searches = searches;
        this.models = models;
        this.logs = logs;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    @Path("intakes/{id:\\d+}/operating-point")
    @Operation(summary = "Flows and heads of an intake's wells and mains")
    public FieldJson.OperatingPoint operatingPoint(long id, UriInfo address) {
        FieldQuery query = FieldQuery.of(address);
        FieldModel model = model(id, query);
        return FieldJson.OperatingPoint.of(model, model.field().run(query.running(model)), visitor.texts());
    }

    @GET
    @Path("intakes/{id:\\d+}/dispatch")
    @Operation(summary = "The wells that meet a demand at the least kWh/m³")
    public FieldJson.Dispatched dispatch(long id, UriInfo address) {
        FieldQuery query = FieldQuery.of(address);
        FieldModel model = model(id, query);
        Dispatch dispatch = query.dispatch(model);
        FieldState state = model.field().run(query.best(model, dispatch).running());
        Regime best = state.regime();
        FieldJson.AgainstLogs saved = logs.of(model)
                .map(log -> FieldJson.AgainstLogs.of(log, LoggedSaving.of(model.field(), log.regimes(), dispatch)))
                .orElse(null);
        return new FieldJson.Dispatched(
                model.field().names(best.running()),
                best.flowM3h(),
                best.specificEnergyKwhM3(),
                state.estimated(),
                dispatch.isExact() ? "exact" : "search",
                dispatch.setsTried(),
                FieldJson.RunningWell.of(model, state),
                saved,
                FieldJson.warningsOf(model, visitor.texts()));
    }

    @GET
    @Path("intakes/{id:\\d+}/schedule")
    @Operation(summary = "A day's schedule that keeps a reservoir's level and the limit on starts")
    public FieldJson.Scheduled schedule(long id, UriInfo address) {
        FieldQuery query = FieldQuery.of(address);
        FieldModel model = model(id, query);
        SettingValues values = settings.current();
        return FieldJson.Scheduled.of(
                model,
                DayPlan.of(query, query.dispatch(model), EnergySettings.tariff(values)),
                PriceBasis.of(values),
                visitor.texts());
    }

    private FieldModel model(long id, FieldQuery query) {
        return query.applied(models.of(searches.get(Intake.class, id), query.asOf()));
    }
}
