package napor.calc.hydraulics;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/** A straight pipe. Its specific resistance A, where known, overrides the material's friction. */
public record Pipe(
        double lengthM,
        double boreMm,
        PipeMaterial material,
        @Nullable Double resistanceS2m6) {
    public Pipe {
        Require.notNegative("lengthM", lengthM);
        Require.positive("boreMm", boreMm);
        if (resistanceS2m6 != null) {
            Require.notNegative("resistanceS2m6", resistanceS2m6);
        }
    }

    public Pipe(double lengthM, double boreMm, PipeMaterial material) {
        this(lengthM, boreMm, material, null);
    }

    /** Friction loss A·l·Q² with Q in m³/s (Ivashechkin et al. 2021, eq. 8), or i·l by Shevelev. Never negative. */
    public double lossM(double flowM3h) {
        double q = Water.cubicMetresPerSecond(flowM3h);
        return lengthM * (resistanceS2m6 == null ? material.slope(flowM3h, boreMm) : resistanceS2m6 * q * q);
    }

    /** A as given, or the A that gives Shevelev's loss at this flow; zero with no flow. */
    public double resistanceS2m6At(double flowM3h) {
        if (resistanceS2m6 != null) {
            return resistanceS2m6;
        }
        double q = Water.cubicMetresPerSecond(flowM3h);
        return q * q == 0 ? 0 : material.slope(flowM3h, boreMm) / (q * q);
    }

    public double velocityMs(double flowM3h) {
        return Water.velocityMs(flowM3h, boreMm);
    }
}
