package napor.planning.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.choice.Fit;
import napor.calc.choice.Operation;
import napor.calc.choice.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A pump on offer, tried in one well.
 *
 * @param fit null if it has no curve
 * @param worth null if it is rejected
 * @param reasons why it is rejected, or set apart as smaller
 * @param cautions what was estimated, and the checks that lack a datum
 */
public record Candidate(
        OnOffer offer, @Nullable Fit fit, @Nullable Worth worth, List<Message> reasons, List<Message> cautions) {
    /**
     * What it would use and cost.
     *
     * @param yearlyCost the energy bill, with the price and the change spread over the horizon
     * @param estimated whether its power is only assumed, or the well's yearly figures are estimates
     */
    public record Worth(
            Setup setup,
            Operation operation,
            double cost,
            double yearlyCost,
            double savingKwhPerYear,
            double savingPerYear,
            boolean estimated) {
        public @Nullable Double paybackYears() {
            return savingPerYear > 0 ? cost / savingPerYear : null;
        }
    }

    public Fit.Standing standing() {
        return fit == null ? Fit.Standing.REJECTED : fit.standing();
    }

    /** Of a candidate that is not rejected. */
    public Worth accepted() {
        return Objects.requireNonNull(worth);
    }

    /** A guessed power curve could outrank a real one by its optimism alone, so those with a real one go first. */
    static Comparator<Candidate> bestFirst() {
        return Comparator.<Candidate, Boolean>comparing(
                        each -> each.accepted().setup().pump().power() == null)
                .thenComparingDouble(each -> each.accepted().yearlyCost());
    }

    /** Those that came nearest to the required flow first. */
    static Comparator<Candidate> nearestFirst(double requiredFlowM3h) {
        return Comparator.<Candidate>comparingInt(
                        each -> each.fit() == null || each.fit().flow().low() <= 0
                                ? Integer.MAX_VALUE
                                : each.reasons().size())
                .thenComparingDouble(each -> each.fit() == null
                        ? Double.MAX_VALUE
                        : Math.abs(each.fit().flow().median() - requiredFlowM3h));
    }
}
