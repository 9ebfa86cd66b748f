package napor.calc.failures;

import java.util.Arrays;
import napor.calc.Require;

/** A number of failures to come: binomial, Poisson or negative binomial, whichever has this mean and variance. */
public record FailureCount(double mean, double variance) {

    public FailureCount {
        Require.notNegative("failures.mean", mean);
        Require.notNegative("failures.variance", variance);
    }

    /** The ends of the 90 % range. */
    public int low() {
        return atMost(0.05);
    }

    public int high() {
        return atMost(0.95);
    }

    /** The least count that is not passed with this probability. The three laws share p(n) = (a + b/n)·p(n − 1) (Panjer 1981). */
    public int atMost(double probability) {
        if (mean == 0 || variance == 0) {
            return (int) Math.round(mean);
        }
        double a = 1 - mean / variance;
        double b = mean * mean / variance - a;
        double[] logs = new double[(int) (mean + 12 * Math.sqrt(variance)) + 12];
        for (int n = 1; n < logs.length; n++) {
            logs[n] = logs[n - 1] + Math.log(Math.max(0, a + b / n));
        }
        double top = Arrays.stream(logs).max().orElseThrow();
        double left = probability
                * Arrays.stream(logs).map(log -> Math.exp(log - top)).sum();
        int count = 0;
        while (count < logs.length - 1 && Math.exp(logs[count] - top) < left) {
            left -= Math.exp(logs[count++] - top);
        }
        return count;
    }
}
