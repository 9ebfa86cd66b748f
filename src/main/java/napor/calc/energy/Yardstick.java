package napor.calc.energy;

import napor.calc.Require;
import napor.calc.pump.WorkingZone;

/**
 * The well-made installation that a real one is measured against.
 *
 * @param efficiencyPct the best unit efficiency on offer for this flow
 * @param riserVelocityMs the greatest velocity in a well-sized riser
 * @param cableLossPct the greatest loss in a well-sized cable, of the input
 */
public record Yardstick(WorkingZone zone, double efficiencyPct, double riserVelocityMs, double cableLossPct) {
    public Yardstick {
        Require.between("yardstick.efficiency", efficiencyPct, 1, 100);
        Require.positive("yardstick.riserVelocity", riserVelocityMs);
        Require.between("yardstick.cableLoss", cableLossPct, 0, 100);
    }
}
