package napor.measurements;

import jakarta.persistence.Embeddable;
import napor.calc.fields.Unit;
import napor.records.Input;
import org.jspecify.annotations.Nullable;

/** A point of a bench test: its head, or the pressures and level that the head follows from. */
@Embeddable
public class BenchPoint extends PoweredPoint {
    @Input(unit = Unit.M3_H, max = 100_000, listed = true)
    public double flowM3h;

    @Input(unit = Unit.M, max = 5000, listed = true)
    public @Nullable Double headM;

    @Input(unit = Unit.MPA, min = -0.102, max = 100)
    public @Nullable Double pressureMpa;

    /** Gauge pressure on a bench with a suction line; a vacuum is negative. */
    @Input(unit = Unit.MPA, min = -0.102, max = 100)
    public @Nullable Double inletPressureMpa;

    @Input(unit = Unit.M, min = -100, max = 3000)
    public @Nullable Double dynamicLevelM;

    @Input(unit = Unit.RPM, min = 100, max = 20_000, listed = true)
    public @Nullable Double speedRpm;
}
