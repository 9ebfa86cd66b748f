package napor.planning.jobs;

import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import org.jspecify.annotations.Nullable;

/**
 * An action with its price, in plain values.
 *
 * @param model of the pump to put in, for a replacement
 * @param spareId that pump, if it is taken from the store
 * @param savingKwhPerYear with the half-width of its 90 % range; null if it could not be worked out
 * @param flowM3h the well's, afterwards
 */
public record Remedy(
        Action action,
        Message name,
        @Nullable String model,
        @Nullable Long spareId,
        double cost,
        @Nullable Figure savingKwhPerYear,
        @Nullable Double savingPerYear,
        @Nullable Double flowM3h) {

    /** Simple payback; null if nothing is known to be saved. */
    public @Nullable Double paybackYears() {
        return savingPerYear != null && savingPerYear > 0 ? cost / savingPerYear : null;
    }

    /** The yearly money that a budget may count on. */
    public double worthPerYear() {
        return savingPerYear == null ? 0 : savingPerYear;
    }

    public Remedy named(Message other) {
        return new Remedy(action, other, model, spareId, cost, savingKwhPerYear, savingPerYear, flowM3h);
    }
}
