package napor.calc.logs;

import java.util.Arrays;
import java.util.List;
import napor.calc.Require;
import org.hipparchus.stat.StatUtils;

/**
 * How a channel's steady readings were distributed over a day, in a form that adds up over many days.
 *
 * @param quantiles the values at the middles of equal shares of the time, ascending
 */
public record Spread(double hours, List<Double> quantiles) {
    /** Ten values a day put a month's percentiles within a small part of one day's scatter. */
    private static final int SHARES = 10;

    public Spread {
        Require.positive("hours", hours);
        Require.positive("quantiles", quantiles.size());
        quantiles = List.copyOf(quantiles);
    }

    static Spread of(double[] values, double[] hours) {
        Quantiles all = new Quantiles(values, hours);
        Double[] quantiles = new Double[SHARES];
        Arrays.setAll(quantiles, share -> all.at((share + 0.5) / SHARES));
        return new Spread(StatUtils.sum(hours), List.of(quantiles));
    }

    /** The band of all these days together. There must be at least one. */
    public static Band band(List<Spread> days) {
        double[] values = days.stream()
                .flatMap(day -> day.quantiles.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] hours = days.stream()
                .flatMapToDouble(day -> day.quantiles.stream().mapToDouble(value -> day.hours / day.quantiles.size()))
                .toArray();
        return new Quantiles(values, hours).band();
    }
}
