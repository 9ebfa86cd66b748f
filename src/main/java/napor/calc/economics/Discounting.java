package napor.calc.economics;

import java.util.function.IntToDoubleFunction;
import napor.calc.Require;

/**
 * How later money counts today. Running costs fall at the end of each month, an investment at the start.
 *
 * @param ratePerYear the real discount rate, as a fraction
 * @param months the horizon, which is also the longest service counted on from new equipment
 */
public record Discounting(double ratePerYear, int months) {
    public static final int MONTHS_PER_YEAR = 12;

    public Discounting {
        Require.between("discount.rate", ratePerYear, 0, 1);
        Require.between("discount.months", months, 1, 600);
    }

    /** What one unit is worth a month earlier: (1 + r)^(−1/12). */
    double monthlyFactor() {
        return Math.pow(1 + ratePerYear, -1.0 / MONTHS_PER_YEAR);
    }

    public double presentValue(IntToDoubleFunction amountInMonth) {
        double monthly = monthlyFactor();
        double factor = 1;
        double value = 0;
        for (int month = 0; month < months; month++) {
            factor *= monthly;
            value += factor * amountInMonth.applyAsDouble(month);
        }
        return value;
    }

    /** The level yearly payment, made monthly, that repays an investment over the horizon. */
    public double yearlyCharge(double investment) {
        return MONTHS_PER_YEAR * investment / presentValue(month -> 1);
    }
}
