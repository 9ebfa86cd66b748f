package napor.calc.energy;

import napor.calc.hydraulics.Geometry;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/**
 * What is on record of a well and its pump, apart from the readings being assessed.
 *
 * @param baseline the pump's curve when sound, at rated speed
 * @param knownHeadLossM the last measured wear; used only where the readings hold no pressure
 * @param staticLevelM the well's recorded static level
 * @param specificYieldM3hM the well's recorded specific yield: what it gives when clean
 * @param cableLossPerKw2 the cable's loss in kW for each kW² of input; null if the cable is not on record
 */
public record Site(
        Geometry geometry,
        @Nullable PumpCurve baseline,
        MakersRange makersRange,
        double ratedHz,
        double knownHeadLossM,
        @Nullable Double staticLevelM,
        @Nullable Double specificYieldM3hM,
        @Nullable Double cableLossPerKw2,
        Accuracy accuracy) {}
