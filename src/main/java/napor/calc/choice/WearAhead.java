package napor.calc.choice;

import java.util.function.IntToDoubleFunction;
import napor.calc.Require;

/**
 * The wear to come.
 *
 * @param furtherLossM the head that the present pump will have lost, over today's, by months from today
 * @param renewedLossPerMonthM how fast a new or repaired pump would wear in the same well
 * @param monthsLeft until the present pump is changed anyway, having failed or reached its limit
 */
public record WearAhead(IntToDoubleFunction furtherLossM, double renewedLossPerMonthM, int monthsLeft) {
    public WearAhead {
        Require.notNegative("wear.renewedLoss", renewedLossPerMonthM);
        Require.positive("wear.monthsLeft", monthsLeft);
    }

    public static WearAhead none(int monthsLeft) {
        return new WearAhead(month -> 0, 0, monthsLeft);
    }
}
