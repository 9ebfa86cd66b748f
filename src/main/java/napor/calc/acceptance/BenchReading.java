package napor.calc.acceptance;

import napor.calc.working.Given;
import napor.calc.working.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * A point as the bench gave it: the head itself, or the gauges that it follows from.
 *
 * @param inletPressureMpa gauge pressure at the suction flange; a vacuum is negative
 * @param powerKw the electrical input P1
 */
public record BenchReading(
        @Given(max = 100_000) double flowM3h,
        @Given(max = 5000) @Nullable Double headM,
        @Given(min = 100, max = 20_000) @Nullable Double speedRpm,
        @Given(min = 0.001, max = 100_000) @Nullable Double powerKw,
        @Given(min = 0.001, max = 100_000) @Nullable Double shaftPowerKw,
        @Given(min = -0.102, max = 100) @Nullable Double pressureMpa,
        @Given(min = -0.102, max = 100) @Nullable Double inletPressureMpa,
        @Given(min = -100, max = 3000) @Nullable Double dynamicLevelM) {

    public BenchReading {
        if (pressureMpa == null) {
            Inputs.needed("headM", headM);
        }
    }
}
