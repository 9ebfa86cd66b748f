package napor.planning.plan;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.YearMonth;
import java.util.List;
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
    /** The items are in order of month. {@code unfunded} are wells that must be acted on and that the budget does not reach. */
    public record PlanJson(
            List<PlanItem> items,
            double totalCost,
            double totalSavingKwhPerYear,
            String currency,
            PriceBasis prices,
            List<Long> unfunded,
            List<String> warnings) {}

    public record PlanItem(
            long wellId,
            String intake,
            String number,
            String action,
            @Nullable String model,
            YearMonth month,
            boolean mustAct,
            double cost,
            double savingKwhPerYear,
            double savingLowKwhPerYear,
            double savingHighKwhPerYear,
            double savingPerYear,
            double shortfallM3h) {}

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
        return new PlanJson(
                plan.items().stream().map(slot -> item(plan, slot)).toList(),
                plan.totalCost(),
                plan.savingKwhPerYear(),
                plan.currency(),
                ChoiceSettings.basis(plan.settings()),
                plan.unfunded().stream().map(work -> work.well().id()).toList(),
                new PlanView(plan, new Cells(visitor.texts()))
                        .warnings().stream().map(visitor.texts()::of).toList());
    }

    private static PlanItem item(Plan plan, WorkSchedule.Slot<Work> slot) {
        Work work = slot.work();

        return new PlanItem(
                work.well().id(),
                work.well().intake(),
                work.well().number(),
                Typed.code(work.remedy().action()),
                work.remedy().model(),
                plan.monthOf(slot),
                work.need().mustAct(),
                work.cost(),
                work.savingKwhPerYear(),
                work.remedy().savingKwhPerYear().low(),
                work.remedy().savingKwhPerYear().high(),
                work.savingPerYear(),
                slot.shortfallM3h());
    }
}
