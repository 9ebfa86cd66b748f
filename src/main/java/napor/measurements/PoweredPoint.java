package napor.measurements;

import jakarta.persistence.MappedSuperclass;
import napor.calc.fields.Unit;
import napor.calc.pump.PowerReading;
import napor.records.Input;
import org.jspecify.annotations.Nullable;

/** A measured point's power, in whichever of the usual ways it was read. */
@MappedSuperclass
public abstract class PoweredPoint {
    /** Always the electrical input P1. */
    @Input(unit = Unit.KW, max = 100_000, listed = true)
    public @Nullable Double powerKw;

    @Input(unit = Unit.A, max = 10_000)
    public @Nullable Double currentA;

    @Input(unit = Unit.V, max = 20_000)
    public @Nullable Double voltageV;

    @Input(max = 1)
    public @Nullable Double powerFactor;

    /** Of the whole unit: hydraulic power over P1. */
    @Input(unit = Unit.PCT, max = 100)
    public @Nullable Double efficiencyPct;

    @Input(unit = Unit.KW, max = 100_000)
    public @Nullable Double shaftPowerKw;

    @Input(unit = Unit.PCT, max = 100)
    public @Nullable Double pumpEfficiencyPct;

    public PowerReading power() {
        return new PowerReading(
                powerKw, currentA, voltageV, powerFactor, efficiencyPct, shaftPowerKw, pumpEfficiencyPct);
    }
}
