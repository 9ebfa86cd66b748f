package napor.calc.forecast;

import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** The typical rate of wear in a group of installations. */
public final class GroupRate {
    private GroupRate() {}

    /**
     * The weighted mean of ln A, with its variance. Each weighs 1/(own error² + s²), where s is the spread from pump to
     * pump: the group's own, but no less than the usual, so that two pumps that happen to agree do not look certain.
     */
    public static Optional<LogRate> of(List<LogRate> pumps) {
        if (pumps.isEmpty()) {
            return Optional.empty();
        }
        double seen =
                StatUtils.variance(pumps.stream().mapToDouble(LogRate::mean).toArray());
        double errors = pumps.stream().mapToDouble(LogRate::variance).average().orElseThrow();
        double spread = Math.max(RateModel.OWN_VARIANCE, seen - errors);
        double weights = pumps.stream()
                .mapToDouble(pump -> 1 / (pump.variance() + spread))
                .sum();
        double sum = pumps.stream()
                .mapToDouble(pump -> pump.mean() / (pump.variance() + spread))
                .sum();
        return Optional.of(new LogRate(sum / weights, 1 / weights));
    }
}
