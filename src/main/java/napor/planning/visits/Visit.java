package napor.planning.visits;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.Figure;
import napor.condition.fleet.SummaryList;
import napor.planning.choice.ChoiceSettings;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellChoice;
import napor.settings.Prices;
import org.jspecify.annotations.Nullable;

/**
 * A reading that is worth making at a well.
 *
 * @param stakePerYear the money that its answer could move: the width of the saving's range. Null if nothing tells it
 *
 */
public record Visit(@Nullable Figure stakePerYear, Message decision, List<Message> readings) {
    public static final SummaryList.Part<Visit> STORED = new SummaryList.Part<>("visit", Visit.class);

    /** Of its kWh, what a well of which nothing else is known may be wasting. */
    private static final double UNKNOWN_WASTE_SHARE = 0.3;

    /** Null where the decision asks for nothing to be read, or its answer could not repay the trip within a year. */
    public static @Nullable Visit of(DecidedWell well) {
        Decision decision = well.decision();
        if (decision.checkFirst().isEmpty()) {
            return null;
        }
        Figure stake = stake(well);
        if (stake != null
                && !decision.mustAct()
                && stake.value() < ChoiceSettings.visitCost(well.condition().settings())) {
            return null;
        }
        return new Visit(
                stake,
                decision.name(),
                decision.checkFirst().stream().map(Visit::onRound).toList());
    }

    /** Without the well's own estimate, so that a round sheet says it once for all its wells. */
    public static Message onRound(Message check) {
        return check.key().equals("check.first.peak") ? Message.of("visits.peak") : check;
    }

    private static @Nullable Figure stake(DecidedWell well) {
        WellChoice choice = well.choice();
        if (choice == null) {
            List<ScreenedMonth> months = well.condition().wear().book().months();
            double kwh = months.subList(Math.max(0, months.size() - 12), months.size()).stream()
                    .mapToDouble(month -> Objects.requireNonNullElse(month.pumpKwh(), 0.0))
                    .sum();
            return kwh == 0
                    ? null
                    : new Figure(
                            UNKNOWN_WASTE_SHARE
                                    * kwh
                                    * well.condition().settings().of(Prices.TARIFF),
                            0,
                            true);
        }
        // A book leaves the cause open, and with it whether the work is the right one at all.
        boolean causeUnknown = choice.energy().assessment().ofBook();
        return choice.proposals().open().stream()
                .filter(proposal -> proposal.action().isWork())
                .map(proposal -> proposal.option().savingKwhPerYear())
                .max(Comparator.comparingDouble(Figure::high))
                .map(saving -> Math.max(0, saving.high()) - (causeUnknown ? 0 : Math.max(0, saving.low())))
                .map(kwh -> new Figure(kwh * choice.energy().pricePerKwh(), 0, true))
                .orElse(null);
    }
}
