package napor.calc.logs;

import java.time.Instant;

/** A {@link SteadyPoint} with nothing boxed, as the filter makes them by the million. */
final class SteadySample {
    final long second;
    final double hours;

    /** In the order of {@link Channel}, with NaN for a channel that was not read. */
    final double[] values;

    SteadySample(long second, double hours, double[] values) {
        this.second = second;
        this.hours = hours;
        this.values = values;
    }

    SteadyPoint point() {
        return SteadyPoint.of(Instant.ofEpochSecond(second), hours, values);
    }
}
