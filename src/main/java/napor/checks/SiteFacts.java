package napor.checks;

import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.Wiring;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.jetpump.JetPump;
import napor.calc.suction.SuctionLevel;
import napor.calc.supply.WaterHammer;
import napor.calc.wear.Use;
import napor.condition.InstallationWear;
import napor.energy.EnergySettings;
import napor.measurements.LevelReading;
import napor.measurements.WaterAnalysis;
import napor.registry.Installation;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** The facts of a well that stay when its pump is changed: the borehole, its water, its pipes and cable, and the limits. */
final class SiteFacts {
    static final Message WELL = Message.of("origin.well");
    static final Message INSTALLATION = Message.of("origin.installation");
    static final Message SETTINGS = Message.of("origin.settings");

    /** How far the paper's example runs its pipes past the bottom and its lift past the level. */
    private static final double SPARE_M = 1;

    private final WellReadings readings;
    private final Well well;
    private final Facts facts = new Facts();

    private SiteFacts(WellReadings readings) {
        this.readings = readings;
        this.well = readings.condition().well();
    }

    static Facts of(WellReadings readings, List<Observation> seen) {
        SiteFacts site = new SiteFacts(readings);
        seen.forEach(each -> site.facts.put("staticLevelM", each.staticLevelM(), each.origin()));
        site.borehole();
        site.water();
        site.limits();
        site.plug();
        InstallationWear current = readings.condition().current();
        if (current != null) {
            site.installation(current.installation());
        }
        return site.facts;
    }

    private void borehole() {
        facts.put("staticLevelM", well.staticLevelM, WELL)
                .put("casingDiameterMm", well.casingDiameterMm, WELL)
                .put("altitudeM", well.groundElevationM, WELL)
                .put("specificYieldM3hM", well.specificYieldM3hM, WELL)
                .put("permittedDrawdownM", well.permittedDrawdownM, WELL)
                .put("mainLengthM", well.mainLengthM, WELL)
                .put("mainDiameterMm", well.mainDiameterMm, WELL)
                .put("mainMaterial", well.mainMaterial, WELL)
                .put("pressureClassMpa", well.pressureClassMpa, WELL)
                .put("surgeTankL", well.surgeTankL, WELL);
        Use use = readings.condition().use();
        facts.put(
                "hoursPerYear",
                use.known() && use.hoursPerYear() >= 1 ? (Double) Math.rint(use.hoursPerYear()) : null,
                Message.of("origin.use"));
    }

    private void water() {
        for (WaterAnalysis analysis : readings.analyses()) {
            Message origin = Message.of("origin.analysis", analysis.date);
            facts.put("sandMgL", analysis.sandMgL, origin)
                    .put("chlorideMgL", analysis.chlorideMgL, origin)
                    .put("waterTemperatureC", analysis.temperatureC, origin)
                    .put("ph", analysis.ph, origin);
        }
    }

    private void limits() {
        facts.put("leastCoverM", readings.setting(CheckSettings.COVER), SETTINGS)
                .put("voltageDropPct", readings.setting(CheckSettings.VOLTAGE_DROP), SETTINGS)
                .put("imbalanceLimitPct", readings.setting(CheckSettings.IMBALANCE), SETTINGS)
                .put("sandLimitMgL", readings.setting(CheckSettings.SAND), SETTINGS)
                .put(
                        "tariffPerKwh",
                        readings.setting(EnergySettings.PRICE),
                        readings.condition().settings().isSet(EnergySettings.PRICE)
                                ? SETTINGS
                                : Message.of("origin.typicalTariff"));
    }

    private void installation(Installation installation) {
        Installation.StartingMethod method = installation.startingMethod;
        boolean converter = method == Installation.StartingMethod.FREQUENCY_CONVERTER;
        facts.put("inletDepthM", installation.riserLengthM, Message.of("origin.riser"))
                .put("riserLengthM", installation.riserLengthM, INSTALLATION)
                .put("riserDiameterMm", installation.riserDiameterMm, INSTALLATION)
                .put(
                        "riserMaterial",
                        Objects.requireNonNullElse(installation.riserMaterial, PipeMaterial.USED_STEEL),
                        installation.riserMaterial == null ? PumpFacts.ASSUMED : INSTALLATION)
                .put("shroudDiameterMm", installation.shroudDiameterMm, INSTALLATION)
                .put("cableLengthM", installation.cableLengthM, INSTALLATION)
                .put(CableSizing.class, "lengthM", installation.cableLengthM, INSTALLATION)
                .put("installedSectionMm2", installation.cableSectionMm2, INSTALLATION)
                .put("conductor", installation.cableConductor, INSTALLATION)
                .flag("frequencyConverter", converter, INSTALLATION)
                .put(
                        "wiring",
                        method == Installation.StartingMethod.STAR_DELTA ? Wiring.STAR_DELTA : null,
                        INSTALLATION)
                .put("stopping", stopping(method), INSTALLATION)
                .flag(
                        "belowFilter",
                        well.filterBottomM != null && installation.riserLengthM >= well.filterBottomM,
                        WELL)
                .put(
                        "requiredVelocityMs",
                        readings.setting(converter ? CheckSettings.CONVERTER_COOLING : CheckSettings.COOLING),
                        SETTINGS)
                .put(
                        SuctionLevel.class,
                        "impellerElevationM",
                        Objects.requireNonNullElse(well.groundElevationM, 0.0) - installation.riserLengthM,
                        elevations(well));
    }

    /** A hydro-elevator hangs at the bottom of a well whose own pump is out, so the level is the static one. */
    private void plug() {
        Message suggested = Message.of("origin.suggested");
        Facts.Fact level = facts.get("staticLevelM");
        if (level != null) {
            facts.put(JetPump.class, "waterLevelM", level.value(), level.origin())
                    .put("requiredLiftM", (Double) level.value() + SPARE_M, suggested);
        }
        facts.put("filterDiameterMm", well.casingDiameterMm, WELL);
        Double depth = well.depthM;
        LevelReading sounding = readings.lastSounding();
        if (depth != null) {
            facts.put("supplyLengthM", depth + 2 * SPARE_M, suggested)
                    .put("washLengthM", depth + SPARE_M, suggested)
                    .put("deliveryLengthM", depth + SPARE_M, suggested);
            if (sounding != null && sounding.soundedDepthM != null && sounding.soundedDepthM < depth) {
                facts.put("plugThicknessM", depth - sounding.soundedDepthM, Message.of("origin.round", sounding.date));
            }
        }
    }

    /** Without the ground's elevation, elevations are counted from the wellhead. */
    static Message elevations(Well well) {
        return well.groundElevationM == null ? Message.of("origin.fromWellhead") : WELL;
    }

    private static WaterHammer.@Nullable Stopping stopping(Installation.@Nullable StartingMethod method) {
        return method == null
                ? null
                : switch (method) {
                    case FREQUENCY_CONVERTER -> WaterHammer.Stopping.FREQUENCY_CONVERTER;
                    case SOFT_STARTER -> WaterHammer.Stopping.SOFT_STARTER;
                    case DIRECT, STAR_DELTA, AUTOTRANSFORMER -> WaterHammer.Stopping.SUDDEN;
                };
    }
}
