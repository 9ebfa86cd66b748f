package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.forecast.SandClass;
import napor.calc.forecast.Track;
import napor.calc.forecast.Traits;
import napor.calc.forecast.Traits.Trait;
import napor.calc.wear.Baseline;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearRecords;
import napor.condition.wear.WellWear;
import napor.database.IdSet;
import napor.measurements.WaterAnalysis;
import napor.registry.Installation;
import napor.registry.Provenance;
import napor.registry.Well;
import napor.registry.WellEvent;

/** Works out, from the readings, the history of each pump that wells have had. */
@Singleton
class InstallationHistories {
    static final String NEW = "NEW";
    static final String REPAIRED = "REPAIRED";

    private final WearRecords records;

    InstallationHistories(WearRecords records) {
        this.records = records;
    }

    static boolean isSimulated(Installation installation) {
        return installation.well.intake.provenance == Provenance.SIMULATED
                || installation.pump.provenance == Provenance.SIMULATED;
    }

    /** In a fixed number of queries. */
    List<InstallationHistory> of(List<Well> wells, LocalDate asOf) {
        List<Long> ids = wells.stream().map(well -> well.id).toList();
        Map<Long, List<WellEvent>> failures = WellEvent.<WellEvent>list(
                        "holds(?1, well.id) and kind = ?2 and date <= ?3",
                        IdSet.of(ids),
                        WellEvent.EventKind.FAILURE,
                        asOf)
                .stream()
                .collect(Collectors.groupingBy(event -> event.well.id));
        Map<Long, List<WaterAnalysis>> analyses = WaterAnalysis.<WaterAnalysis>list(
                        "holds(?1, well.id) and sandMgL is not null and date <= ?2 order by date", IdSet.of(ids), asOf)
                .stream()
                .collect(Collectors.groupingBy(analysis -> analysis.well.id));
        List<InstallationHistory> histories = new ArrayList<>();
        for (WellWear well : records.of(wells, asOf)) {
            List<WellEvent> unclaimed = new ArrayList<>(failures.getOrDefault(well.well().id, List.of()));
            // Oldest first, so that a failure on the day of a swap is the old pump's.
            for (InstallationWear wear : well.installations()) {
                int before = unclaimed.size();
                unclaimed.removeIf(failure -> befell(failure, wear.installation()));
                Traits traits = withSand(traits(wear), wear, analyses.getOrDefault(well.well().id, List.of()));
                histories.add(history(wear, traits, before - unclaimed.size()));
            }
        }
        return histories;
    }

    private static boolean befell(WellEvent failure, Installation installation) {
        return !failure.date.isBefore(installation.installedOn)
                && (installation.removedOn == null || !failure.date.isAfter(installation.removedOn))
                && (failure.pump == null || failure.pump.id.equals(installation.pump.id));
    }

    /** By the mean of the analyses made while the pump was in the well; else by the last one before. */
    private static Traits withSand(Traits traits, InstallationWear wear, List<WaterAnalysis> analyses) {
        LocalDate start = wear.installation().installedOn;
        LocalDate end = Objects.requireNonNullElse(wear.removedOn(), LocalDate.MAX);
        List<WaterAnalysis> known = analyses.stream()
                .filter(analysis -> !analysis.date.isAfter(end))
                .toList();
        if (known.isEmpty()) {
            return traits;
        }
        List<WaterAnalysis> during = known.stream()
                .filter(analysis -> !analysis.date.isBefore(start))
                .toList();
        double sandMgL = (during.isEmpty() ? known.subList(known.size() - 1, known.size()) : during)
                .stream().collect(Collectors.averagingDouble(analysis -> Objects.requireNonNull(analysis.sandMgL)));
        return traits.with(Trait.SAND, SandClass.of(sandMgL).name());
    }

    private static InstallationHistory history(InstallationWear wear, Traits traits, int failures) {
        Installation installation = wear.installation();
        Well well = installation.well;
        InstallationHistory.Place place = new InstallationHistory.Place(
                well.intake.id,
                well.id,
                installation.pump.id,
                well.label(),
                installation.pump.number,
                isSimulated(installation));
        Baseline baseline = wear.baseline();
        return baseline == null || wear.history().last() == null
                ? new InstallationHistory(installation.id, place, traits, wear.hours(), failures, null, null)
                : new InstallationHistory(
                        installation.id,
                        place,
                        traits,
                        wear.hours(),
                        failures,
                        baseline.source(),
                        Track.of(installation.id, traits, baseline, wear.history()));
    }

    static Traits traits(InstallationWear wear) {
        Installation installation = wear.installation();
        Traits traits = Traits.NONE
                .with(Trait.MODEL, installation.pump.model.name)
                .with(Trait.REPAIR, wear.repaired() ? REPAIRED : NEW)
                .with(Trait.INTAKE, installation.well.intake.name);
        String material = installation.pump.model.impellerMaterial;
        return material == null
                ? traits
                : traits.with(Trait.IMPELLER, material.strip().toLowerCase(Locale.ROOT));
    }
}
