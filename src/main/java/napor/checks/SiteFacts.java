package napor.checks;

import java.util.Objects;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.diagnosis.YieldReading;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.wear.Use;
import napor.condition.WellCondition;
import napor.condition.state.WaterLevels;
import napor.energy.EnergySettings;
import napor.measurements.WaterAnalysis;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** The facts of a well that stay when its pump is changed: the borehole, its main, its water, and the limits. */
record SiteFacts(
        @Nullable Fact<Double> staticLevelM,
        @Nullable Fact<Double> specificYieldM3hM,
        @Nullable Fact<Double> casingDiameterMm,
        @Nullable Fact<Double> altitudeM,
        @Nullable Fact<Double> permittedDrawdownM,
        @Nullable Fact<Double> hoursPerYear,
        RisingMain main,
        WaterQuality water,
        CheckLimits limits,
        SandPlug plug) {
    static final Message WELL = Message.of("origin.well");
    static final Message SETTINGS = Message.of("origin.settings");

    record RisingMain(
            @Nullable Fact<Double> mainLengthM,
            @Nullable Fact<Double> mainDiameterMm,
            @Nullable Fact<PipeMaterial> mainMaterial,
            @Nullable Fact<Double> pressureClassMpa,
            @Nullable Fact<Double> surgeTankL) {}

    /** Each from the newest analysis that has it. */
    record WaterQuality(
            @Nullable Fact<Double> sandMgL,
            @Nullable Fact<Double> chlorideMgL,
            @Nullable Fact<Double> waterTemperatureC,
            @Nullable Fact<Double> ph) {}

    record CheckLimits(
            Fact<Double> leastCoverM,
            Fact<Double> voltageDropPct,
            Fact<Double> imbalanceLimitPct,
            Fact<Double> sandLimitMgL,
            Fact<Double> tariffPerKwh) {}

    /** A hydro-elevator hangs at the bottom of a well whose own pump is out, so the level is the static one. */
    record SandPlug(
            @Nullable Fact<Double> waterLevelM,
            @Nullable Fact<Double> requiredLiftM,
            @Nullable Fact<Double> filterDiameterMm,
            @Nullable Fact<Double> supplyLengthM,
            @Nullable Fact<Double> washLengthM,
            @Nullable Fact<Double> deliveryLengthM,
            @Nullable Fact<Double> plugThicknessM) {
        /** How far the paper's example runs its pipes past the bottom and its lift past the level. */
        private static final double SPARE_M = 1;

        static SandPlug of(Well well, @Nullable Fact<Double> levelM, WaterLevels.@Nullable Level sounded) {
            Double depthM = well.depthM;
            return new SandPlug(
                    levelM,
                    past(levelM == null ? null : levelM.value(), SPARE_M),
                    Fact.number(well.casingDiameterMm, WELL),
                    past(depthM, 2 * SPARE_M),
                    past(depthM, SPARE_M),
                    past(depthM, SPARE_M),
                    depthM == null || sounded == null || sounded.depthM() >= depthM
                            ? null
                            : Fact.number(depthM - sounded.depthM(), sounded.origin()));
        }

        private static @Nullable Fact<Double> past(@Nullable Double depthM, double byM) {
            return depthM == null ? null : Fact.number(depthM + byM, Message.of("origin.suggested"));
        }
    }

    static SiteFacts of(WellReadings readings) {
        WellCondition condition = readings.condition();
        Well well = condition.well();
        WaterLevels levels = condition.state().levels();
        WaterLevels.Level resting = levels.resting();
        Fact<Double> staticLevelM = resting == null ? null : Fact.derived(resting.depthM(), resting.origin());
        YieldReading yieldRead = condition.state().yields().present();
        Use use = condition.use();
        return new SiteFacts(
                staticLevelM,
                Fact.derived(
                        condition.state().yields().yieldM3hM(),
                        yieldRead == null ? WELL : Message.of("origin.round", yieldRead.date())),
                Fact.number(well.casingDiameterMm, WELL),
                Fact.number(well.groundElevationM, WELL),
                Fact.number(well.permittedDrawdownM, WELL),
                use.known() && use.hoursPerYear() >= 1
                        ? new Fact<>(Math.rint(use.hoursPerYear()), Message.of("origin.use"))
                        : null,
                new RisingMain(
                        Fact.number(well.mainLengthM, WELL),
                        Fact.number(well.mainDiameterMm, WELL),
                        Fact.of(well.mainMaterial, WELL),
                        Fact.number(well.pressureClassMpa, WELL),
                        Fact.number(well.surgeTankL, WELL)),
                new WaterQuality(
                        analysed(readings, analysis -> analysis.sandMgL),
                        analysed(readings, analysis -> analysis.chlorideMgL),
                        analysed(readings, analysis -> analysis.temperatureC),
                        analysed(readings, analysis -> analysis.ph)),
                new CheckLimits(
                        new Fact<>(readings.setting(CheckSettings.COVER), SETTINGS),
                        new Fact<>(readings.setting(CheckSettings.VOLTAGE_DROP), SETTINGS),
                        new Fact<>(readings.setting(CheckSettings.IMBALANCE), SETTINGS),
                        new Fact<>(readings.setting(CheckSettings.SAND), SETTINGS),
                        new Fact<>(
                                readings.setting(EnergySettings.PRICE),
                                condition.settings().isSet(EnergySettings.PRICE)
                                        ? SETTINGS
                                        : Message.of("origin.typicalTariff"))),
                SandPlug.of(well, staticLevelM, levels.sounded()));
    }

    /** Without the ground's elevation, elevations are counted from the wellhead. */
    Fact<Double> elevationOf(double depthM, Message origin) {
        return altitudeM == null
                ? new Fact<>(Fact.rounded(-depthM), Message.of("origin.fromWellhead"))
                : new Fact<>(Fact.rounded(altitudeM.value() - depthM), origin);
    }

    private static @Nullable Fact<Double> analysed(
            WellReadings readings, Function<WaterAnalysis, @Nullable Double> figure) {
        return readings.analyses().stream()
                .map(analysis -> Fact.number(figure.apply(analysis), Message.of("origin.analysis", analysis.date)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
