package napor.condition.wear;

import java.time.LocalDate;
import java.util.List;
import napor.calc.logs.DaySummary;
import napor.calc.wear.RunningHours;
import napor.measurements.PumpReading;
import napor.registry.Installation;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * What was measured in a well up to a day, pump by pump, oldest first.
 *
 * @param days the well's whole log
 * @param straySurveys the days of surveys made when no pump is recorded in the well
 */
public record WellWear(
        Well well,
        LocalDate asOf,
        SettingValues settings,
        List<InstallationWear> installations,
        RunningHours running,
        List<DaySummary> days,
        List<LocalDate> straySurveys) {

    /** The last pump that the well had, even if it has been taken out. */
    public @Nullable InstallationWear latest() {
        return installations.isEmpty() ? null : installations.get(installations.size() - 1);
    }

    /** The pump in the well on the day. */
    public @Nullable InstallationWear current() {
        InstallationWear latest = latest();
        return latest != null && latest.installation().covers(asOf) ? latest : null;
    }

    /** Whether the reading is of the pump that is in the well on the day. */
    public boolean isOfCurrent(PumpReading reading) {
        InstallationWear current = current();
        return current != null && reading.belongsTo(current.installation(), placed());
    }

    /** Whether a day's log is all of that pump. */
    public boolean isOfCurrent(DaySummary logged) {
        InstallationWear current = current();
        return current != null
                && current.installation().covers(logged.day())
                && !Installation.isDayOfChange(placed(), logged.day());
    }

    private List<Installation> placed() {
        return installations.stream().map(InstallationWear::installation).toList();
    }
}
