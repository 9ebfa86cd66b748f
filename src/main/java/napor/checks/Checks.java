package napor.checks;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.calc.wear.Reason;
import napor.condition.Findings;
import napor.condition.WellCondition;
import napor.measurements.ElectricalReading;
import napor.measurements.LevelReading;
import napor.measurements.WaterAnalysis;
import napor.registry.Well;
import napor.telemetry.Logs;

/** Reads what the checks need, and brings those that fail to the verdicts. */
@Singleton
public class Checks implements Findings {
    private static final int RECENT_DAYS = 28;

    private final EntityManager entities;
    private final Logs logs;

    Checks(EntityManager entities, Logs logs) {
        this.entities = entities;
        this.logs = logs;
    }

    public WellChecks ofWell(WellCondition well) {
        return Objects.requireNonNull(ofWells(List.of(well)).get(well.well().id));
    }

    /** By well id, in a fixed number of queries. All the conditions are of one day. */
    public Map<Long, WellChecks> ofWells(List<WellCondition> wells) {
        if (wells.isEmpty()) {
            return Map.of();
        }
        List<Long> ids = wells.stream().map(each -> each.well().id).toList();
        LocalDate asOf = wells.get(0).asOf();
        Map<Long, List<WaterAnalysis>> analyses = newestFirst(WaterAnalysis.class, ids, asOf, each -> each.well);
        Map<Long, List<ElectricalReading>> electrical =
                newestFirst(ElectricalReading.class, ids, asOf, each -> each.well);
        Map<Long, List<LevelReading>> levels = newestFirst(LevelReading.class, ids, asOf, each -> each.well);
        Map<Long, List<DaySummary>> logged = logs.lastDays(ids, asOf, RECENT_DAYS);
        Map<Long, WellChecks> checks = new HashMap<>();
        for (WellCondition condition : wells) {
            Long id = condition.well().id;
            List<DaySummary> recent = logged.getOrDefault(id, List.of()).stream()
                    .filter(condition.wear()::isOfCurrent)
                    .toList();
            WellReadings readings = new WellReadings(
                    condition,
                    analyses.getOrDefault(id, List.of()),
                    electrical.getOrDefault(id, List.of()),
                    levels.getOrDefault(id, List.of()),
                    recent);
            checks.put(id, new WellChecks(readings));
        }
        return checks;
    }

    /** A failed check is not wear, so it leaves the verdict as it is. */
    @Override
    public Map<Long, List<Reason>> of(List<WellCondition> wells) {
        Map<Long, List<Reason>> reasons = new HashMap<>();
        ofWells(wells)
                .forEach((id, checks) -> reasons.put(
                        id,
                        checks.all().stream()
                                .filter(Check::failed)
                                .map(check -> Reason.remark(Message.of(
                                        "check.failed",
                                        check.kind(),
                                        check.gist(),
                                        check.kind().remedy())))
                                .toList()));
        return reasons;
    }

    private <E> Map<Long, List<E>> newestFirst(
            Class<E> type, List<Long> wellIds, LocalDate asOf, Function<E, Well> well) {
        return entities
                .createQuery(
                        "from " + type.getSimpleName()
                                + " r where r.well.id in :ids and r.date <= :asOf order by r.date desc",
                        type)
                .setParameter("ids", wellIds)
                .setParameter("asOf", asOf)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(each -> well.apply(each).id));
    }
}
