package napor.calc.network.field;

import napor.calc.network.InputPower;
import napor.calc.network.PumpLaw;
import napor.calc.pump.FlowRange;
import org.jspecify.annotations.Nullable;

/**
 * A pump that can be switched on and off: as a rule, a well.
 *
 * @param name the well's number, or the id of a pump that stands for no well
 * @param zone its working zone at rated speed, if known
 * @param estimated whether its power rests on an assumed efficiency
 * @param booster whether it lifts water that other pumps have already delivered
 */
public record FieldPump(
        String name,
        String branch,
        InputPower power,
        @Nullable FlowRange zone,
        boolean estimated,
        boolean booster) {
    /** By the affinity laws, P(Q) = n³·P₁(Q/n). */
    public double powerKw(PumpLaw law, double flowM3h) {
        double speed = law.speed();
        return speed * speed * speed * power.kw(flowM3h / speed, law.lift().headM(flowM3h / speed));
    }
}
