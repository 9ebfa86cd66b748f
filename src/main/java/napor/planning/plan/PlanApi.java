package napor.planning.plan;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import napor.calc.duty.Figure;
import napor.calc.economics.WorkSchedule;
import napor.condition.view.Cells;
import napor.planning.choice.ChoiceSettings;
import napor.settings.PriceBasis;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/plan")
@RolesAllowed(Roles.VIEWER)
public class PlanApi {
    /** The items are in order of month. {@code unfunded} are wells that must be acted on and that the budget does not reach. With no year, the figures from {@code energyKwh} on are null. */
    public record PlanJson(
            List<PlanItem> items,
            double totalCost,
            double totalSavingKwhPerYear,
            String currency,
            PriceBasis prices,
            List<Long> unfunded,
            List<String> warnings,
            @Nullable Double energyKwh,
            @Nullable Double energyCost,
            @Nullable Double expectedFailures,
            @Nullable Integer failuresLow,
            @Nullable Integer failuresHigh,
            @Nullable Double failureReserve,
            @Nullable List<SpareJson> spares,
            @Nullable List<RiskJson> risks) {}

    /** {@code count} spares of a size are to be held, and {@code model} can stand in for all of that size. */
    public record SpareJson(String model, int count, String size, int inStore) {}

    /** A pump's chance of failing within the year. */
    public record RiskJson(long wellId, String model, double failureChance) {}

    public record PlanItem(
            long wellId,
            String intake,
            String number,
            String action,
            @Nullable String model,
            YearMonth month,
            boolean mustAct,
            double cost,
            @Nullable Double savingKwhPerYear,
            @Nullable Double savingLowKwhPerYear,
            @Nullable Double savingHighKwhPerYear,
            @Nullable Double savingPerYear,
            double shortfallM3h,
            @Nullable Long jobId,
            List<String> checkFirst) {}

    private final Planner planner;
    private final Visitor visitor;

    PlanApi(Planner planner, Visitor visitor) {
        this.planner = planner;
        this.visitor = visitor;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The actions that save most within a budget, by month; with no budget, all that are needed or pay")
    @Heavy(Heavy.Weight.FLEET)
    public PlanJson plan(@BeanParam PlanParameters asked) {
        Plan plan = asked.plan(planner);
        Optional<YearBudget> year = Optional.ofNullable(plan.year());
        return new PlanJson(
                plan.items().stream().map(slot -> item(plan, slot)).toList(),
                plan.totalCost(),
                plan.savingKwhPerYear(),
                plan.currency(),
                ChoiceSettings.basis(plan.settings()),
                plan.unfunded().stream().map(work -> work.well().id()).toList(),
                new PlanView(plan, new Cells(visitor.texts()))
                        .warnings().stream().map(visitor.texts()::of).toList(),
                year.map(YearBudget::energyKwh).orElse(null),
                year.map(YearBudget::energyCost).orElse(null),
                year.map(each -> each.failures().mean()).orElse(null),
                year.map(each -> each.failures().low()).orElse(null),
                year.map(each -> each.failures().high()).orElse(null),
                year.map(YearBudget::failureReserve).orElse(null),
                year.map(each -> each.spares().stream()
                                .filter(stock -> stock.toHold() > 0)
                                .map(stock ->
                                        new SpareJson(stock.model(), stock.toHold(), stock.size(), stock.inStore()))
                                .toList())
                        .orElse(null),
                year.map(each -> each.risks().stream()
                                .map(risk -> new RiskJson(risk.well().id(), risk.model(), risk.chance()))
                                .toList())
                        .orElse(null));
    }

    private PlanItem item(Plan plan, WorkSchedule.Slot<Work> slot) {
        Work work = slot.work();
        Optional<Figure> saving = Optional.ofNullable(work.remedy().savingKwhPerYear());

        return new PlanItem(
                work.well().id(),
                work.well().intake(),
                work.well().number(),
                Typed.code(work.remedy().action()),
                work.remedy().model(),
                plan.monthOf(slot),
                work.need().mustAct(),
                work.cost(),
                saving.map(Figure::value).orElse(null),
                saving.map(Figure::low).orElse(null),
                saving.map(Figure::high).orElse(null),
                work.remedy().savingPerYear(),
                slot.shortfallM3h(),
                Optional.ofNullable(work.need().job()).map(WellNeed.OpenJob::id).orElse(null),
                work.need().checkFirst().stream().map(visitor.texts()::of).toList());
    }
}
