package napor.planning.plan;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.economics.WorkSchedule;
import napor.calc.failures.FailureCount;
import napor.condition.view.Cells;
import napor.planning.choice.ChoiceSettings;
import napor.web.list.Cell;
import napor.web.list.Table;

/** A year's budget as its page, its paper and its spreadsheet show it. */
public record YearView(Plan plan, YearBudget budget, Cells cells) {

    private static final int MOST_RISKS = 15;

    public Message heading() {
        return Message.of("year.heading", String.valueOf(budget.year()));
    }

    /** The lines are whole sums, so that they add up to the total as they are printed. */
    public Table totals() {
        Double energyCost = budget.energyCost() == null ? null : Math.rint(budget.energyCost());
        double work = Math.rint(plan.totalCost());
        FailureCount failures = budget.failures();
        return new Table(
                List.of(
                        Cells.text("year.item"),
                        Cells.numeric("year.sum", plan.currency()),
                        Cells.text("energy.col.basis")),
                List.of(
                        List.of(
                                cells.of("year.energy"),
                                cells.number(energyCost, 0),
                                budget.energyKwh() == null
                                        ? cells.of("noData")
                                        : cells.of(
                                                "year.energy.basis",
                                                budget.energyKwh(),
                                                budget.wellsWithEnergy(),
                                                budget.wells())),
                        List.of(
                                cells.of("year.work"),
                                cells.number(work, 0),
                                cells.of("year.work.basis", plan.items().size(), plan.savingInYear())),
                        List.of(
                                cells.of("year.reserve"),
                                cells.number(budget.risks().isEmpty() ? null : budget.failureReserve(), 0),
                                budget.risks().isEmpty()
                                        ? cells.of("noData")
                                        : cells.of(
                                                "year.reserve.basis",
                                                failures.mean(),
                                                failures.low(),
                                                failures.high(),
                                                budget.highReserve())),
                        List.of(
                                cells.of("plan.total").inBadge("neutral"),
                                cells.number(
                                        energyCost == null
                                                        && budget.risks().isEmpty()
                                                        && plan.items().isEmpty()
                                                ? null
                                                : Objects.requireNonNullElse(energyCost, 0.0)
                                                        + work
                                                        + budget.failureReserve(),
                                        0),
                                Cell.of(" "))));
    }

    public Table months() {
        Map<YearMonth, List<Work>> byMonth = plan.items().stream()
                .collect(Collectors.groupingBy(
                        plan::monthOf, TreeMap::new, Collectors.mapping(WorkSchedule.Slot::work, Collectors.toList())));
        return new Table(
                List.of(
                        Cells.text("job.month"),
                        Cells.numeric("year.works"),
                        Cells.numeric("choice.col.cost", plan.currency())),
                byMonth.entrySet().stream()
                        .map(month -> List.of(
                                Cell.of(cells.texts().month(month.getKey()), month.getKey()),
                                cells.number(month.getValue().size(), 0),
                                cells.number(
                                        month.getValue().stream()
                                                .mapToDouble(Work::cost)
                                                .sum(),
                                        0)))
                        .toList());
    }

    public Table spares() {
        return new Table(
                List.of(
                        Cells.text("year.size"),
                        Cells.text("year.model"),
                        Cells.numeric("year.atWork"),
                        Cells.numeric("year.toHold"),
                        Cells.numeric("year.inStore"),
                        Cells.numeric("year.toBuy")),
                budget.spares().stream()
                        .map(stock -> List.of(
                                Cell.of(stock.size()),
                                Cell.of(stock.model()),
                                cells.number(stock.atWork(), 0),
                                cells.number(stock.toHold(), 0),
                                cells.number(stock.inStore(), 0),
                                cells.number(Math.max(0, stock.toHold() - stock.inStore()), 0)))
                        .toList());
    }

    public Table greatestRisks() {
        return risks(MOST_RISKS);
    }

    public List<Message> method() {
        return List.of(
                budget.failuresOnRecord() < 1
                        ? Message.of("year.noHistory")
                        : Message.of("year.history", budget.failuresOnRecord(), budget.medianLifeYears()),
                Message.of(
                        "year.method",
                        plan.settings().of(ChoiceSettings.LEAD_DAYS),
                        plan.settings().mark(ChoiceSettings.LEAD_DAYS)));
    }

    Table risks(int most) {
        return new Table(
                List.of(
                        Cells.text("wear.well"),
                        Cells.text("wear.pump"),
                        Cells.numeric("year.age"),
                        Cells.numeric("year.chance")),
                budget.risks().stream()
                        .limit(most)
                        .map(risk -> List.of(
                                Cell.of(risk.well().label())
                                        .linkedTo("/wells/" + risk.well().id()),
                                Cell.of(risk.model()),
                                cells.number(risk.ageYears(), 1),
                                cells.number(100 * risk.chance(), 0)))
                        .toList());
    }
}
