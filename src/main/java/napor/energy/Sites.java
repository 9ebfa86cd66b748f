package napor.energy;

import java.util.Objects;
import napor.calc.electrical.Conductor;
import napor.calc.electrical.Wiring;
import napor.calc.energy.Accuracy;
import napor.calc.energy.MakersRange;
import napor.calc.energy.Site;
import napor.calc.hydraulics.Geometry;
import napor.calc.pump.Power;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.condition.InstallationWear;
import napor.registry.Installation;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** A stored well and installation, as the assessment takes them. */
final class Sites {
    private static final double MAINS_HZ = 50;
    private static final double USUAL_VOLTAGE_V = 400;
    private static final double USUAL_POWER_FACTOR = 0.82;

    private Sites() {}

    static Site of(Well well, @Nullable InstallationWear pump, Accuracy accuracy) {
        if (pump == null) {
            Geometry unknown = Geometry.of(null, null, null, null, null, null, null);
            return new Site(
                    unknown,
                    null,
                    MakersRange.UNKNOWN,
                    MAINS_HZ,
                    0,
                    well.staticLevelM,
                    well.specificYieldM3hM,
                    null,
                    accuracy);
        }
        Baseline baseline = pump.baseline();
        Measurement last = pump.history().last();
        return new Site(
                pump.rig().geometry(),
                baseline == null ? null : baseline.curve(),
                Catalogue.rangeOf(pump.installation().pump.model),
                pump.rig().ratedFrequencyHz(),
                last == null ? 0 : last.headLossM(),
                well.staticLevelM,
                well.specificYieldM3hM,
                cableLossPerKw2(pump.installation()),
                accuracy);
    }

    /** The loss at an input of one kilowatt; it grows as the square of the input. */
    private static @Nullable Double cableLossPerKw2(Installation installation) {
        if (installation.cableLengthM == null || installation.cableSectionMm2 == null) {
            return null;
        }
        double voltageV = Objects.requireNonNullElse(installation.pump.motorVoltageV, USUAL_VOLTAGE_V);
        double currentA = 1 / Power.inputKw(voltageV, 1, USUAL_POWER_FACTOR);
        Wiring wiring = installation.startingMethod == Installation.StartingMethod.STAR_DELTA
                ? Wiring.STAR_DELTA
                : Wiring.THREE_CORE;
        Conductor metal = Objects.requireNonNullElse(installation.cableConductor, Conductor.COPPER);
        return wiring.lossKw(
                currentA, installation.cableLengthM, installation.cableSectionMm2, metal.resistivityOhmMm2M());
    }
}
