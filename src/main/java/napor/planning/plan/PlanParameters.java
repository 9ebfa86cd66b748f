package napor.planning.plan;

import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import napor.calc.Message;
import napor.calc.economics.Allocation;
import napor.registry.Intake;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** What a plan is asked for with. They are taken as text, so that a bad one is refused in words. */
public class PlanParameters {
    @QueryParam("budget")
    public @Nullable String budget;

    /** An intake's name; left out, the whole fleet. */
    @QueryParam("intake")
    public @Nullable String intake;

    @QueryParam("year")
    public @Nullable String year;

    @QueryParam("asOf")
    public @Nullable String asOf;

    Plan plan(Planner planner) {
        Double money = Typed.number("budget", budget);
        if (money != null && (money < 0 || money > Allocation.LARGEST_BUDGET)) {
            throw Refusal.badInput("budget", Message.of("range.between", money, 0, Allocation.LARGEST_BUDGET));
        }
        Intake one = Typed.text(intake) == null ? null : Intake.named(intake);
        LocalDate day = Today.asOf(asOf);
        Long chosen = Typed.whole("year", year, day.getYear(), day.getYear() + 20L);
        return planner.of(one, money, chosen == null ? null : chosen.intValue(), day);
    }
}
