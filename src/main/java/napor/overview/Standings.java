package napor.overview;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.fleet.Digests;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Recipe;
import napor.condition.fleet.Revisions;
import napor.condition.fleet.WarmUp;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;

@Singleton
class Standings {
    private final Digests.Cache<Standing> cache;
    private final Verdicts verdicts;
    private final FleetEnergy energy;

    Standings(Digests digests, Verdicts verdicts, FleetEnergy energy) {
        this.cache = digests.cache();
        this.verdicts = verdicts;
        this.energy = energy;
    }

    /** In the order given. */
    List<Standing> of(List<FleetWell> wells, LocalDate asOf) {
        return cache.of(wells, asOf, Recipe.of(this::judge).restingOn(List.of(Revisions.CATALOGUE)));
    }

    void warmUp(@Observes @Priority(1) WarmUp.Due due) {
        of(due.wells(), due.today());
    }

    Map<Long, Standing> judge(List<WellCondition> conditions) {
        List<WellVerdict> judged = verdicts.on(conditions);
        List<Diagnosis> diagnosed = conditions.stream().map(Diagnosis::of).toList();
        Map<Long, WellEnergy> assessed = energy.of(conditions);
        Map<Long, Standing> standings = new HashMap<>();
        for (int index = 0; index < judged.size(); index++) {
            Long id = judged.get(index).well().id;
            standings.put(id, Standing.of(judged.get(index), assessed.get(id), diagnosed.get(index)));
        }
        return standings;
    }
}
