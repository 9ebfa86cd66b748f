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

    /** Today's worth of one unit paid at the end of a month, counted from zero: (1 + r)^(−(m + 1)/12). */
    public double factor(int month) {
        return Math.pow(1 + ratePerYear, -(month + 1.0) / MONTHS_PER_YEAR);
    }

    public double presentValue(IntToDoubleFunction amountInMonth) {
        double value = 0;
        for (int month = 0; month < months; month++) {
            value += factor(month) * amountInMonth.applyAsDouble(month);
        }
        return value;
    }

    /** The level yearly payment, made monthly, that repays an investment over the horizon. */
    public double yearlyCharge(double investment) {
        return MONTHS_PER_YEAR * investment / presentValue(month -> 1);
    }
}
