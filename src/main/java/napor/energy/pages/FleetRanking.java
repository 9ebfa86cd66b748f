package napor.energy.pages;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import napor.calc.energy.Loss;
import napor.calc.energy.Placement;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.energy.AssessedPeriod;
import napor.energy.EnergySettings;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Texts;
import napor.web.list.ListQuery;
import napor.web.list.Slice;
import napor.web.list.Table;

/** The {@link Ranking}'s table for the whole fleet. */
@Singleton
class FleetRanking {
    private static final Map<String, String> SORTS = Map.of(
            "intake", "i.name",
            "well", "w.number",
            "placement", WellQuery.rank("s.placement", Placement.values()),
            "flow", "s.flow_m3h",
            "specific", "s.specific_energy_kwh_m3",
            "perMetre", "s.energy_per_metre",
            "loss", WellQuery.rank("s.main_loss", Loss.values()),
            "kwh", "s.wasted_kwh_per_year",
            "money", "s.wasted_money_per_year",
            "basis", "s.assessed_on");

    private final FleetSummaries summaries;
    private final Settings settings;

    FleetRanking(FleetSummaries summaries, Settings settings) {
        this.summaries = summaries;
        this.settings = settings;
    }

    Slice slice(AssessedPeriod asked, ListQuery query, Texts texts) {
        SummaryList ranked = summaries
                .of(Edition.ofPeriod(asked.from(), asked.to()), WellQuery.visible())
                .having(RankingRow.STORED);
        String sort = SORTS.get(query.sort());
        if (sort != null) {
            ranked = ranked.sortedBy(sort, query.descending());
        }
        if (!query.words().isEmpty()) {
            // A search is through the rows as they are worded.
            return new ListQuery(query.address().with("sort", null))
                    .slice(table(ranked.rows(RankingRow.STORED), texts));
        }
        SummaryList.CountedRows<RankingRow> page =
                ranked.range(query.offset(), query.limit()).countedRows(RankingRow.STORED);
        return new Slice(table(page.rows(), texts), page.total());
    }

    private Table table(List<SummaryList.Row<RankingRow>> wells, Texts texts) {
        Cells cells = new Cells(texts);
        SettingValues values = settings.current();
        return new Table(
                Ranking.columns(values.of(EnergySettings.CURRENCY)).stream()
                        .map(column -> column.name().equals("money")
                                ? Table.Column.number("money", values.byTariff(column.heading()))
                                : column)
                        .toList(),
                wells.stream()
                        .map(row -> row.figures().cells(row.well(), cells))
                        .toList());
    }
}
