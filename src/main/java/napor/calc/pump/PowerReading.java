package napor.calc.pump;

import napor.calc.hydraulics.Water;
import org.jspecify.annotations.Nullable;

/** Whatever a protocol says of a point's power, in any of the ways that protocols say it. */
public record PowerReading(
        @Nullable Double powerKw,
        @Nullable Double currentA,
        @Nullable Double voltageV,
        @Nullable Double powerFactor,
        @Nullable Double efficiencyPct,
        @Nullable Double shaftPowerKw,
        @Nullable Double pumpEfficiencyPct) {

    /** The electrical input P1, from the most direct reading that gives one; null if none does. */
    public @Nullable Double inputKw(double flowM3h, double headM, @Nullable Double motorEfficiencyPct) {
        double hydraulicKw = Water.hydraulicPowerKw(flowM3h, headM);
        double input = known(powerKw);
        if (input <= 0 && known(powerFactor) <= 1) {
            input = Power.inputKw(known(voltageV), known(currentA), known(powerFactor));
        }
        if (input <= 0) {
            input = before(hydraulicKw, efficiencyPct);
        }
        if (input <= 0) {
            input = before(known(shaftPowerKw), motorEfficiencyPct);
        }
        if (input <= 0) {
            input = before(before(hydraulicKw, pumpEfficiencyPct), motorEfficiencyPct);
        }
        return input > 0 ? input : null;
    }

    /** Whether the reading is of the shaft, and so gives P1 only with the motor's efficiency. */
    public boolean isOfShaft() {
        return known(shaftPowerKw) > 0 || known(pumpEfficiencyPct) > 0;
    }

    /** Whether a current was read without the voltage or cos φ that would make it a power. */
    public boolean isBareCurrent() {
        return known(currentA) > 0 && known(voltageV) * known(powerFactor) == 0;
    }

    /** Whether a power or a current was read, and all that were are zero. */
    public boolean isZero() {
        return (powerKw != null || currentA != null || shaftPowerKw != null)
                && known(powerKw) + known(currentA) + known(shaftPowerKw) == 0;
    }

    private static double before(double outputKw, @Nullable Double efficiencyPct) {
        return known(efficiencyPct) > 0 ? 100 * outputKw / known(efficiencyPct) : 0;
    }

    private static double known(@Nullable Double value) {
        return value == null ? 0 : Math.max(0, value);
    }
}
