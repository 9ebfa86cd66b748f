package napor.condition.view;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.PumpPast;
import napor.condition.wear.StoredReadings;
import napor.condition.wear.WearRecords;
import napor.condition.wear.WearSettings;
import napor.records.RecordSearches;
import napor.registry.Pump;
import napor.registry.Well;
import napor.settings.Settings;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Roles.VIEWER)
public class PumpPage {
    @CheckedTemplate(basePath = "condition")
    static class Templates {
        static native TemplateInstance pump(PumpView view);
    }

    private final RecordSearches searches;
    private final StoredReadings readings;
    private final WearRecords records;
    private final Settings settings;
    private final Visitor visitor;

    PumpPage(
            RecordSearches searches, StoredReadings readings, WearRecords records, Settings settings, Visitor visitor) {
        this.searches = searches;
        this.readings = readings;
        this.records = records;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    @Path("pumps/{id:\\d+}")
    public Response show(@RestPath long id, @RestQuery @Nullable String asOf) {
        Pump pump = searches.get(Pump.class, id);
        LocalDate day = Today.asOf(asOf);
        PumpPast past =
                Objects.requireNonNull(readings.pastsOf(List.of(pump), day, WearSettings.rules(settings.current()))
                        .get(id));
        List<Well> wells = Well.list(
                "from Well w join fetch w.intake where w.id in (select well.id from Installation where pump.id = ?1)",
                id);
        List<InstallationWear> installations = records.of(wells, day).stream()
                .flatMap(well -> well.installations().stream())
                .filter(wear -> wear.installation().pump.id == id)
                .sorted(Comparator.comparing(wear -> wear.installation().installedOn))
                .toList();
        return Html.ok(
                Templates.pump(new PumpView(past, installations, readings.eventsOf(pump, day), visitor.texts())));
    }
}
