package napor.calc.network;

import napor.calc.Require;
import napor.calc.hydraulics.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * A pump at a share of its rated speed, H(Q) = n²·H₁(Q/n). With a borehole it is a whole well, from the water at rest
 * to the wellhead.
 */
public record PumpLaw(Lift lift, double speed, @Nullable Borehole borehole) implements Law {
    private static final double NUDGE = 1e-6;

    /**
     * What a well loses on the way to its node: Q/q + A·l·Q² + (1 + ζ)·v²/2g, and the loss in its throttle.
     *
     * @param drawdownMPerM3h one over the specific yield
     * @param throttleResistance in m per (m³/h)²
     */
    public record Borehole(double drawdownMPerM3h, Geometry geometry, double throttleResistance) {
        public Borehole {
            Require.notNegative("specific_yield_m3h_m", drawdownMPerM3h);
            Require.notNegative("throttle", throttleResistance);
        }

        public Borehole throttled(double resistance) {
            return new Borehole(drawdownMPerM3h, geometry, resistance);
        }

        public double pipeworkLossM(double flowM3h) {
            return geometry.flowLossM(flowM3h) + throttleResistance * flowM3h * flowM3h;
        }
    }

    public PumpLaw {
        Require.positive("speed", speed);
    }

    public PumpLaw atSpeed(double other) {
        return new PumpLaw(lift, other, borehole);
    }

    public PumpLaw with(Lift other) {
        return new PumpLaw(other, speed, borehole);
    }

    /** The pump's own head. */
    public double headM(double flowM3h) {
        return speed * speed * lift.headM(flowM3h / speed);
    }

    /** Backwards it is mirrored about shut-off, which only guides the solver until the check valve shuts. */
    @Override
    public void at(double flowM3h, Tangent tangent) {
        double flow = Math.abs(flowM3h);
        double step = NUDGE * startFlowM3h();
        double lossM = forwardLossM(flow);
        tangent.set(flowM3h < 0 ? 2 * forwardLossM(0) - lossM : lossM, (forwardLossM(flow + step) - lossM) / step);
    }

    @Override
    public double startFlowM3h() {
        return speed * lift.usualFlowM3h();
    }

    private double forwardLossM(double flowM3h) {
        double lostM = borehole == null ? 0 : borehole.drawdownMPerM3h() * flowM3h + borehole.pipeworkLossM(flowM3h);
        return lostM - headM(flowM3h);
    }
}
