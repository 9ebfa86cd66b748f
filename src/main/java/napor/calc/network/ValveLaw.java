package napor.calc.network;

import napor.calc.Require;
import napor.calc.hydraulics.Water;

/** A throttle: ζ·v²/2g. */
public record ValveLaw(double boreMm, double lossCoefficient) implements Law {
    private static final double START_VELOCITY_MS = 0.3;

    public ValveLaw {
        Require.positive("diameter_mm", boreMm);
        Require.notNegative("local_loss_coefficient", lossCoefficient);
    }

    @Override
    public void at(double flowM3h, Tangent tangent) {
        double perFlow = lossCoefficient * Water.velocityHeadM(Water.velocityMs(1, boreMm)) * Math.abs(flowM3h);
        tangent.set(perFlow * flowM3h, 2 * perFlow);
    }

    @Override
    public double startFlowM3h() {
        return START_VELOCITY_MS / Water.velocityMs(1, boreMm);
    }
}
