package napor.calc.economics;

import java.util.List;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * Spending money now to change a well's energy bill, against doing so when the pump is changed anyway. Both bills
 * are for the same volume of water.
 *
 * @param billIfKept the bill of each month from today, with nothing done
 * @param billIfDone the bill of each month after the work
 * @param renewsPump whether the work restarts the pump's wear, so that its bills are the same whenever it is done
 * @param monthsLeft until that change: keeping a pump does not mean for ever
 */
public record Investment(
        double cost,
        List<Double> billIfKept,
        List<Double> billIfDone,
        boolean renewsPump,
        int monthsLeft,
        Discounting discounting) {
    public Investment {
        Require.notNegative("investment.cost", cost);
        Require.between("investment.monthsLeft", monthsLeft, 1, discounting.months());
        billIfKept = List.copyOf(billIfKept);
        billIfDone = List.copyOf(billIfDone);
        for (List<Double> bills : List.of(billIfKept, billIfDone)) {
            Require.between("investment.months", bills.size(), discounting.months(), discounting.months());
            bills.forEach(bill -> Require.notNegative("investment.bill", bill));
        }
    }

    /** At today's rates. */
    public double savingPerYear() {
        return Discounting.MONTHS_PER_YEAR * (billIfKept.get(0) - billIfDone.get(0));
    }

    /** Simple payback, cost / yearly saving; null if nothing is saved. */
    public @Nullable Double paybackYears() {
        return savingPerYear() > 0 ? cost / savingPerYear() : null;
    }

    /**
     * Of acting today, over the months left. A renewed pump is only bought sooner, so each of those months is charged its
     * level monthly cost: NPV = Σ (kept − level)·(1 + r)^(−t). Other work is paid for in full.
     */
    public double netPresentValue() {
        if (!renewsPump) {
            return netPresentValueAfter(monthsLeft);
        }
        double level = leastLevelMonthlyCost();
        return discounting.presentValue(month -> month < monthsLeft ? billIfKept.get(month) - level : 0);
    }

    /** Of a yearly sum over the months left. */
    public double presentValueOf(double perYear) {
        return discounting.presentValue(month -> month < monthsLeft ? perYear / Discounting.MONTHS_PER_YEAR : 0);
    }

    /** The savings of the first months, less the whole cost: it crosses zero when the work has paid back with interest. */
    public double netPresentValueAfter(int months) {
        return discounting.presentValue(month -> month < months ? billIfKept.get(month) - billIfDone.get(month) : 0)
                - cost;
    }

    /**
     * Months from today until acting costs least; null if it does not pay before the pump is changed anyway.
     *
     * <p>A pump is worth keeping while its monthly bill is below the least level monthly cost of its successor,
     * purchase included. Other work gains nothing by waiting, so it is done now or not at all.
     */
    public @Nullable Integer cheapestMonth() {
        if (!renewsPump) {
            return netPresentValue() > 0 ? 0 : null;
        }
        double successor = leastLevelMonthlyCost();
        for (int month = 0; month < monthsLeft; month++) {
            if (billIfKept.get(month) > successor) {
                return month;
            }
        }
        return null;
    }

    /** The same choice with every price of energy multiplied. */
    public Investment atTariffTimes(double factor) {
        Require.positive("investment.tariffFactor", factor);
        return new Investment(
                cost, times(billIfKept, factor), times(billIfDone, factor), renewsPump, monthsLeft, discounting);
    }

    /** The least, over service lives n, of (cost + Σ bill·d) / Σ d, where d is each month's discount factor. */
    private double leastLevelMonthlyCost() {
        double monthly = discounting.monthlyFactor();
        double factor = 1;
        double spent = cost;
        double weight = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int month = 0; month < discounting.months(); month++) {
            factor *= monthly;
            spent += factor * billIfDone.get(month);
            weight += factor;
            least = Math.min(least, spent / weight);
        }
        return least;
    }

    private static List<Double> times(List<Double> bills, double factor) {
        return bills.stream().map(bill -> bill * factor).toList();
    }
}
