package napor.planning.plan;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.catalogue.Designation;
import napor.calc.energy.Placement;
import napor.calc.failures.ChangeJournal;
import napor.calc.failures.ChangeJournal.PumpStay;
import napor.calc.failures.PumpLife;
import napor.calc.forecast.SandClass;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.SummarySql;
import napor.condition.fleet.WellQuery;
import napor.condition.wear.WearSettings;
import napor.energy.PumpCatalogue;
import napor.registry.PumpModel;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** Fits the pumps' life to the whole fleet's journal, whoever asks. */
@Singleton
class FleetLives {

    /** A pump that is in a well; the day that it went in is null if it was only assumed. */
    record InWell(long wellId, PumpModel model, @Nullable LocalDate since, List<String> groups) {}

    /** The life, with how many failures it was fitted to. */
    record Lives(PumpLife life, double failures, List<InWell> pumps) {}

    private record Row(InWell pump, @Nullable PumpStay stay, boolean atWork) {}

    /** Sand and the working zone are the well's, for all its pumps: they are seldom known of one that has gone. */
    private static final String STAYS = """
            select i.well_id, p.model_id, i.installed_on, i.installed_on_assumed, case when i.removed_on <= d.day then i.removed_on end,
                array(select e.date::text from well_event e where e.well_id = i.well_id and e.kind = 'FAILURE' and e.date > i.installed_on
                    and e.date <= least(i.removed_on, d.day)),
                exists (select from well_event e where e.well_id = i.well_id and e.kind = 'CHANGE' and e.date = i.removed_on)
                    or exists (select from job j where j.well_id = i.well_id and j.done_on = i.removed_on),
                exists (select from well_event e where e.pump_id = i.pump_id and e.kind = 'REPAIR' and e.date <= i.installed_on),
                (select max(a.sand_mg_l) from water_analysis a where a.well_id = i.well_id and a.date <= d.day)
            from installation i join pump p on p.id = i.pump_id, (select ?::date as day) d
            where i.installed_on <= d.day order by i.id""";

    private final SummarySql sql;
    private final FleetSummaries summaries;
    private final PumpCatalogue catalogue;

    FleetLives(SummarySql sql, FleetSummaries summaries, PumpCatalogue catalogue) {
        this.sql = sql;
        this.summaries = summaries;
        this.catalogue = catalogue;
    }

    Lives on(LocalDate asOf, SettingValues settings) {
        Map<Long, PumpModel> models = catalogue.entries(WearSettings.rules(settings)).stream()
                .collect(Collectors.toMap(entry -> entry.model().id, PumpCatalogue.Entry::model));
        Set<Long> outsideZone = Set.copyOf(summaries
                .of(Edition.of(asOf), IntakeLimit.lifted(WellQuery::visible))
                .where("s.placement <> ?", Placement.MATCHED.name())
                .select("w.id", "", row -> row.getLong(1)));
        List<Row> rows = sql.list(
                STAYS,
                row -> {
                    PumpModel model = Objects.requireNonNull(models.get(row.getLong(2)));
                    LocalDate from = row.getBoolean(4) ? null : row.getObject(3, LocalDate.class);
                    LocalDate until = row.getObject(5, LocalDate.class);
                    List<String> groups = new ArrayList<>(List.of(
                            row.getBoolean(8) ? "repaired" : "new",
                            outsideZone.contains(row.getLong(1)) ? "outside" : "inside"));
                    Designation.in(model.name).ifPresent(named -> groups.add(named.wellInches() + " in"));
                    Optional.ofNullable(row.getObject(9, Double.class))
                            .ifPresent(sand -> groups.add(SandClass.of(sand).name()));
                    List<LocalDate> failures = Stream.of(
                                    (String[]) row.getArray(6).getArray())
                            .map(LocalDate::parse)
                            .toList();
                    return new Row(
                            new InWell(row.getLong(1), model, from, groups),
                            from == null ? null : new PumpStay(from, until, failures, row.getBoolean(7), groups),
                            until == null);
                },
                asOf);
        List<PumpLife.Spell> spells = ChangeJournal.spells(
                rows.stream().map(Row::stay).filter(Objects::nonNull).toList(), asOf);
        return new Lives(
                new PumpLife(spells),
                spells.stream().mapToDouble(PumpLife.Spell::failures).sum(),
                rows.stream().filter(Row::atWork).map(Row::pump).toList());
    }
}
