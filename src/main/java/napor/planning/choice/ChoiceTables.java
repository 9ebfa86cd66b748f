package napor.planning.choice;

import static napor.condition.view.Cells.numeric;
import static napor.condition.view.Cells.text;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Operation;
import napor.calc.choice.Option;
import napor.calc.duty.Figure;
import napor.calc.economics.Investment;
import napor.condition.view.Cells;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A well's candidates and options as tables, for its tab and for documents. */
public record ChoiceTables(WellChoice choice, Decision decision, Cells cells) {
    private static final List<Double> TARIFF_FACTORS = List.of(0.5, 0.75, 1.0, 1.5, 2.0);

    /** Accepted candidates, in the order given. Each name links to where {@code link} says, if anywhere. */
    public Table candidates(List<Candidate> candidates, Function<Candidate, @Nullable String> link) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Candidate.Worth worth = candidate.accepted();
            Operation operation = worth.operation();
            rows.add(List.of(
                    name(candidate, link),
                    cells.number(operation.flowM3h(), 1),
                    cells.number(Objects.requireNonNull(candidate.fit()).headM(), 1),
                    cells.number(operation.hoursPerDay(), 1),
                    cells.figure(
                            new Figure(
                                    operation.specificEnergyKwhM3(),
                                    0,
                                    worth.well().pump().isPowerAssumed()),
                            3),
                    cells.amountWithError(worth.savingKwhPerYear()),
                    cells.figure(
                            new Figure(
                                    worth.cost(),
                                    0,
                                    candidate.offer().spare() == null
                                            && candidate.offer().model().price == null),
                            0),
                    cells.amount(new Figure(
                            worth.yearlyCost(), 0, worth.savingKwhPerYear().estimated())),
                    payback(worth.paybackYears())));
        }
        return new Table(
                List.of(
                        text("choice.col.pump"),
                        numeric("energy.row.flow"),
                        numeric("choice.col.head"),
                        numeric("choice.col.hours"),
                        numeric("energy.col.specific"),
                        numeric("energy.col.savingKwh"),
                        numeric("choice.col.cost", currency()),
                        numeric("choice.col.yearlyCost", currency()),
                        numeric("choice.col.payback")),
                rows);
    }

    /** What was estimated or left unchecked, each once, with the pumps that it concerns. */
    public List<Message> cautions(List<Candidate> candidates) {
        Map<Message, List<Message>> pumps = new LinkedHashMap<>();
        candidates.forEach(candidate -> candidate
                .cautions()
                .forEach(caution -> pumps.computeIfAbsent(caution, any -> new ArrayList<>())
                        .add(candidate.offer().name())));
        return pumps.entrySet().stream()
                .map(caution -> caution.getValue().size() == candidates.size()
                        ? caution.getKey()
                        : Message.of("choice.cautionOf", caution.getValue(), caution.getKey()))
                .toList();
    }

    public Table rejected(List<Candidate> rejected, Function<Candidate, @Nullable String> link) {
        return new Table(
                List.of(text("choice.col.pump"), text("choice.col.reasons")),
                rejected.stream()
                        .map(candidate -> List.of(
                                name(candidate, link),
                                Cell.of(candidate.reasons().stream()
                                        .map(cells.texts()::of)
                                        .collect(Collectors.joining(" ")))))
                        .toList());
    }

    /** Keeping the pump beside each open action, at equal delivered volume. */
    public Table options() {
        return new Table(
                List.of(
                        text("choice.col.option"),
                        numeric("energy.row.flow"),
                        numeric("choice.col.hours"),
                        numeric("energy.col.kwhPerYear"),
                        numeric("choice.col.cost", currency()),
                        numeric("choice.col.yearlyCost", currency()),
                        numeric("choice.col.payback"),
                        numeric("choice.col.npv", currency()),
                        numeric("choice.col.probability"),
                        text("choice.col.month")),
                choice.proposals().open().stream().map(this::option).toList());
    }

    /** Each action's net present value and cheapest month, at other prices of energy. */
    public Table byTariff() {
        List<Proposal> actions = choice.proposals().open().stream()
                .filter(proposal -> proposal.action() != Action.KEEP)
                .toList();
        List<Table.Column> columns = new ArrayList<>(List.of(text("choice.col.tariff", currency())));
        actions.forEach(proposal -> columns.add(Table.Column.number("", proposal.name())));
        List<List<Cell>> rows = new ArrayList<>();
        for (double factor : actions.isEmpty() ? List.<Double>of() : TARIFF_FACTORS) {
            List<Cell> row = new ArrayList<>(List.of(cells.of(
                    factor == 1 ? "choice.tariff.now" : "choice.tariff.times",
                    factor * choice.energy().pricePerKwh(),
                    factor)));
            for (Proposal proposal : actions) {
                Investment money = proposal.investment().atTariffTimes(factor);
                row.add(cells.of(
                        "choice.tariff.cell",
                        amount(money.netPresentValue(), proposal).text(),
                        month(proposal, money).text()));
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    private List<Cell> option(Proposal proposal) {
        Option option = proposal.option();
        boolean keep = option.action() == Action.KEEP;
        Cell name = cells.of(proposal.name());
        boolean guessed = keep && choice.energy().assessment().flowAssumed();
        Cell none = Cell.of(" ");
        return List.of(
                option.action() == decision.action() ? name.inBadge("good") : name,
                cells.figure(new Figure(option.operation().flowM3h(), 0, guessed), 1),
                cells.figure(new Figure(option.operation().hoursPerDay(), 0, guessed), 1),
                amount(option.operation().kwhPerYear(), proposal),
                cells.number(option.cost(), 0),
                amount(option.yearlyCost(), proposal),
                keep ? none : payback(option.investment().paybackYears()),
                keep ? none : amount(option.investment().netPresentValue(), proposal),
                keep ? none : cells.number(100 * option.payProbability(), 0),
                keep ? none : month(proposal, option.investment()));
    }

    private Cell amount(double value, Proposal proposal) {
        return cells.amount(new Figure(
                value,
                0,
                proposal.option().savingKwhPerYear().estimated()
                        || choice.energy().yearIsEstimated()));
    }

    /** The decided work has the decision's month: a pump past its limit does not wait for a cheaper one. */
    private Cell month(Proposal proposal, Investment money) {
        boolean decided =
                proposal.action() == decision.action() && (decision.mustAct() || money.equals(proposal.investment()));
        Integer month = decided ? Integer.valueOf(decision.month()) : money.cheapestMonth();
        if (month == null) {
            return cells.of("choice.never");
        }
        return month == 0
                ? cells.of("choice.now")
                : Cell.of(cells.texts()
                        .month(YearMonth.from(choice.energy().condition().asOf())
                                .plusMonths(month)));
    }

    private Cell payback(@Nullable Double years) {
        double horizon = choice.energy().condition().settings().of(ChoiceSettings.HORIZON);
        return years == null
                ? cells.of("choice.noSaving")
                : years > 2 * horizon ? cells.of("choice.over", 2 * horizon) : cells.number(years, 1);
    }

    private Cell name(Candidate candidate, Function<Candidate, @Nullable String> link) {
        Cell name = cells.of(candidate.offer().name());
        String href = link.apply(candidate);
        return href == null ? name : name.linkedTo(href);
    }

    private String currency() {
        return choice.energy().currency();
    }
}
