package napor.overview;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.access.SecurityHeaders;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.Download;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The wells that have coordinates on a map, coloured by their decisions. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class MapPages {

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance map(
                String wells, Table table, long unplaced, String tiles, String credit, String file);
    }

    private final FleetWells fleet;
    private final MapApi places;
    private final Settings settings;
    private final ObjectMapper json;
    private final Visitor visitor;

    MapPages(FleetWells fleet, MapApi places, Settings settings, ObjectMapper json, Visitor visitor) {
        this.fleet = fleet;
        this.places = places;
        this.settings = settings;
        this.json = json;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.FLEET, 25, "map.title", "/map");
    }

    @GET
    @Path("map")
    public Response map(@RestQuery @Nullable String asOf) throws JsonProcessingException {
        MapApi.WellFeatures wells = places.features(asOf);
        SettingValues values = settings.current();
        Cells cells = new Cells(visitor.texts());
        Table table = new Table(
                List.of(
                        Cells.text("fleet.intake"),
                        Cells.text("wear.well"),
                        Cells.text("fleet.action"),
                        Cells.numeric("field.latitude"),
                        Cells.numeric("field.longitude")),
                wells.features().stream()
                        .map(well -> List.of(
                                Cell.of(well.properties().intake()),
                                Cell.of(well.properties().number()).linkedTo("/wells/" + well.id()),
                                Cell.of(well.properties().decision())
                                        .inBadge(well.properties().tone()),
                                cells.number(well.geometry().coordinates().get(1), 5),
                                cells.number(well.geometry().coordinates().get(0), 5)))
                        .toList());
        Response page = Html.ok(Templates.map(
                json.writeValueAsString(wells),
                table.carrying(visitor.address(), "asOf"),
                fleet.count(WellQuery.visible()) - wells.features().size(),
                values.of(MapSettings.TILES),
                values.of(MapSettings.CREDIT),
                Address.of("/map/wells.geojson").with("asOf", asOf).toString()));
        return MapSettings.tileOrigin(values)
                .map(origin -> Response.fromResponse(page)
                        .header("Content-Security-Policy", SecurityHeaders.withImagesFrom(origin))
                        .build())
                .orElse(page);
    }

    @GET
    @Path("map/wells.geojson")
    public Response file(@RestQuery @Nullable String asOf) throws JsonProcessingException {
        return Download.attachment("wells.geojson", MapApi.GEO_JSON, json.writeValueAsBytes(places.features(asOf)));
    }
}
