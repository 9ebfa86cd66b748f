package napor.calc.forecast;

import napor.calc.diagnosis.WellState;
import napor.calc.hydraulics.Geometry;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * Where a pump will run as it wears further, if its well and its network stay as they were last seen.
 *
 * @param powerRatio the measured input over the baseline's at the same flow
 */
public record WornDuty(PumpCurve baseline, Geometry geometry, WellState seen, double powerRatio) {
    /** A smaller difference from the baseline's power is within the error of reading it. */
    private static final double POWER_TOLERANCE = 0.03;

    /** From η = ρgQH/P1: P1/P1₀ = (η₀/η)·(H/H₀). One with no efficiency measured. */
    public static double powerRatio(PumpCurve baseline, @Nullable Measurement measurement) {
        EfficiencyDrop drop = measurement == null ? null : measurement.efficiency();
        if (measurement == null || drop == null || drop.measuredPct() <= 0) {
            return 1;
        }
        double headShare = 1 - measurement.headLossM() / baseline.headM(drop.flowM3h());
        double ratio = headShare * drop.baselinePct() / drop.measuredPct();
        return ratio > 0 && Math.abs(ratio - 1) > POWER_TOLERANCE ? ratio : 1;
    }

    /** Zero once the pump can no longer lift the water. */
    public double flowM3h(double furtherLossM) {
        return new WellState(
                        seen.headLossM() + furtherLossM,
                        seen.drawdownPerFlow(),
                        seen.staticLevelM(),
                        seen.networkHeadM(),
                        seen.throttledHeadM(),
                        seen.speedRatio())
                .flowM3h(baseline, geometry);
    }

    /** Null with no power curve, or no flow. */
    public @Nullable Double specificEnergyKwhM3(double furtherLossM) {
        double flowM3h = flowM3h(furtherLossM);
        Double powerKw = baseline.atSpeedRatio(seen.speedRatio()).powerKw(flowM3h);
        return powerKw == null || flowM3h <= 0 ? null : powerRatio * powerKw / flowM3h;
    }
}
