package napor.planning.plan;

import jakarta.ws.rs.QueryParam;
import napor.calc.Message;
import napor.calc.economics.Allocation;
import napor.registry.Intake;
import napor.registry.Names;
import napor.web.Address;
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

    @QueryParam("asOf")
    public @Nullable String asOf;

    Plan plan(Planner planner) {
        Double money = Typed.number("budget", budget);
        if (money != null && (money < 0 || money > Allocation.LARGEST_BUDGET)) {
            throw Refusal.badInput("budget", Message.of("range.between", money, 0, Allocation.LARGEST_BUDGET));
        }
        String name = Typed.text(intake);
        Intake one = name == null
                ? null
                : Intake.<Intake>find("matchKey", Names.key(name))
                        .firstResultOptional()
                        .orElseThrow(() -> Refusal.badInput("intake", Message.of("plan.noIntake", name)));
        return planner.of(one, money, Today.asOf(asOf));
    }

    String at(String path) {
        return Address.of(path)
                .with("budget", budget)
                .with("intake", intake)
                .with("asOf", asOf)
                .toString();
    }
}
