package napor.calc.logs;

import java.time.Instant;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * A steady operating point, as measured: one steady sample, or the mean of a day's steady samples that lie close
 * together. It serves as a survey step does, and holds nothing that depends on the pump or the well's geometry.
 *
 * @param hours the running time that it stands for: its weight
 */
public record SteadyPoint(
        Instant time,
        double hours,
        double flowM3h,
        @Nullable Double pressureMpa,
        @Nullable Double outletPressureMpa,
        @Nullable Double dynamicLevelM,
        @Nullable Double powerKw,
        @Nullable Double frequencyHz) {
    public SteadyPoint {
        Require.positive("hours", hours);
        Require.positive("flow_m3h", flowM3h);
    }

    /** From values in the order of {@link Channel}, with NaN for a channel that was not read. */
    public static SteadyPoint of(Instant time, double hours, double[] values) {
        return new SteadyPoint(
                time,
                hours,
                values[Channel.FLOW.index()],
                known(values, Channel.PRESSURE),
                known(values, Channel.OUTLET_PRESSURE),
                known(values, Channel.LEVEL),
                known(values, Channel.POWER),
                known(values, Channel.FREQUENCY));
    }

    public @Nullable Double value(Channel channel) {
        return switch (channel) {
            case FLOW -> Double.valueOf(flowM3h);
            case PRESSURE -> pressureMpa;
            case OUTLET_PRESSURE -> outletPressureMpa;
            case LEVEL -> dynamicLevelM;
            case POWER -> powerKw;
            case FREQUENCY -> frequencyHz;
            case WATER_METER, ENERGY_METER -> null;
        };
    }

    public SteadyPoint standingFor(double otherHours) {
        return new SteadyPoint(
                time, otherHours, flowM3h, pressureMpa, outletPressureMpa, dynamicLevelM, powerKw, frequencyHz);
    }

    private static @Nullable Double known(double[] values, Channel channel) {
        return Double.isNaN(values[channel.index()]) ? null : values[channel.index()];
    }
}
