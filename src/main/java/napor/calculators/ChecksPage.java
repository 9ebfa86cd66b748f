package napor.calculators;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.checks.Check;
import napor.checks.CheckKind;
import napor.checks.CheckOutcome;
import napor.checks.Checks;
import napor.checks.Datum;
import napor.checks.WellChecks;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.registry.Installation;
import napor.web.Address;
import napor.web.Html;
import napor.web.Link;
import napor.web.Roles;
import napor.web.Today;
import napor.web.chart.Chart;
import org.jspecify.annotations.Nullable;

/** A well's Checks tab: each check with its numbers, its remedy, where to enter what it lacks, and its calculator. */
@Path("/wells/{id:\\d+}/checks")
@RolesAllowed(Roles.VIEWER)
public class ChecksPage {
    public record Row(
            Check check, List<Link> missing, @Nullable Link calculator) {}

    public record Count(CheckOutcome outcome, long checks) {}

    @CheckedTemplate(basePath = "calculators")
    static class Templates {
        static native TemplateInstance checks(
                WellCondition condition, List<Count> counts, List<Row> rows, @Nullable Chart insulation);
    }

    private final Conditions conditions;
    private final Checks checks;

    ChecksPage(Conditions conditions, Checks checks) {
        this.conditions = conditions;
        this.checks = checks;
    }

    @GET
    public Response show(@PathParam("id") long id, @QueryParam("asOf") @Nullable String asOf) {
        WellCondition condition = conditions.of(Conditions.well(id), Today.asOf(asOf));
        WellChecks known = checks.ofWell(condition);
        List<Check> all = known.all();
        List<Row> rows = all.stream()
                .sorted(Comparator.comparing(Check::outcome))
                .map(check -> row(check, condition, asOf))
                .toList();
        List<Count> counts = Stream.of(CheckOutcome.values())
                .map(outcome -> new Count(
                        outcome,
                        all.stream().filter(check -> check.outcome() == outcome).count()))
                .toList();
        return Html.ok(Templates.checks(condition, counts, rows, known.insulationChart()));
    }

    private static Row row(Check check, WellCondition condition, @Nullable String asOf) {
        Installation installation = Objects.requireNonNull(condition.current()).installation();
        List<Link> missing = check.missing().stream()
                .map(datum -> new Link(
                        datum.label(),
                        Address.parse(addressOf(datum.place(), installation))
                                .with(
                                        "back",
                                        datum.place() == Datum.Place.LOG
                                                ? null
                                                : "/wells/" + installation.well.id + "/checks")
                                .toString()))
                .toList();
        Class<?> formula = check.kind().formula();
        Link calculator = null;
        if (formula != null && (check.failed() || check.kind() != CheckKind.SAND_PLUG)) {
            Calculator<?, ?> own = Calculators.ofFormula(formula);
            calculator = new Link(
                    own.title(),
                    Address.of(own.path())
                            .with("well", installation.well.id)
                            .with("asOf", asOf)
                            .toString());
        }
        return new Row(check, missing, calculator);
    }

    private static String addressOf(Datum.Place place, Installation installation) {
        Long well = installation.well.id;
        return switch (place) {
            case WELL -> "/wells/" + well + "/edit";
            case INSTALLATION -> "/installations/" + installation.id + "/edit";
            case PUMP -> "/pumps/" + installation.pump.id + "/edit";
            case MODEL -> "/pump-models/" + installation.pump.model.id + "/edit";
            case SURVEY -> "/surveys/new?well=" + well;
            case LEVEL -> "/levels/new?well=" + well;
            case HOURS -> "/running-hours/new?well=" + well;
            case ANALYSIS -> "/water-analyses/new?well=" + well;
            case ELECTRICAL -> "/electrical-readings/new?well=" + well;
            case LOG -> "/wells/" + well + "/log";
        };
    }
}
