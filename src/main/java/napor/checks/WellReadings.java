package napor.checks;

import java.time.LocalDate;
import java.util.List;
import napor.calc.logs.DaySummary;
import napor.condition.WellCondition;
import napor.measurements.ElectricalReading;
import napor.measurements.WaterAnalysis;
import napor.settings.Setting;

/** What the checks read of a well beyond its state, up to the day of the condition and newest first. */
record WellReadings(WellCondition condition, List<WaterAnalysis> analyses, List<ElectricalReading> electrical) {
    /** Readings of the motor that is in the well now. */
    List<ElectricalReading> electricalOfPump() {
        return electrical.stream().filter(condition.wear()::isOfCurrent).toList();
    }

    /** The last four weeks that have a log of the present pump, oldest first. */
    List<DaySummary> recentLog() {
        return condition.state().records().recentLog().stream()
                .filter(condition.wear()::isOfCurrent)
                .toList();
    }

    double setting(Setting.Figure setting) {
        return condition.settings().of(setting);
    }

    LocalDate dayAhead() {
        return condition.asOf().plusMonths(Math.round(setting(CheckSettings.MONTHS_AHEAD)));
    }
}
