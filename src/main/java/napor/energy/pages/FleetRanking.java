package napor.energy.pages;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.condition.WellCondition;
import napor.condition.fleet.Digests;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Recipe;
import napor.condition.fleet.Revisions;
import napor.condition.fleet.Roster;
import napor.condition.fleet.WarmUp;
import napor.energy.Asked;
import napor.energy.EnergySettings;
import napor.energy.FleetEnergy;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Texts;
import napor.web.Worded;
import napor.web.list.Cell;
import napor.web.list.Table;

/** The {@link Ranking}'s table for the whole fleet, in the order of its wells. */
@Singleton
class FleetRanking {

    private final Roster roster;
    private final Digests.Cache<Worded<List<Cell>>> cache;
    private final FleetEnergy fleet;
    private final Settings settings;

    FleetRanking(Roster roster, Digests digests, FleetEnergy fleet, Settings settings) {
        this.roster = roster;
        this.cache = digests.cache();
        this.fleet = fleet;
        this.settings = settings;
    }

    Table table(Asked asked, Texts texts) {
        SettingValues values = settings.current();
        return new Table(
                Ranking.columns(values.of(EnergySettings.CURRENCY)).stream()
                        .map(column -> column.name().equals("money")
                                ? Table.Column.number("money", values.byTariff(column.heading()))
                                : column)
                        .toList(),
                rows(roster.wells(), asked).stream().map(row -> row.in(texts)).toList());
    }

    void warmUp(@Observes WarmUp.Due due) {
        rows(due.wells(), Asked.latest(due.today()));
    }

    private List<Worded<List<Cell>>> rows(List<FleetWell> wells, Asked asked) {
        return cache.of(
                wells,
                asked.to(),
                Recipe.of(conditions -> assess(conditions, asked))
                        .inVariant(asked)
                        .restingOn(List.of(Revisions.CATALOGUE)));
    }

    private Map<Long, Worded<List<Cell>>> assess(List<WellCondition> wells, Asked asked) {
        Map<Long, Worded<List<Cell>>> rows = new HashMap<>();
        fleet.toRank(wells, asked)
                .forEach((id, energy) -> rows.put(id, Worded.by(texts -> Ranking.row(energy, new Cells(texts)))));
        return rows;
    }
}
