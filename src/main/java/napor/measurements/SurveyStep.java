package napor.measurements;

import jakarta.persistence.Embeddable;
import napor.calc.fields.Unit;
import napor.records.Input;
import org.jspecify.annotations.Nullable;

/** One throttle step of a survey. The level is read directly or by airline. */
@Embeddable
public class SurveyStep extends PoweredPoint {
    @Input(unit = Unit.M3_H, max = 100_000, listed = true)
    public double flowM3h;

    @Input(unit = Unit.MPA, min = -0.102, max = 100, listed = true)
    public double pressureMpa;

    @Input(unit = Unit.M, min = -100, max = 3000, listed = true)
    public @Nullable Double dynamicLevelM;

    @Input(unit = Unit.MPA, max = 100)
    public @Nullable Double airlinePressureMpa;

    @Input(unit = Unit.MPA, min = -0.102, max = 100)
    public @Nullable Double outletPressureMpa;

    @Input(unit = Unit.HZ, max = 400)
    public @Nullable Double frequencyHz;
}
