package napor.checks;

import napor.calc.Message;
import napor.calc.electrical.Conductor;
import napor.calc.electrical.Wiring;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.supply.WaterHammer;
import napor.condition.wear.InstallationWear;
import napor.registry.Installation;
import org.jspecify.annotations.Nullable;

/** How a pump is hung and fed. A candidate is checked at the same depth and on the same cable. */
record SettingFacts(
        @Nullable Fact<Double> inletDepthM,
        Fact<Double> riserLengthM,
        @Nullable Fact<Double> riserDiameterMm,
        Fact<PipeMaterial> riserMaterial,
        @Nullable Fact<Double> shroudDiameterMm,
        @Nullable Fact<Double> cableLengthM,
        @Nullable Fact<Double> installedSectionMm2,
        @Nullable Fact<Conductor> conductor,
        @Nullable Fact<Boolean> frequencyConverter,
        @Nullable Fact<Wiring> wiring,
        @Nullable Fact<WaterHammer.Stopping> stopping,
        @Nullable Fact<Boolean> belowFilter,
        Fact<Double> requiredVelocityMs) {
    static final Message INSTALLATION = Message.of("origin.installation");

    static SettingFacts of(InstallationWear pump, WellReadings readings) {
        Installation installation = pump.installation();
        Double filterBottomM = readings.condition().well().filterBottomM;
        boolean converter = pump.rig().converter().fitted();
        Installation.StartingMethod method =
                converter ? Installation.StartingMethod.FREQUENCY_CONVERTER : installation.startingMethod;
        double riserM = Fact.rounded(installation.riserLengthM);
        return new SettingFacts(
                installation.riserLengthAssumed ? null : new Fact<>(riserM, Message.of("origin.riser")),
                new Fact<>(riserM, installation.riserLengthAssumed ? PumpFacts.ASSUMED : INSTALLATION),
                Fact.number(
                        installation.riserDiameterMm,
                        installation.riserDiameterAssumed ? PumpFacts.ASSUMED : INSTALLATION),
                installation.riserMaterial == null
                        ? new Fact<>(PipeMaterial.USED_STEEL, PumpFacts.ASSUMED)
                        : new Fact<>(installation.riserMaterial, INSTALLATION),
                Fact.number(installation.shroudDiameterMm, INSTALLATION),
                Fact.number(installation.cableLengthM, INSTALLATION),
                Fact.number(installation.cableSectionMm2, INSTALLATION),
                Fact.of(installation.cableConductor, INSTALLATION),
                Fact.flag(converter, INSTALLATION),
                method == Installation.StartingMethod.STAR_DELTA ? new Fact<>(Wiring.STAR_DELTA, INSTALLATION) : null,
                method == null ? null : new Fact<>(stopping(method), INSTALLATION),
                Fact.flag(filterBottomM != null && riserM >= filterBottomM, SiteFacts.WELL),
                new Fact<>(
                        readings.setting(converter ? CheckSettings.CONVERTER_COOLING : CheckSettings.COOLING),
                        SiteFacts.SETTINGS));
    }

    private static WaterHammer.Stopping stopping(Installation.StartingMethod method) {
        return switch (method) {
            case FREQUENCY_CONVERTER -> WaterHammer.Stopping.FREQUENCY_CONVERTER;
            case SOFT_STARTER -> WaterHammer.Stopping.SOFT_STARTER;
            case DIRECT, STAR_DELTA, AUTOTRANSFORMER -> WaterHammer.Stopping.SUDDEN;
        };
    }
}
