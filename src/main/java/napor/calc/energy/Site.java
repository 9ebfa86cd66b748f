package napor.calc.energy;

import napor.calc.duty.DayDemand;
import napor.calc.duty.Drive;
import napor.calc.duty.MakersRange;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.hydraulics.Geometry;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.WorkingZone;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a well and its pump, apart from the readings being assessed. It fills in what they lack.
 *
 * @param pump with its last measured wear and power; null if nothing tells its curve
 * @param curveErrorShare by how much the pump, when new, may have been off its baseline
 * @param powerKnown whether the pump's power comes from a curve or from a reading, and not from usual figures alone
 * @param converterEfficiencyPct null with no frequency converter
 * @param demand null unless a converter holds a pressure
 * @param cleanYieldM3hM what the well gives when clean
 * @param network null where a wellhead gauge above it would not show throttling
 * @param cableLossPerKw2 the cable's loss in kW for each kW² of input; null if the cable is not on record
 */
public record Site(
        Geometry geometry,
        @Nullable PumpUnit pump,
        double curveErrorShare,
        boolean powerKnown,
        WorkingZone zone,
        MakersRange makersRange,
        double ratedHz,
        @Nullable Double converterEfficiencyPct,
        @Nullable DayDemand demand,
        @Nullable Double staticLevelM,
        @Nullable Double specificYieldM3hM,
        @Nullable Double cleanYieldM3hM,
        @Nullable NetworkPressure network,
        @Nullable Double cableLossPerKw2,
        Accuracy accuracy) {

    public @Nullable PumpCurve baseline() {
        return pump == null ? null : pump.baseline();
    }

    public double knownHeadLossM() {
        return pump == null ? 0 : pump.headLossM();
    }

    Drive drive(double speedRatio) {
        return new Drive(speedRatio, converterEfficiencyPct);
    }
}
