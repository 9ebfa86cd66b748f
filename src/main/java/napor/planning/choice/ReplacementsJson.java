package napor.planning.choice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Operation;
import napor.calc.choice.Option;
import napor.calc.economics.Investment;
import napor.condition.StateCards;
import napor.registry.Pump;
import napor.settings.PriceBasis;
import napor.web.Texts;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/**
 * A well's candidates and options for programs. Money is in the settings' currency.
 *
 * @param requiredDuty null, with no candidates, if the well's required head is unknown
 * @param items the pumps that suit, best first
 * @param onWholeField the same pumps judged with their neighbours; empty if the intake has no model of its mains
 * @param advice the well's decision
 * @param lastChange the saving of the last change of pump, where both pumps were measured
 */
public record ReplacementsJson(
        @Nullable Duty requiredDuty,
        @Nullable PriceBasis prices,
        List<Item> items,
        List<WholeField.Judged> onWholeField,
        List<Item> smaller,
        List<Rejected> rejected,
        List<Alternative> options,
        @Nullable String advice,
        List<String> notes,
        @Nullable Change lastChange,
        StateCards.StateJson state) {

    /** {@code warning} says why the well may not give this flow. */
    public record Duty(
            double flowM3h, double headM, @Nullable String warning) {}

    /** A candidate; {@code pump} is the inventory number of a spare. */
    public record Item(
            String model,
            @Nullable String pump,
            double flowM3h,
            double headM,
            double bestFlowM3h,
            double hoursPerDay,
            double specificEnergyKwhM3,
            double savingKwhPerYear,
            double savingLowKwhPerYear,
            double savingHighKwhPerYear,
            double cost,
            double yearlyCost,
            @Nullable Double paybackYears,
            boolean estimated,
            List<String> cautions) {}

    public record Rejected(String model, @Nullable String pump, List<String> reasons) {}

    public record Alternative(
            String action,
            double flowM3h,
            double hoursPerDay,
            double kwhPerYear,
            double cost,
            double yearlyCost,
            @Nullable Double paybackYears,
            double netPresentValue,
            double payProbability,
            @Nullable YearMonth cheapestMonth) {}

    public record Change(
            LocalDate installedOn,
            @Nullable Double promisedKwhPerYear,
            double measuredKwhPerYear,
            double achievedKwhPerYear,
            double errorKwhPerYear) {}

    static ReplacementsJson of(
            DecidedWell well,
            @Nullable WellChoice choice,
            List<WholeField.Judged> onWholeField,
            @Nullable Outcome outcome,
            Texts texts) {
        Change change = outcome == null
                ? null
                : new Change(
                        outcome.doneOn(),
                        outcome.promisedKwhPerYear(),
                        outcome.measuredKwhPerYear().value(),
                        outcome.achievedKwhPerYear().value(),
                        outcome.achievedKwhPerYear().error());
        Decision decision = well.decision();
        StateCards.StateJson state = StateCards.json(well.condition(), decision.action());
        if (choice == null) {
            return new ReplacementsJson(
                    null,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    Typed.code(decision.action()),
                    List.of(texts.of("choice.empty")),
                    change,
                    state);
        }
        Message doubt = choice.demand().doubt();
        YearMonth now = YearMonth.from(choice.energy().condition().asOf());
        return new ReplacementsJson(
                new Duty(choice.demand().flowM3h(), choice.demand().headM(), doubt == null ? null : texts.of(doubt)),
                ChoiceSettings.basis(choice.energy().condition().settings()),
                choice.suited().stream()
                        .map(candidate -> item(candidate, texts))
                        .toList(),
                onWholeField,
                choice.smaller().stream()
                        .map(candidate -> item(candidate, texts))
                        .toList(),
                choice.rejected().stream()
                        .map(each -> new Rejected(
                                each.offer().model().name,
                                number(each),
                                each.reasons().stream().map(texts::of).toList()))
                        .toList(),
                choice.proposals().open().stream()
                        .map(proposal -> alternative(proposal.option(), well.advice(), now))
                        .toList(),
                Typed.code(decision.action()),
                Stream.of(List.of(well.words()), decision.checkFirst(), choice.notes())
                        .flatMap(List::stream)
                        .map(texts::of)
                        .toList(),
                change,
                state);
    }

    private static Item item(Candidate candidate, Texts texts) {
        Candidate.Worth worth = candidate.accepted();
        Operation operation = worth.operation();
        return new Item(
                candidate.offer().model().name,
                number(candidate),
                operation.flowM3h(),
                Objects.requireNonNull(candidate.fit()).headM(),
                worth.well().pump().baseline().bestFlowM3h(),
                operation.hoursPerDay(),
                operation.specificEnergyKwhM3(),
                worth.savingKwhPerYear().value(),
                worth.savingKwhPerYear().low(),
                worth.savingKwhPerYear().high(),
                worth.cost(),
                worth.yearlyCost(),
                worth.paybackYears(),
                worth.savingKwhPerYear().estimated(),
                candidate.cautions().stream().map(texts::of).toList());
    }

    private static Alternative alternative(Option option, Decision decision, YearMonth now) {
        Investment money = option.investment();
        Integer month = option.action().isWork() && option.action() == decision.action()
                ? Integer.valueOf(decision.month())
                : money.cheapestMonth();
        return new Alternative(
                Typed.code(option.action()),
                option.operation().flowM3h(),
                option.operation().hoursPerDay(),
                option.operation().kwhPerYear(),
                option.cost(),
                option.yearlyCost(),
                option.action() == Action.KEEP ? null : money.paybackYears(),
                money.netPresentValue(),
                option.payProbability(),
                month == null ? null : now.plusMonths(month));
    }

    private static @Nullable String number(Candidate candidate) {
        Pump spare = candidate.offer().spare();
        return spare == null ? null : spare.number;
    }
}
