package napor.calc.wear;

import napor.calc.Require;
import napor.calc.pump.CurrentSide;
import napor.calc.pump.PowerReading;
import org.jspecify.annotations.Nullable;

/** What the instruments showed at one throttle step of a survey. */
public record Reading(
        double flowM3h,
        double pressureMpa,
        @Nullable Double outletPressureMpa,
        @Nullable Double dynamicLevelM,
        @Nullable Double airlinePressureMpa,
        @Nullable Double frequencyHz,
        PowerReading power,
        @Nullable CurrentSide currentSide) {
    public Reading {
        Require.notNegative("flowM3h", flowM3h);
        Require.finite("pressureMpa", pressureMpa);
    }
}
