package napor.calc.choice;

import java.util.function.IntToDoubleFunction;
import napor.calc.Require;

/**
 * The wear to come.
 *
 * @param furtherLossM the head that the present pump will have lost, over today's, by months from today
 * @param renewedLossPerMonthM how fast a new or repaired pump would wear in the same well
 */
public record WearAhead(IntToDoubleFunction furtherLossM, double renewedLossPerMonthM) {
    public static final WearAhead NO_WEAR = new WearAhead(month -> 0, 0);

    public WearAhead {
        Require.notNegative("wear.renewedLoss", renewedLossPerMonthM);
    }
}
