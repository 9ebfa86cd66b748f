package napor.overview;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import napor.access.SecurityHeaders;
import napor.calc.duty.Figure;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryJson;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Address;
import napor.web.Download;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The wells that have coordinates: on a map, coloured by their decisions, and as GeoJSON (RFC 7946). */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class MapPages {

    private static final String GEO_JSON = "application/geo+json";

    public record WellFeatures(String type, List<WellFeature> features) {}

    public record WellFeature(String type, long id, WellPoint geometry, WellProperties properties) {}

    /** The longitude comes first. */
    public record WellPoint(String type, List<Double> coordinates) {}

    /** {@code tone} is the colour that the decision is drawn in: good, neutral, warn or bad. */
    public record WellProperties(
            String intake,
            String number,
            String verdict,
            String action,
            String decision,
            String tone,
            @Nullable Double savingKwhPerYear,
            @Nullable String provenance) {}

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance map(
                String wells, Table table, long unplaced, String tiles, String credit, String file);
    }

    private final FleetWells fleet;
    private final FleetSummaries summaries;
    private final Settings settings;
    private final ObjectMapper json;
    private final Visitor visitor;

    MapPages(FleetWells fleet, FleetSummaries summaries, Settings settings, ObjectMapper json, Visitor visitor) {
        this.fleet = fleet;
        this.summaries = summaries;
        this.settings = settings;
        this.json = json;
        this.visitor = visitor;
    }

    @jakarta.enterprise.inject.Produces
    static MenuItem menuItem() {
        return MenuItem.of(MenuItem.Section.FLEET, 25, "map.title", "/map");
    }

    @GET
    @Path("map")
    public Response map(@RestQuery @Nullable String asOf) throws JsonProcessingException {
        WellFeatures wells = features(asOf);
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
        return Download.attachment("wells.geojson", GEO_JSON, json.writeValueAsBytes(features(asOf)));
    }

    @GET
    @Path("api/v1/wells.geojson")
    @jakarta.ws.rs.Produces({MediaType.APPLICATION_JSON, GEO_JSON})
    @Operation(summary = "The wells that have coordinates, with their decisions, as GeoJSON")
    public WellFeatures features(@RestQuery @Nullable String asOf) {
        SummaryList placed = summaries.of(
                Edition.of(Today.asOf(asOf)),
                WellQuery.visible().where("w.latitude is not null and w.longitude is not null"));
        return new WellFeatures(
                "FeatureCollection",
                placed.select(
                        FleetWells.COLUMNS + ", w.longitude, w.latitude, s.brief", "order by i.name, w.number", row -> {
                            FleetWell well = FleetWells.read(row);
                            WellBrief brief = SummaryJson.read(row.getString("brief"), WellBrief.class);
                            WellBrief.Decided decision = brief.decision();
                            return new WellFeature(
                                    "Feature",
                                    well.id(),
                                    new WellPoint(
                                            "Point", List.of(row.getDouble("longitude"), row.getDouble("latitude"))),
                                    new WellProperties(
                                            well.intake(),
                                            well.number(),
                                            brief.verdict().code(),
                                            Typed.code(decision.action()),
                                            visitor.texts().of(decision.name()),
                                            decision.tone(),
                                            Optional.ofNullable(decision.savingKwhPerYear())
                                                    .map(Figure::value)
                                                    .orElse(null),
                                            well.provenance() == null ? null : Typed.code(well.provenance())));
                        }));
    }
}
