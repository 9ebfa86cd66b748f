package napor.calc.energy;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.logs.SteadyPoint;
import org.jspecify.annotations.Nullable;

/**
 * A period's steady running as one operating point. Flow and power are means over time, and heads are means over
 * volume, so that ρgQH and P/Q of this point are the period's own.
 *
 * @param powerKw the input P1: measured, or else the baseline's
 * @param throttledM the head spent in the valve; null where the network's pressure is not known
 */
public record MeanDuty(
        double flowM3h,
        double speedRatio,
        @Nullable Double pressureMpa,
        @Nullable Double levelM,
        @Nullable Double headM,
        @Nullable Double powerKw,
        @Nullable Double baselineHeadM,
        @Nullable Double baselinePowerKw,
        @Nullable Double throttledM) {

    static MeanDuty of(SteadyPoints all, SteadyRunning running) {
        List<SteadyPoint> powered = all.points().stream()
                .filter(point -> point.powerKw() != null && point.powerKw() > 0)
                .toList();
        // Energy and the water it lifted must cover the same hours.
        SteadyPoints used =
                powered.isEmpty() ? all : new SteadyPoints(powered, all.flow(), all.pressure(), all.staticLevelM());
        Double baselinePower = used.mean(running::baselinePowerKw);
        Double head = byVolume(used, running::headM);
        return new MeanDuty(
                Objects.requireNonNull(used.mean(SteadyPoint::flowM3h)),
                Objects.requireNonNull(used.mean(running::speedRatio)),
                byVolume(used, running::pressureMpa),
                byVolume(used, running::levelM),
                head != null && head > 0 ? head : null,
                used.mean(powered.isEmpty() ? running::expectedPowerKw : SteadyPoint::powerKw),
                byVolume(used, running::baselineHeadM),
                baselinePower,
                byVolume(all, running::throttledM));
    }

    /** ΣP1/ΣQ. */
    public @Nullable Double specificEnergyKwhM3() {
        return powerKw == null ? null : powerKw / flowM3h;
    }

    private static @Nullable Double byVolume(SteadyPoints readings, Function<SteadyPoint, @Nullable Double> quantity) {
        double sum = 0;
        double volume = 0;
        for (SteadyPoint point : readings.points()) {
            Double value = quantity.apply(point);
            if (value != null) {
                sum += value * point.flowM3h() * point.hours();
                volume += point.flowM3h() * point.hours();
            }
        }
        return volume == 0 ? null : sum / volume;
    }
}
