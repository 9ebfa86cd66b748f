package napor.energy.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import napor.condition.Conditions;
import napor.energy.Abstraction;
import napor.energy.Abstractions;
import napor.energy.AssessedPeriod;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/abstraction")
@RolesAllowed(Roles.VIEWER)
public class AbstractionApi {

    /** The volume is of the months that are known; it is an estimate if any is unknown, or was not read off a meter. */
    public record AbstractionItem(
            long wellId,
            String intake,
            String number,
            @Nullable String licence,
            @Nullable Double volumeM3,
            boolean estimated,
            int monthsUnknown,
            @Nullable Double permittedM3,
            int daysOver) {}

    public record AbstractionJson(LocalDate from, LocalDate to, List<AbstractionItem> items) {}

    private final Abstractions abstractions;

    AbstractionApi(Abstractions abstractions) {
        this.abstractions = abstractions;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "What each well gave over a period, by default in the last month with a log or a book")
    @Heavy
    public AbstractionJson abstraction(@BeanParam PeriodParameters period, @RestQuery @Nullable String intake) {
        AssessedPeriod asked = period.asked();
        List<Well> wells =
                Typed.text(intake) == null ? Conditions.allWells() : EnergyReports.wellsOf(Intake.named(intake));
        YearMonth usual = period.to == null && asked.from() == null
                ? abstractions.latestMonth(wells, asked.asOf())
                : YearMonth.from(asked.to());
        LocalDate from = Objects.requireNonNullElse(asked.from(), usual.atDay(1));
        LocalDate to = asked.from() == null ? Collections.min(List.of(usual.atEndOfMonth(), asked.to())) : asked.to();
        return new AbstractionJson(
                from,
                to,
                abstractions.of(wells, from, to, asked.asOf()).stream()
                        .map(each -> {
                            Well well = each.well();
                            Abstraction total = each.total();
                            return new AbstractionItem(
                                    well.id,
                                    well.intake.name,
                                    well.number,
                                    well.licence,
                                    total.volumeM3(),
                                    total.isEstimated(),
                                    total.monthsUnknown(),
                                    total.permittedM3(),
                                    total.daysOver());
                        })
                        .toList());
    }
}
