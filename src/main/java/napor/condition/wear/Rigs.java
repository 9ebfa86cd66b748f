package napor.condition.wear;

import java.util.List;
import napor.calc.books.MeterBook;
import napor.calc.hydraulics.Airline;
import napor.calc.hydraulics.Geometry;
import napor.calc.wear.Converter;
import napor.calc.wear.Reading;
import napor.calc.wear.Rig;
import napor.calc.wear.Step;
import napor.calc.wear.Use;
import napor.measurements.Survey;
import napor.registry.Installation;
import napor.settings.SettingValues;

/** Stored installations and surveys, as the formulas take them. */
public final class Rigs {
    private Rigs() {}

    /** With a converter only if the cards name one. */
    public static Rig of(Installation installation, SettingValues settings) {
        return of(
                installation,
                Feeds.converterOf(installation, List.of(), List.of(), Use.ROUND_THE_CLOCK, MeterBook.NONE, settings),
                settings);
    }

    static Rig of(Installation installation, Converter converter, SettingValues settings) {
        return new Rig(
                geometryOf(installation),
                installation.airlineLengthM == null ? null : new Airline(installation.airlineLengthM),
                installation.pump.ratedMotorKw(),
                installation.pump.ratedMotorEfficiencyPct(),
                settings.of(WearSettings.RATED_FREQUENCY),
                WearSettings.rules(settings).plausibility(),
                converter);
    }

    public static Geometry geometryOf(Installation installation) {
        Geometry geometry = Geometry.of(
                installation.riserLengthM,
                installation.riserDiameterMm,
                installation.riserMaterial,
                installation.riserResistanceS2m6,
                installation.gaugeHeightM,
                installation.outletDiameterMm,
                installation.localLossCoefficient);
        return installation.meterLossM == null || installation.meterLossFlowM3h == null
                ? geometry
                : geometry.afterMeter(installation.meterLossM, installation.meterLossFlowM3h);
    }

    public static List<Step> steps(Survey survey, Rig rig) {
        return survey.steps.stream()
                .map(step -> new Reading(
                        step.flowM3h,
                        step.pressureMpa,
                        step.outletPressureMpa,
                        step.dynamicLevelM,
                        step.airlinePressureMpa,
                        step.frequencyHz,
                        step.power(),
                        survey.currentSide))
                .map(rig::step)
                .toList();
    }
}
