package napor.calc.network;

import napor.calc.Require;

/** A loss read off a curve of metres against m³/h, the same both ways: EPANET's general-purpose valve. */
public record CurveLaw(double boreMm, Polyline curve) implements Law {
    /** A curve may start above zero loss. So that the law has no step, it is led to zero within this flow. */
    private static final double RAMP_M3H = 0.01;

    public CurveLaw {
        Require.positive("diameter_mm", boreMm);
    }

    @Override
    public void at(double flowM3h, Tangent tangent) {
        double flow = Math.abs(flowM3h);
        if (flow < RAMP_M3H) {
            double slope = Math.max(0, curve.at(RAMP_M3H)) / RAMP_M3H;
            tangent.set(slope * flowM3h, slope);
        } else {
            tangent.set(Math.signum(flowM3h) * curve.at(flow), curve.slopeAt(flow));
        }
    }

    @Override
    public double startFlowM3h() {
        return new ValveLaw(boreMm, 0).startFlowM3h();
    }
}
