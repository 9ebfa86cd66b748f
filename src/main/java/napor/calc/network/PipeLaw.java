package napor.calc.network;

import napor.calc.Require;

/** Friction along a pipe, and its local losses ζ·v²/2g: bends, or a throttled valve. */
public final class PipeLaw implements Law {
    /** Below this the formulas divide zero by zero, and the loss is nothing anyway. */
    private static final double STILL_M3H = 1e-9;

    private static final double NUDGE = 1e-4;

    private final double lengthM;
    private final double boreMm;
    private final Friction friction;
    private final double factor;
    private final ValveLaw local;
    // Where the friction is a power of the flow, all but that power is worked out once.
    private final double exponent;
    private final double unitFrictionM;
    private final double unitLocalM;

    /** The factor multiplies the friction: it is what a fit to the logs finds. */
    public PipeLaw(double lengthM, double boreMm, Friction friction, double localLossCoefficient, double factor) {
        this.lengthM = Require.positive("length_m", lengthM);
        this.boreMm = Require.positive("diameter_mm", boreMm);
        this.friction = friction;
        this.factor = Require.positive("resistance_factor", factor);
        this.local = new ValveLaw(boreMm, localLossCoefficient);
        this.exponent = friction.exponent().orElse(Double.NaN);
        this.unitFrictionM = Require.finite("diameter_mm", frictionM(1));
        this.unitLocalM = local.lossM(1);
    }

    public PipeLaw(double lengthM, double boreMm, Friction friction) {
        this(lengthM, boreMm, friction, 0, 1);
    }

    @Override
    public void at(double flowM3h, Tangent tangent) {
        double flow = Math.abs(flowM3h);
        if (flow < STILL_M3H) {
            tangent.set(0, 0);
            return;
        }
        double frictionM;
        double power = exponent;
        if (Double.isNaN(exponent)) {
            frictionM = frictionM(flow);
            // Shevelev's formula for used steel has a small step, whose slope would mislead the solver.
            power = Math.max(1, Math.min(4, (frictionM(flow * (1 + NUDGE)) / frictionM - 1) / NUDGE));
        } else {
            frictionM = unitFrictionM * (exponent == 2 ? flow * flow : Math.pow(flow, exponent));
        }
        double localM = unitLocalM * flow * flow;
        tangent.set(Math.copySign(frictionM + localM, flowM3h), (power * frictionM + 2 * localM) / flow);
    }

    @Override
    public double startFlowM3h() {
        return local.startFlowM3h();
    }

    /** At a flow above zero. */
    public double frictionM(double flowM3h) {
        return factor * lengthM * friction.slope(flowM3h, boreMm);
    }

    /** The same pipe with so many times the friction. */
    public PipeLaw times(double more) {
        return new PipeLaw(lengthM, boreMm, friction, local.lossCoefficient(), factor * more);
    }

    public double lengthM() {
        return lengthM;
    }

    public double boreMm() {
        return boreMm;
    }

    public Friction friction() {
        return friction;
    }

    public double factor() {
        return factor;
    }

    public double localLossCoefficient() {
        return local.lossCoefficient();
    }
}
