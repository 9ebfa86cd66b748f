package napor.calc.pump;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/** One point of a pump's characteristic. The power is the electrical input, P1. */
public record TestPoint(
        double flowM3h, double headM, @Nullable Double powerKw) {
    public TestPoint {
        Require.notNegative("flowM3h", flowM3h);
        Require.finite("headM", headM);
        if (powerKw != null) {
            Require.positive("powerKw", powerKw);
        }
    }

    /** The affinity laws, Q ∝ n, H ∝ n², P ∝ n³. Both speeds are in one unit, rpm or Hz. */
    public TestPoint atSpeed(double measuredSpeed, double wantedSpeed) {
        double n = Require.positive("speed", wantedSpeed) / Require.positive("speed", measuredSpeed);
        return new TestPoint(flowM3h * n, headM * n * n, powerKw == null ? null : powerKw * n * n * n);
    }

    public TestPoint withoutPower() {
        return new TestPoint(flowM3h, headM, null);
    }

    /** Of pump and motor together. */
    public @Nullable Double efficiencyPct() {
        return powerKw == null ? null : Power.efficiencyPct(flowM3h, headM, powerKw);
    }
}
