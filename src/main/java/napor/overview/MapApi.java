package napor.overview;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import napor.calc.duty.Figure;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryJson;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The wells that have coordinates, as GeoJSON (RFC 7946). */
@Path("/api/v1/wells.geojson")
@RolesAllowed(Roles.VIEWER)
@Heavy(Heavy.Weight.FLEET)
public class MapApi {

    static final String GEO_JSON = "application/geo+json";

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

    private final FleetSummaries summaries;
    private final Visitor visitor;

    MapApi(FleetSummaries summaries, Visitor visitor) {
        this.summaries = summaries;
        this.visitor = visitor;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, GEO_JSON})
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
