package napor.overview;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.duty.Figure;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.WellQuery;
import napor.records.RecordSearch;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.Intakes;
import napor.registry.Names;
import napor.registry.Well;
import napor.registry.Wells;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Typed;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class FleetApi {
    private static final long USUAL_SIZE = 100;
    private static final long LARGEST_SIZE = 500;
    private static final long LAST_PAGE = 1_000_000;

    public record IntakeItem(long id, String name) {}

    public record IntakeList(List<IntakeItem> items, long total) {}

    public record WellItem(
            long id,
            String intake,
            String number,
            String verdict,
            String action,
            @Nullable String model,
            @Nullable Double savingKwhPerYear) {}

    public record WellList(List<WellItem> items, long total, int page, int size) {}

    private final RecordSearches searches;
    private final Intakes intakes;
    private final Wells wells;
    private final FleetSummaries summaries;

    FleetApi(RecordSearches searches, Intakes intakes, Wells wells, FleetSummaries summaries) {
        this.searches = searches;
        this.intakes = intakes;
        this.wells = wells;
        this.summaries = summaries;
    }

    @GET
    @Path("intakes")
    @Operation(summary = "The intakes, or the one of this name")
    public IntakeList intakes(@Parameter(description = "An intake's name") @RestQuery @Nullable String name) {
        RecordSearch<Intake> search = searches.of(intakes);
        String wanted = Typed.text(name);
        if (wanted != null) {
            search.where("matchKey", "=", Names.key(wanted));
        }
        List<IntakeItem> items = search.all().stream()
                .map(intake -> new IntakeItem(intake.id, intake.name))
                .toList();
        return new IntakeList(items, items.size());
    }

    @GET
    @Path("wells")
    @Operation(
            summary =
                    "Wells with their verdicts and decisions, in natural order. Pages count from 1; size is up to 500")
    @Heavy(Heavy.Weight.FLEET)
    public WellList wells(
            @RestQuery @Nullable String intake,
            @RestQuery @Nullable String number,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            @RestQuery @Nullable String asOf) {
        int limit = Objects.requireNonNullElse(Typed.whole("size", size, 1, LARGEST_SIZE), USUAL_SIZE)
                .intValue();
        int wantedPage = Objects.requireNonNullElse(Typed.whole("page", page, 1, LAST_PAGE), 1L)
                .intValue();
        LocalDate day = Today.asOf(asOf);
        RecordSearch<Well> search = searches.of(wells);
        String intakeName = Typed.text(intake);
        if (intakeName != null) {
            search.where("intake.matchKey", "=", Names.key(intakeName));
        }
        String wellNumber = Typed.text(number);
        if (wellNumber != null) {
            search.where("matchKey", "=", Names.wellKey(wellNumber));
        }
        List<Long> found = search.list((wantedPage - 1) * limit, limit).stream()
                .map(well -> well.id)
                .toList();
        List<WellItem> items =
                summaries.of(Edition.of(day), WellQuery.visible().among(found)).rows(WellBrief.STORED).stream()
                        .map(row -> new WellItem(
                                row.well().id(),
                                row.well().intake(),
                                row.well().number(),
                                row.figures().verdict().code(),
                                Typed.code(row.figures().decision().action()),
                                row.figures().decision().model(),
                                Optional.ofNullable(row.figures().decision().savingKwhPerYear())
                                        .map(Figure::value)
                                        .orElse(null)))
                        .toList();
        return new WellList(items, search.count(), wantedPage, limit);
    }
}
