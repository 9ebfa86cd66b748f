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
import napor.condition.WellCondition;
import napor.database.IdSet;
import napor.measurements.ElectricalReading;
import napor.measurements.WaterAnalysis;
import napor.registry.Well;

/** Reads what the checks need. */
@Singleton
public class Checks {
    private final EntityManager entities;

    Checks(EntityManager entities) {
        this.entities = entities;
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
        Map<Long, WellChecks> checks = new HashMap<>();
        for (WellCondition condition : wells) {
            Long id = condition.well().id;
            WellReadings readings = new WellReadings(
                    condition, analyses.getOrDefault(id, List.of()), electrical.getOrDefault(id, List.of()));
            checks.put(id, new WellChecks(readings));
        }
        return checks;
    }

    private <E> Map<Long, List<E>> newestFirst(
            Class<E> type, List<Long> wellIds, LocalDate asOf, Function<E, Well> well) {
        return entities
                .createQuery(
                        "from " + type.getSimpleName()
                                + " r where holds(:ids, r.well.id) and r.date <= :asOf order by r.date desc",
                        type)
                .setParameter("ids", IdSet.of(wellIds))
                .setParameter("asOf", asOf)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(each -> well.apply(each).id));
    }
}
