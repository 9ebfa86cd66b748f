package napor.planning.plan;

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
import napor.planning.choice.Choices;
import napor.settings.Settings;

@Singleton
class WellNeeds {
    private final Digests.Cache<WellNeed> cache;
    private final Verdicts verdicts;
    private final Choices choices;
    private final Settings settings;

    WellNeeds(Digests digests, Verdicts verdicts, Choices choices, Settings settings) {
        this.cache = digests.cache();
        this.verdicts = verdicts;
        this.choices = choices;
        this.settings = settings;
    }

    /** In the order given, without the wells that have too few readings of their present pump. */
    List<WellNeed> of(List<FleetWell> wells, LocalDate asOf) {
        List<Long> onOffer =
                new ArrayList<>(WholeFleet.read(() -> choices.spares(asOf, WearSettings.rules(settings.current()))));
        onOffer.add(Revisions.CATALOGUE);
        return cache.of(wells, asOf, Recipe.of(read -> judge(read, asOf)).restingOn(onOffer));
    }

    void warmUp(@Observes WarmUp.Due due) {
        of(due.wells().stream().filter(FleetWell::inService).toList(), due.today());
    }

    private Map<Long, WellNeed> judge(List<WellCondition> conditions, LocalDate asOf) {
        return choices.forPlan(verdicts.on(conditions), asOf).stream()
                .filter(choice -> choice.energy().isCurrent())
                .collect(Collectors.toMap(choice -> choice.well().id, WellNeed::of));
    }
}
