package napor.energy.pages;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryJson;
import napor.condition.fleet.WellQuery;
import napor.condition.view.Cells;
import napor.energy.AssessedPeriod;
import napor.energy.EnergySettings;
import napor.energy.pages.PlannedMeasures.PlannedMeasure;
import napor.papers.Paper;
import napor.settings.Prices;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The whole utility's ГОСТ 33969 report: a page for the director, and then a line for each intake and for each well. */
@Singleton
class UtilityReport {

    private static final int MEASURES_ON_FIRST_PAGE = 8;

    /** A well's line, with its decision in a few words. */
    private record Assessed(
            FleetWell well,
            RankingRow ranking,
            Action action,
            @Nullable String model,

            @Nullable Double kwh,
            @Nullable Double bill,
            @Nullable String source) {

        static Assessed read(ResultSet row) throws SQLException {
            RankingRow ranking = SummaryJson.read(row.getString("ranking"), RankingRow.class);

            return new Assessed(
                    FleetWells.read(row),
                    ranking,
                    Action.valueOf(row.getString("action")),
                    row.getString("model"),
                    row.getObject("kwh_per_year", Double.class),
                    row.getObject("bill_per_year", Double.class),
                    row.getString("judged_on"));
        }

        Message decision() {
            return model == null ? Message.naming(action) : Message.of("choice.replaceWith", model);
        }
    }

    private final FleetSummaries summaries;
    private final FleetWells fleet;
    private final PlannedMeasures plan;
    private final Settings settings;
    private final Visitor visitor;

    UtilityReport(
            FleetSummaries summaries, FleetWells fleet, PlannedMeasures plan, Settings settings, Visitor visitor) {
        this.plan = plan;
        this.summaries = summaries;
        this.fleet = fleet;
        this.settings = settings;
        this.visitor = visitor;
    }

    Paper of(AssessedPeriod asked) {
        WellQuery inService = WellQuery.visible().inService();
        List<Assessed> wells = summaries
                .of(Edition.ofPeriod(asked.from(), asked.to()), inService)
                .having(RankingRow.STORED)
                .select(
                        FleetWells.COLUMNS
                                + ", s.ranking, s.action, s.model, s.kwh_per_year, s.bill_per_year, s.judged_on",
                        "order by i.name, w.number",
                        Assessed::read);
        List<FleetWell> unassessed = fleet.list(
                inService.except(wells.stream().map(each -> each.well.id()).toList()));
        SettingValues values = settings.current();
        String currency = values.of(Prices.CURRENCY);
        Cells cells = new Cells(visitor.texts());
        List<PlannedMeasure> measures = plan.on(asked.asOf());
        List<PlannedMeasure> greatest = measures.stream()
                .filter(each -> each.savingKwhPerYear() != null)
                .sorted(Comparator.comparingDouble(
                        each -> -Objects.requireNonNull(each.savingKwhPerYear()).value()))
                .limit(MEASURES_ON_FIRST_PAGE)
                .toList();

        Paper paper = Paper.of(Message.of("utility.title"), asked.asOf(), Paper.Editable.DOCX)
                .priced()
                .under(
                        asked.from() == null
                                ? Message.of("utility.latest", asked.to())
                                : Message.of("utility.period", asked.from(), asked.to()))
                .hint(wells.stream()
                        .map(each -> each.well.caveat())
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList())
                .conclusion(summary(wells, unassessed.size(), measures, values, cells))
                .table(
                        Message.of("utility.h.measures"),
                        new Table(
                                List.of(
                                        Cells.text("wear.well"),
                                        Cells.text("job.decision"),
                                        Cells.numeric("choice.col.cost", currency),
                                        Cells.numeric("energy.col.savingKwh")),
                                greatest.stream()
                                        .map(each -> List.of(
                                                Cell.of(each.well()),
                                                cells.of(each.work()),
                                                cells.number(each.cost(), 0),
                                                cells.amountWithError(each.savingKwhPerYear())))
                                        .toList()))
                .table(Message.of("utility.h.losses"), byLoss(wells, currency, cells))
                .newPage()
                .table(Message.of("fleet.byIntake"), byIntake(wells, currency, cells))
                .text(
                        Message.of("utility.h.method"),
                        List.of(
                                Message.of("utility.method"),
                                Message.of("energy.report.method"),
                                wells.isEmpty() ? Message.of("energy.intake.empty") : sources(wells),
                                EnergySettings.statedTariff(values)))
                .table(Message.of("utility.h.wells"), byWell(wells, cells));
        return paper.text(
                Message.of("utility.h.unassessed"),
                unassessed.isEmpty()
                        ? List.of()
                        : List.of(Message.verbatim(
                                unassessed.stream().map(FleetWell::label).collect(Collectors.joining("; ")))));
    }

    private static List<Message> summary(
            List<Assessed> wells, int unassessed, List<PlannedMeasure> measures, SettingValues values, Cells cells) {
        String currency = values.of(Prices.CURRENCY);
        List<Message> lines =
                new ArrayList<>(List.of(Message.of("utility.assessed", wells.size(), wells.size() + unassessed)));
        Figure kwh = sum(wells, each -> exact(each.kwh));
        Figure excess = sum(wells, each -> each.ranking.wastedKwhPerYear());
        Figure saving = sum(measures, PlannedMeasure::savingKwhPerYear);
        if (kwh != null) {
            lines.add(Message.of(
                    "utility.consumes",
                    kwh.value(),
                    Objects.requireNonNull(sum(wells, each -> exact(each.bill))).value(),
                    currency));
        }
        if (excess != null) {
            lines.add(Message.of(
                    "utility.excess",
                    cells.amountWithError(excess).text(),
                    cells.amount(sum(wells, each -> each.ranking.wastedMoneyPerYear()))
                            .text(),
                    currency));
        }
        lines.add(
                saving == null
                        ? Message.of(wells.isEmpty() ? "plan.noData" : "plan.nothing")
                        : Message.of(
                                "utility.saves",
                                measures.size(),
                                measures.stream()
                                        .mapToDouble(PlannedMeasure::cost)
                                        .sum(),
                                currency,
                                cells.amountWithError(saving).text(),
                                saving.value() * values.of(EnergySettings.CO2) / 1000));
        return lines;
    }

    private static Table byLoss(List<Assessed> wells, String currency, Cells cells) {
        Map<Message, List<Assessed>> groups = wells.stream()
                .filter(each -> each.ranking.wastedKwhPerYear() != null)
                .collect(Collectors.groupingBy(each -> each.ranking.mainLoss() != null
                        ? Message.naming(each.ranking.mainLoss())
                        : Message.of(each.ranking.excessKnown() ? "energy.noLoss" : "utility.causeUnknown")));
        return totals(
                "energy.col.mainLoss",
                groups.entrySet().stream()
                        .sorted(Comparator.comparingDouble(group -> -Objects.requireNonNull(
                                        sum(group.getValue(), each -> each.ranking.wastedKwhPerYear()))
                                .value()))
                        .toList(),
                currency,
                cells);
    }

    private static Table byIntake(List<Assessed> wells, String currency, Cells cells) {
        return totals(
                "fleet.intake",
                List.copyOf(wells.stream()
                        .collect(Collectors.groupingBy(
                                each -> Message.verbatim(each.well.intake()), LinkedHashMap::new, Collectors.toList()))
                        .entrySet()),
                currency,
                cells);
    }

    private static Table totals(
            String heading, List<Map.Entry<Message, List<Assessed>>> groups, String currency, Cells cells) {
        return new Table(
                List.of(
                        Cells.text(heading),
                        Cells.numeric("fleet.wells"),
                        Cells.numeric("energy.col.kwhPerYear"),
                        Cells.numeric("energy.col.wastedKwh"),
                        Cells.numeric("energy.col.wastedMoney", currency)),
                groups.stream()
                        .map(group -> List.of(
                                cells.of(group.getKey()),
                                cells.number(group.getValue().size(), 0),
                                cells.amount(sum(group.getValue(), each -> exact(each.kwh))),
                                cells.amount(sum(group.getValue(), each -> each.ranking.wastedKwhPerYear())),
                                cells.amount(sum(group.getValue(), each -> each.ranking.wastedMoneyPerYear()))))
                        .toList());
    }

    private static Table byWell(List<Assessed> wells, Cells cells) {
        return new Table(
                List.of(
                        Cells.text("wear.well"),
                        Cells.text("energy.col.basis"),
                        Cells.numeric("energy.col.specific"),
                        Cells.numeric("energy.col.wastedKwh"),
                        Cells.text("energy.col.mainLoss"),
                        Cells.text("job.decision")),
                wells.stream()
                        .map(each -> List.of(
                                Cell.of(each.well.label()),
                                cells.of(each.ranking.basis()),
                                cells.withError(each.ranking.specificEnergyKwhM3(), 3),
                                cells.amount(each.ranking.wastedKwhPerYear()),
                                cells.named(each.ranking.mainLoss()),
                                cells.of(each.decision())))
                        .toList());
    }

    private static Message sources(List<Assessed> wells) {
        Map<String, Long> counts = wells.stream()
                .map(Assessed::source)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(source -> source, TreeMap::new, Collectors.counting()));
        return Message.of(
                "utility.sources",
                counts.entrySet().stream()
                        .map(count -> Message.of("fleet.judged." + count.getKey(), count.getValue()))
                        .toList());
    }

    private static @Nullable Figure exact(@Nullable Double value) {
        return value == null ? null : new Figure(value, 0, false);
    }

    private static <T> @Nullable Figure sum(List<T> wells, Function<T, @Nullable Figure> figure) {
        return wells.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .reduce(Figure::plus)
                .orElse(null);
    }
}
