package napor.planning.plan;

import napor.planning.choice.Decisions;
import java.util.Objects;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.condition.WearSettings;
import napor.condition.WellCondition;
import napor.condition.fleet.Digests;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Recipe;
import napor.condition.fleet.Revisions;
import napor.condition.fleet.WarmUp;
import napor.condition.fleet.WholeFleet;
import napor.planning.Verdicts;
import napor.settings.Settings;

@Singleton
class WellNeeds {
    private final Decisions decisions;
    private final Digests.Cache<WellNeed> cache;

    WellNeeds(Decisions decisions, Digests digests) {
        this.decisions = decisions;
        this.cache = digests.cache();
    }

    /** In the order given, without the wells that have too few readings of their present pump. */
    List<WellNeed> of(List<FleetWell> wells, LocalDate asOf) {
        List<Long> onOffer = new ArrayList<>();
        onOffer.add(Revisions.CATALOGUE);
        return cache.of(wells, asOf, Recipe.of(read -> judge(read, asOf)).restingOn(onOffer));
    }

    void warmUp(@Observes WarmUp.Due due) {
        of(due.wells().stream().filter(FleetWell::inService).toList(), due.today());
    }

    private Map<Long, WellNeed> judge(List<WellCondition> conditions, LocalDate asOf) {
        return decisions.on(conditions).stream().map(WellNeed::of).filter(Objects::nonNull).collect(Collectors.toMap(need -> need.well().id(), need -> need));
    }
}
