package napor.calc.diagnosis;

import java.util.Set;
import napor.calc.Require;
import napor.calc.hydraulics.Geometry;
import napor.calc.pump.PumpCurve;

/**
 * All that sets a well's flow at one time: one figure for each {@link Cause}.
 *
 * @param headLossM at rated speed
 * @param drawdownPerFlow in m per m³/h: the inverse of the specific yield
 */
public record WellState(
        double headLossM,
        double drawdownPerFlow,
        double staticLevelM,
        double networkHeadM,
        double throttledHeadM,
        double speedRatio) {
    public WellState {
        Require.finite("headLossM", headLossM);
        Require.notNegative("drawdownPerFlow", drawdownPerFlow);
        Require.finite("staticLevelM", staticLevelM);
        Require.finite("networkHeadM", networkHeadM);
        Require.finite("throttledHeadM", throttledHeadM);
        Require.positive("speed", speedRatio);
    }

    /** Where the worn curve meets the head that the well and the network ask for. */
    public double flowM3h(PumpCurve baseline, Geometry geometry) {
        double fixedM = staticLevelM + geometry.gaugeHeightM() + networkHeadM + throttledHeadM;
        return baseline.lowered(headLossM)
                .atSpeedRatio(speedRatio)
                .flowAgainst(flow -> fixedM + drawdownPerFlow * flow + geometry.flowLossM(flow));
    }

    public double figure(Cause cause) {
        return switch (cause) {
            case PUMP_WEAR -> headLossM;
            case WELL_CLOGGING -> drawdownPerFlow;
            case WATER_LEVEL -> staticLevelM;
            case NETWORK_PRESSURE -> networkHeadM;
            case THROTTLING -> throttledHeadM;
            case SPEED -> speedRatio;
        };
    }

    /** This state, with some of its figures taken from another. */
    public WellState with(Set<Cause> causes, WellState other) {
        double[] figures = new double[Cause.values().length];
        int at = 0;
        for (Cause cause : Cause.values()) {
            figures[at++] = (causes.contains(cause) ? other : this).figure(cause);
        }
        return new WellState(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]);
    }
}
