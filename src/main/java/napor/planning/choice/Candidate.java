package napor.planning.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.choice.Operation;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpedWell;
import napor.condition.wear.InstallationWear;
import napor.energy.StarterModels;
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

        double cautiousYearlyCost() {
            return yearlyCost
                    + (well.pump().isPowerAssumed()
                            ? Alternatives.USUAL_EFFICIENCY_ERROR * operation.billPerYear()
                            : 0);
        }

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

    /**
     * The safe ones first, and a starter of a family that the well has not had after the rest: its price is not known, and
     * may be many times the usual. A guessed power could outrank a real one by its optimism, so it is ranked at its worst.
     */
    static Comparator<Candidate> bestFirst(Demand demand) {
        InstallationWear present = demand.energy().source().pump();
        boolean hasSp = present != null
                && Designation.in(present.installation().pump.model.name)
                        .filter(named -> named.family() == Designation.Family.SP)
                        .isPresent();
        return Comparator.<Candidate, Boolean>comparing(each -> !each.isSafe())
                .thenComparing(each -> !hasSp
                        && StarterModels.isStarter(each.offer().model())
                        && each.offer().model().name.startsWith("SP"))
                .thenComparingDouble(each -> each.accepted().cautiousYearlyCost());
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
