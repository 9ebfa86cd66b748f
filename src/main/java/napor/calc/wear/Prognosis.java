package napor.calc.wear;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import napor.calc.Message;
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

    /** Whether a wear rate is known: the pump's own, or the fleet's. */
    public boolean hasRate() {
        return expected != null || law.hasRate();
    }

    /** The forecast that decides. */
    public Outlook outlook() {
        ExpectedWear fleet = expected;
        // With no rate of its own, the measured loss may be partly an offset: the fleet's growth is added to it.
        double offsetM = fleet == null || law.hasRate() ? 0 : last.headLossM() - fleet.headLossM(0);
        Outlook forecast = fleet == null ? law : hours -> fleet.headLossM(hours) + offsetM;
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

    /** The state so many calendar months after {@code asOf}, at the well's present use. */
    public Horizon inMonths(int months) {
        double aheadHours = use.hoursIn(asOf, months);
        double hours = sinceLast.total() + aheadHours;
        double lossM = headLossInM(aheadHours);
        double shutOffM = baseline.curve().headM(0);
        boolean banded = expected != null && hours > 0;
        return new Horizon(
                months,
                asOf.plusMonths(months),
                last.runningHours() + hours,
                lossM,
                banded && expected != null ? Math.min(lossM, expected.lowM(hours)) : null,
                banded && expected != null ? Math.max(lossM, Math.min(shutOffM, expected.highM(hours))) : null,
                law.headLossM(hours));
    }

    /** When the head loss reaches a percentage. */
    public LimitDate dateOfLossPct(double headLossPct) {
        double lossM = baseline.lossM(headLossPct);
        LocalDate day = dayOfLoss(lossM).orElse(null);
        if (expected == null || last.headLossM() >= lossM) {
            return new LimitDate(day, null, null);
        }
        return new LimitDate(
                day,
                dayOfLoss(expected::highM, lossM).orElse(null),
                dayOfLoss(expected::lowM, lossM).orElse(null));
    }

    /** What each forecast rests on. */
    public List<Message> basis() {
        return Stream.concat(
                        expected == null ? Stream.empty() : expected.basis().stream(),
                        Stream.of(Message.of("law.byPaper", law.explanation())))
                .toList();
    }
}
