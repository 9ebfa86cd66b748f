package napor.planning.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.choice.Fit;
import napor.calc.choice.Operation;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpedWell;
import org.jspecify.annotations.Nullable;

/**
 * A pump on offer, tried in one well.
 *
 * @param fit null if it has no curve
 * @param worth null if it is rejected
 * @param reasons why it is rejected, or set apart as smaller
 * @param cautions what must be fitted with it, what was estimated, and the checks that lack a datum
 */
public record Candidate(
        OnOffer offer, @Nullable Fit fit, @Nullable Worth worth, List<Message> reasons, List<Message> cautions) {

    /**
     * What it would use and cost.
     *
     * @param cost with the change, and with whatever must be fitted for it
     * @param yearlyCost the energy bill, with that cost spread over the horizon
     */
    public record Worth(
            PumpedWell well,
            Operation operation,
            double cost,
            double yearlyCost,
            Figure savingKwhPerYear,
            double savingPerYear) {

        public @Nullable Double paybackYears() {
            return savingPerYear > 0 ? cost / savingPerYear : null;
        }
    }

    public Fit.Suitability suitability() {
        return fit == null ? Fit.Suitability.REJECTED : fit.suitability();
    }

    /** Of a candidate that is not rejected. */
    public Worth accepted() {
        return Objects.requireNonNull(worth);
    }

    boolean isSafe() {
        return fit != null && fit.safe();
    }

    /** The safe ones first. A guessed power curve could outrank a real one by its optimism, so a real one goes first. */
    static Comparator<Candidate> bestFirst() {
        return Comparator.<Candidate, Boolean>comparing(each -> !each.isSafe())
                .thenComparing(each -> each.accepted().well().pump().isPowerAssumed())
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
