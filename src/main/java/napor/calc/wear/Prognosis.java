package napor.calc.wear;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The last measured state, carried forward to a day and beyond.
 *
 * @param expected null where only the paper's law is to hand
 * @param sinceLast the running hours from the last measurement to {@code asOf}
 */
public record Prognosis(
        Baseline baseline,
        Measurement last,
        PaperLaw law,
        @Nullable ExpectedWear expected,
        LocalDate asOf,
        Hours sinceLast,
        Use use) {

    /** The forecast that decides. Where the data allow no wear rate, none is drawn for the verdict's sake. */
    public Outlook outlook() {
        Outlook forecast = expected == null || !law.hasRate() ? law : expected;
        double shutOffM = Math.max(last.headLossM(), baseline.curve().headM(0));
        // Wear does not heal, so a forecast never takes back what was measured; nor can it take more than the head.
        return hours -> Math.min(shutOffM, Math.max(last.headLossM(), forecast.headLossM(hours)));
    }

    /** On {@code asOf}. */
    public double headLossM() {
        return headLossInM(0);
    }

    public double headLossPct() {
        return baseline.lossPct(headLossM());
    }

    /** So many running hours after {@code asOf}. */
    public double headLossInM(double runningHours) {
        double hours = sinceLast.total() + runningHours;
        return hours <= 0 ? last.headLossM() : outlook().headLossM(hours);
    }

    /** The day on which the deciding forecast reaches a loss: {@code asOf} if it has already. */
    public Optional<LocalDate> dayOfLoss(double headLossM) {
        return dayOfLoss(outlook(), headLossM);
    }

    /** The same for any forecast of this pump, such as an edge of the band. */
    public Optional<LocalDate> dayOfLoss(Outlook outlook, double headLossM) {
        OptionalDouble hours = outlook.hoursToReach(headLossM);
        return hours.isEmpty() ? Optional.empty() : use.dayAfter(asOf, hours.getAsDouble() - sinceLast.total());
    }
}
