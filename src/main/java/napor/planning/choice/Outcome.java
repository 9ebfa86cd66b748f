package napor.planning.choice;

import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.energy.WellEnergy;
import napor.registry.Installation;
import org.jspecify.annotations.Nullable;

/**
 * What the last change of pump saved, beside what was promised. All savings are for the yearly volume of before.
 *
 * @param promisedKwhPerYear null if nothing was promised, and the new pump has no curve to reckon with
 * @param promise where the promise came from
 * @param adjustedKwhPerYear the measured saving, had the level and the network's pressure stayed as they were
 */
public record Outcome(
        Installation installed,
        WellEnergy before,
        WellEnergy after,
        @Nullable Double promisedKwhPerYear,
        Message promise,
        Figure measuredKwhPerYear,
        @Nullable Figure adjustedKwhPerYear) {

    /** The fairest measure of the pump's own part. */
    public Figure achievedKwhPerYear() {
        return adjustedKwhPerYear == null ? measuredKwhPerYear : adjustedKwhPerYear;
    }

    public Message words() {
        Figure achieved = achievedKwhPerYear();
        if (promisedKwhPerYear == null) {
            return Message.of("outcome.unpromised", achieved.value(), achieved.error());
        }
        double over = achieved.value() - promisedKwhPerYear;
        String key =
                Math.abs(over) <= achieved.error() ? "outcome.met" : over > 0 ? "outcome.exceeded" : "outcome.missed";
        return Message.of(key, achieved.value(), achieved.error(), promisedKwhPerYear);
    }
}
