package napor.calc.books;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import napor.calc.duty.Figure;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * A book's kWh as the pump's and a heater's: E = e·[(a + b·t)·V + c·(V̄ − V)] + h·w, all for a day. Each pump has its
 * own a and b; c is the share that it draws whatever the volume; w is the month's share of January's heating. It is
 * least squares with a prior on each, so that a short book gives a cautious answer and not none.
 */
final class EnergyFit {
    /** Heating degree-days of a temperate continental year, against January's. */
    private static final double[] HEATING = {1, 0.95, 0.6, 0.2, 0, 0, 0, 0, 0, 0.2, 0.6, 0.9};

    /** No winter is the usual one. */
    private static final double HEATING_SCATTER = 0.2;

    private static final double TREND_PER_YEAR = 0.1;
    private static final double LEAST_SCATTER = 0.01;
    private static final double SIGMAS_PER_MAD = 1.4826;
    private static final int PASSES = 3;
    private static final int STANDING = 0;
    private static final int HEATER = 1;

    /** A month with both meters, by the day. Months of one pump have one {@code period}. */
    record Metered(YearMonth month, int period, double m3, double kwh) {
        double ratio() {
            return kwh / m3;
        }
    }

    /** What is believed of the standing share beforehand. */
    record Standing(double share, double deviation) {}

    private record Period(int column, double ratio, double meanM3, double middle) {}

    private final Map<Integer, Period> periods = new HashMap<>();
    private final double meanKwh;
    private double[] found;
    private RealMatrix covariance;
    private double scatter = 0.03;

    EnergyFit(List<Metered> months, Standing standing, boolean heated) {
        months.stream()
                .collect(Collectors.groupingBy(Metered::period, TreeMap::new, Collectors.toList()))
                .forEach((period, own) -> periods.put(
                        period,
                        new Period(
                                2 + 2 * periods.size(),
                                quantile(own, Metered::ratio, 25),
                                quantile(own, Metered::m3, 50),
                                quantile(own, each -> years(each.month), 50))));
        meanKwh = quantile(months, Metered::kwh, 50);
        int size = 2 + 2 * periods.size();
        double[] prior = new double[size];
        double[] deviation = new double[size];
        for (int i = 2; i < size; i += 2) {
            prior[i] = 1;
            deviation[i] = 1;
            deviation[i + 1] = TREND_PER_YEAR;
        }
        prior[STANDING] = standing.share;
        deviation[STANDING] = standing.deviation;
        deviation[HEATER] = heated ? 1 : 1e-6;
        found = prior;
        covariance = MatrixUtils.createRealIdentityMatrix(size);
        for (int pass = 0; pass < PASSES; pass++) {
            solve(months, prior, deviation);
        }
    }

    static double heating(YearMonth month) {
        return HEATING[month.getMonthValue() - 1];
    }

    static double years(YearMonth month) {
        return month.getYear() + (month.getMonthValue() - 0.5) / 12;
    }

    static <T> double quantile(List<T> all, ToDoubleFunction<T> figure, double pct) {
        return StatUtils.percentile(all.stream().mapToDouble(figure).toArray(), pct);
    }

    /** In January, in kWh a day, with its standard error. */
    Figure heater() {
        return parameter(HEATER).times(meanKwh);
    }

    Figure standingShare() {
        return parameter(STANDING);
    }

    double scatter() {
        return scatter;
    }

    double heaterKwh(YearMonth month) {
        return Math.max(0, found[HEATER]) * meanKwh * heating(month);
    }

    /** What the meter should have shown for a day of that month. */
    double expectedKwh(Metered month) {
        return Math.max(month.kwh / 100, MathArrays.linearCombination(termsOf(month), found));
    }

    /** By how many standard errors the month is off. */
    double deviations(Metered month) {
        double expected = expectedKwh(month);
        return Math.abs(Math.log(month.kwh / expected)) * expected / error(month, expected);
    }

    /** The pump's part of a day's kWh. What the fit leaves is shared by how loosely each part is known. */
    double pumpKwh(Metered month) {
        double heater = heaterKwh(month.month);
        double expected = expectedKwh(month);
        double heatersShare = Math.pow(HEATING_SCATTER * heater / error(month, expected), 2);
        return Math.min(month.kwh, expected - heater + (1 - heatersShare) * (month.kwh - expected));
    }

    private double error(Metered month, double kwh) {
        double heater = heaterKwh(month.month);
        return Math.hypot(scatter * Math.max(kwh - heater, kwh / 20), HEATING_SCATTER * heater);
    }

    private Figure parameter(int index) {
        return new Figure(found[index], Math.sqrt(Math.max(0, covariance.getEntry(index, index))), true);
    }

    private double[] termsOf(Metered month) {
        Period period = Objects.requireNonNull(periods.get(month.period));
        double[] terms = new double[found.length];
        terms[STANDING] = period.ratio * (period.meanM3 - month.m3);
        terms[HEATER] = meanKwh * heating(month.month);
        terms[period.column] = period.ratio * month.m3;
        terms[period.column + 1] = period.ratio * month.m3 * (years(month.month) - period.middle);
        return terms;
    }

    private void solve(List<Metered> months, double[] prior, double[] deviation) {
        int size = prior.length;
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            normal[i][i] = 1 / (deviation[i] * deviation[i]);
            right[i] = normal[i][i] * prior[i];
        }
        for (Metered month : months) {
            double[] terms = termsOf(month);
            // The larger of the two, so that a wild month cannot pull the fit to itself.
            double weight = Math.pow(error(month, Math.max(month.kwh, expectedKwh(month))), -2);
            for (int i = 0; i < size; i++) {
                right[i] += weight * terms[i] * month.kwh;
                for (int j = 0; j < size && terms[i] != 0; j++) {
                    normal[i][j] += weight * terms[i] * terms[j];
                }
            }
        }
        covariance = new LUDecomposition(MatrixUtils.createRealMatrix(normal), 0)
                .getSolver()
                .getInverse();
        found = covariance.operate(right);
        List<Metered> calm = months.stream()
                .filter(each -> heaterKwh(each.month) < 0.1 * each.kwh)
                .toList();
        if (calm.size() > 2 * periods.size() + 2) {
            scatter = Math.max(
                    LEAST_SCATTER,
                    SIGMAS_PER_MAD * quantile(calm, each -> Math.abs(each.kwh / expectedKwh(each) - 1), 50));
        }
    }
}
