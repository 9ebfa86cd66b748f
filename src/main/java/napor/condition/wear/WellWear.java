package napor.condition.wear;

import java.time.LocalDate;
import java.util.List;
import napor.calc.books.BookEnergy;
import napor.calc.books.BookVolume;
import napor.calc.books.MeterBook;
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
        MeterBook book,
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

    /** From when the book is of the last pump. A date that was only assumed cuts nothing off. */
    public LocalDate bookedSince() {
        InstallationWear pump = latest();
        return pump == null
                        || (pump.installation().installedOnAssumed
                                && installations.size() == 1
                                && pump.since().equals(pump.installation().installedOn))
                ? LocalDate.MIN
                : pump.since();
    }

    /** The present pump's kWh/m³ by the book; null if the book gives none. */
    public @Nullable BookEnergy bookEnergy() {
        return current() == null && !installations.isEmpty()
                ? null
                : BookEnergy.latest(book, bookedSince(), asOf).orElse(null);
    }

    public @Nullable BookVolume bookVolume() {
        return BookVolume.of(book).orElse(null);
    }

    /** Whether a converter holds a pressure: by the pump's own signs, or with no pump on record by the card and the book. */
    public boolean holdsPressure(@Nullable InstallationWear pump) {
        return pump != null ? pump.rig().converter().holdsPressure() : Feeds.holdsPressure(well, book);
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
