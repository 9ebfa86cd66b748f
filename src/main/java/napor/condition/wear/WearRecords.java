package napor.condition.wear;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.books.Ledger;
import napor.calc.books.MeterBook;
import napor.calc.logs.DaySummary;
import napor.calc.wear.RunningHours;
import napor.measurements.Survey;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.telemetry.Logs;

/** Works out the measured wear of wells from their stored readings. */
@Singleton
public class WearRecords {
    private final StoredReadings readings;
    private final Logs logs;
    private final Ledgers ledgers;
    private final Settings settings;

    WearRecords(StoredReadings readings, Logs logs, Ledgers ledgers, Settings settings) {
        this.ledgers = ledgers;
        this.logs = logs;
        this.readings = readings;
        this.settings = settings;
    }

    /** In the order given, in a fixed number of queries, and using nothing dated after {@code asOf}. */
    public List<WellWear> of(List<Well> wells, LocalDate asOf) {
        if (wells.isEmpty()) {
            return List.of();
        }
        SettingValues values = settings.current();
        List<Long> ids = wells.stream().map(well -> well.id).toList();
        Map<Long, List<Installation>> installations = readings.installations(ids, asOf);
        List<Pump> pumps = installations.values().stream()
                .flatMap(List::stream)
                .map(installation -> installation.pump)
                .toList();
        Map<Long, PumpPast> pasts = readings.pastsOf(pumps, asOf, WearSettings.rules(values));
        Map<Long, List<Survey>> surveys = readings.surveys(ids, asOf);
        var hours = readings.monthlyHours(ids, asOf);
        Map<Long, List<DaySummary>> logged = logs.leanDays(ids, null, asOf);
        Map<Long, Ledger> booked = ledgers.of(wells, asOf);
        List<WellWear> all = new ArrayList<>();
        for (Well well : wells) {
            List<Installation> own = installations.getOrDefault(well.id, List.of());
            List<Survey> ownSurveys = surveys.getOrDefault(well.id, List.of());
            List<DaySummary> days = logged.getOrDefault(well.id, List.of());
            MeterBook book = WellBooks.screen(Objects.requireNonNull(booked.get(well.id)), well, own, pasts, asOf);
            RunningHours running = new RunningHours(
                    WellBooks.written(book, hours.getOrDefault(well.id, Map.of())),
                    days,
                    Feeds.mayBeSlowed(well, book, ownSurveys, values)
                            ? Map.of()
                            : WellBooks.fromEnergy(book, own, pasts, values));
            List<InstallationWear> worn = own.stream()
                    .map(installation -> InstallationWear.of(
                            installation,
                            Objects.requireNonNull(pasts.get(installation.pump.id)),
                            surveysOf(installation, own, ownSurveys),
                            daysOf(installation, own, days),
                            running,
                            book,
                            asOf,
                            values))
                    .toList();
            List<LocalDate> strays = ownSurveys.stream()
                    .filter(survey -> survey.installationAmong(own).isEmpty())
                    .map(survey -> survey.date)
                    .toList();
            all.add(new WellWear(well, asOf, values, worn, running, days, book, strays));
        }
        return all;
    }

    private static List<Survey> surveysOf(Installation installation, List<Installation> all, List<Survey> surveys) {
        return surveys.stream()
                .filter(survey -> survey.belongsTo(installation, all))
                .toList();
    }

    /** The day of a swap holds samples of both pumps, so it is neither's. */
    private static List<DaySummary> daysOf(Installation installation, List<Installation> all, List<DaySummary> days) {
        List<Installation> others =
                all.stream().filter(other -> !other.equals(installation)).toList();
        List<LocalDate> swaps = others.stream()
                .flatMap(other -> other.removedOn == null
                        ? List.of(other.installedOn).stream()
                        : List.of(other.installedOn, other.removedOn).stream())
                .toList();
        return days.stream()
                .filter(day -> installation.covers(day.day()) && !swaps.contains(day.day()))
                .toList();
    }
}
