package napor.checks;

import java.time.LocalDate;
import java.util.List;
import napor.calc.logs.DaySummary;
import napor.condition.WellCondition;
import napor.measurements.ElectricalReading;
import napor.measurements.LevelReading;
import napor.measurements.WaterAnalysis;
import napor.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What the checks read of a well beyond its wear, up to the day of the condition and newest first.
 *
 * @param recentLog the last four weeks that have a log of the present pump
 */
record WellReadings(
        WellCondition condition,
        List<WaterAnalysis> analyses,
        List<ElectricalReading> electrical,
        List<LevelReading> levels,
        List<DaySummary> recentLog) {

    /** Readings of the motor that is in the well now. */
    List<ElectricalReading> electricalOfPump() {
        return electrical.stream().filter(condition.wear()::isOfCurrent).toList();
    }

    double setting(Setting.Figure setting) {
        return condition.settings().of(setting);
    }

    LocalDate dayAhead() {
        return condition.asOf().plusMonths(Math.round(setting(CheckSettings.MONTHS_AHEAD)));
    }

    @Nullable
    LevelReading lastSounding() {
        return levels.stream()
                .filter(each -> each.soundedDepthM != null)
                .findFirst()
                .orElse(null);
    }
}
