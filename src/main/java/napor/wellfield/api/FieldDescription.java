package napor.wellfield.api;

import static napor.web.api.Described.query;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.NUMBER;
import static org.eclipse.microprofile.openapi.models.media.Schema.SchemaType.STRING;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import napor.web.api.Described;
import napor.wellfield.DayPlan;
import napor.wellfield.FieldQuery;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Declares in the OpenAPI document what {@link FieldQuery} and {@link DayPlan} read. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class FieldDescription implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        List<Parameter> running = List.of(query(
                FieldQuery.RUNNING,
                STRING,
                "The numbers of the wells that run, with commas; by default all in service"));
        List<Parameter> choice = List.of(
                query(FieldQuery.MUST_RUN, STRING, "The numbers of wells that must run, with commas"),
                query(FieldQuery.MUST_NOT_RUN, STRING, "The numbers of wells that must stand, with commas"));
        declare(document, "operating-point", running, List.of());
        declare(document, "network.inp", running, List.of())
                .getResponses()
                .getAPIResponse("200")
                .setContent(Described.body(Described.of(STRING), "text/plain"));
        declare(
                document,
                "dispatch",
                List.of(query(FieldQuery.DEMAND, NUMBER, "The flow to deliver").required(true)),
                choice);
        declare(document, "schedule", day(), choice);
    }

    private static List<Parameter> day() {
        return List.of(
                query(DayPlan.DAILY, NUMBER, "The day's demand").required(true),
                query(DayPlan.AREA, NUMBER, "The reservoir's area").required(true),
                query(DayPlan.LOWEST, NUMBER, "Its lowest level").required(true),
                query(DayPlan.HIGHEST, NUMBER, "Its highest level").required(true),
                query(DayPlan.START, NUMBER, "Its level at midnight; by default halfway"),
                query(DayPlan.STARTS, INTEGER, "The limit on a pump's starts; by default " + DayPlan.USUAL_STARTS),
                query(DayPlan.PEAK, NUMBER, "The peak hour's demand over the mean; by default " + DayPlan.USUAL_PEAK),
                query(
                        DayPlan.HOURLY,
                        STRING,
                        "In place of peakFactor: the demand of each of 24 hours, in any unit, with commas"));
    }

    private static Operation declare(OpenAPI document, String name, List<Parameter> own, List<Parameter> shared) {
        Operation route = Described.route(document, "intakes/{id}/" + name).getGET();
        own.forEach(route::addParameter);
        shared.forEach(route::addParameter);
        return route.addParameter(query("asOf", STRING, "The day whose wear and levels are taken; by default today"))
                .addParameter(query(FieldQuery.CLOSED, STRING, "The names of pipes to close, with commas"))
                .addParameter(
                        Described.openNames(
                                "whatIf",
                                NUMBER,
                                "Parameters hz.WELL, a well's frequency in Hz, and throttle.WELL, its valve's loss coefficient"));
    }
}
