package napor.calc.energy;

import napor.calc.Require;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Duty;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.pump.Power;
import napor.calc.pump.PumpCurve;

/**
 * The well-made installation that a real one is measured against: a new pump of the right size, run the same way.
 *
 * @param efficiencyPct of its unit, as it would run
 * @param riserVelocityMs the greatest velocity in a well-sized riser
 * @param cableLossPct the greatest loss in a well-sized cable, of the input
 */
public record Reference(double efficiencyPct, double riserVelocityMs, double cableLossPct) {
    public Reference {
        Require.between("reference.efficiency", efficiencyPct, 1, 100);
        Require.positive("reference.riserVelocity", riserVelocityMs);
        Require.between("reference.cableLoss", cableLossPct, 0, 100);
    }

    /** On a converter the pump is sized for the peak, and spends most of the day below its best efficiency. */
    public Reference runAs(Assessment real) {
        DayDemand demand = real.site().demand();
        RequiredHead required = real.required();
        if (demand == null || required == null || required.usualM(0) <= 0) {
            return this;
        }
        PumpCurve sized = PumpCurve.estimate(demand.peakM3h(), required.usualM(demand.peakM3h()));
        Duty day = new PumpedWell(
                        new PumpUnit(sized, 0, efficiencyPct, 1), real.site().drive(1), required, 0, demand)
                .usualDuty();
        double overDayPct = Power.efficiencyPct(day.flowM3h(), required.usualM(day.flowM3h()), day.inputKw());
        return new Reference(Math.max(1, Math.min(efficiencyPct, overDayPct)), riserVelocityMs, cableLossPct);
    }
}
