package napor.planning;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import napor.calc.wear.Reason;
import napor.condition.Conditions;
import napor.condition.Findings;
import napor.condition.WellCondition;
import napor.registry.Well;

/** Verdicts on wells: their wear, with what other features found. */
@Singleton
public class Verdicts {
    private final Conditions conditions;
    private final List<Findings> sources;

    Verdicts(Conditions conditions, @All List<Findings> sources) {
        this.conditions = conditions;
        this.sources = sources;
    }

    public WellVerdict of(Well well, LocalDate asOf) {
        return of(List.of(well), asOf).get(0);
    }

    /** In the order given, and in a fixed number of queries. */
    public List<WellVerdict> of(List<Well> wells, LocalDate asOf) {
        return wells.isEmpty() ? List.of() : on(conditions.of(wells, asOf));
    }

    /** Of conditions on one day. */
    public List<WellVerdict> on(List<WellCondition> all) {
        List<Map<Long, List<Reason>>> found =
                sources.stream().map(source -> source.of(all)).toList();
        return all.stream()
                .map(condition -> WellVerdict.of(
                        condition,
                        found.stream()
                                .flatMap(byWell -> byWell.getOrDefault(condition.well().id, List.of()).stream())
                                .toList()))
                .toList();
    }
}
