package napor.calc.logs;

import java.time.Instant;
import java.util.Arrays;
import napor.calc.Require;

/** One row of a log: whatever was read at one moment, to the second. */
public final class Sample {
    private final long second;
    private final double[] values;

    private Sample(long second, double[] values) {
        this.second = second;
        this.values = values;
    }

    /** A moment with nothing read yet. */
    public static Sample at(Instant time) {
        double[] nothing = new double[Channel.ALL.size()];
        Arrays.fill(nothing, Double.NaN);
        return new Sample(time.getEpochSecond(), nothing);
    }

    /** From values in the order of {@link Channel}, with NaN for a channel that was not read. */
    public static Sample of(long epochSecond, double[] values) {
        return new Sample(epochSecond, Arrays.copyOf(values, Channel.ALL.size()));
    }

    public Sample with(Channel channel, double value) {
        double[] more = values.clone();
        more[channel.index()] = Require.finite(channel.column(), value);
        return new Sample(second, more);
    }

    public long epochSecond() {
        return second;
    }

    public boolean has(Channel channel) {
        return !Double.isNaN(value(channel));
    }

    /** The reading, or NaN. Logs run to millions of rows, so nothing here is boxed. */
    public double value(Channel channel) {
        return values[channel.index()];
    }
}
