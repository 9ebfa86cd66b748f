package napor.condition.diagnosis;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.diagnosis.Comparison;
import napor.calc.diagnosis.SuddenLoss;
import napor.calc.wear.Baseline;
import napor.condition.InstallationWear;
import napor.condition.StoredReadings;
import napor.condition.WellCondition;
import napor.measurements.LevelReading;
import napor.registry.WellEvent;
import org.jspecify.annotations.Nullable;

@Singleton
public class Diagnoses {
    private final StoredReadings readings;

    Diagnoses(StoredReadings readings) {
        this.readings = readings;
    }

    public Diagnosis of(WellCondition condition) {
        return of(List.of(condition)).get(0);
    }

    /** Of conditions on one day: in the order given, and in two queries. */
    public List<Diagnosis> of(List<WellCondition> conditions) {
        if (conditions.isEmpty()) {
            return List.of();
        }
        LocalDate asOf = conditions.get(0).asOf();
        List<Long> ids = conditions.stream().map(each -> each.well().id).toList();
        Map<Long, List<LevelReading>> rounds = readings.levels(ids, asOf);
        Map<Long, List<WellEvent>> regenerations = readings.regenerations(ids, asOf);
        return conditions.stream()
                .map(condition -> diagnose(
                        condition,
                        rounds.getOrDefault(condition.well().id, List.of()),
                        regenerations.getOrDefault(condition.well().id, List.of())))
                .toList();
    }

    private static Diagnosis diagnose(
            WellCondition condition, List<LevelReading> rounds, List<WellEvent> regenerations) {
        InstallationWear current = condition.current();
        return new Diagnosis(
                condition,
                current == null ? null : compare(condition, current, rounds),
                YieldHistory.of(
                        condition,
                        rounds,
                        regenerations.stream().map(event -> event.date).toList()),
                current == null
                        ? null
                        : SuddenLoss.in(current.history().consistent()).orElse(null),
                rounds);
    }

    private static @Nullable Comparison compare(
            WellCondition condition, InstallationWear current, List<LevelReading> rounds) {
        Baseline baseline = current.baseline();
        if (baseline == null) {
            return null;
        }
        Map<LocalDate, Double> staticLevels = new HashMap<>();
        current.days().forEach(day -> putKnown(staticLevels, day.day(), day.staticLevelM()));
        rounds.forEach(round -> putKnown(staticLevels, round.date, round.staticLevelM));
        current.surveys().forEach(survey -> putKnown(staticLevels, survey.date(), survey.staticLevelM()));
        return Comparison.of(new Comparison.Evidence(
                        current.installation().installedOn,
                        current.rig(),
                        baseline.curve(),
                        current.days(),
                        current.surveys(),
                        staticLevels,
                        condition.well().staticLevelM,
                        condition.well().specificYieldM3hM))
                .orElse(null);
    }

    private static void putKnown(Map<LocalDate, Double> levels, LocalDate day, @Nullable Double levelM) {
        if (levelM != null) {
            levels.put(day, levelM);
        }
    }
}
