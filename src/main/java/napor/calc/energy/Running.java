package napor.calc.energy;

import java.util.Objects;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/** Reads each steady point as the pump saw it, and fills what was not measured from the best source there is. */
final class Running {
    /** No converter drives a pump this slowly or this fast: such a reading is of a bypassed converter, or is wrong. */
    private static final double SLOWEST = 0.2;

    private static final double FASTEST = 2;

    private final Readings readings;
    private final Site site;
    private final @Nullable Inflow inflow;
    private final double meanSpeedRatio;
    private final @Nullable Double meanPressureMpa;
    private final Channel gauge;

    Running(Readings readings, Site site) {
        this.readings = readings;
        this.site = site;
        this.inflow = Inflow.of(readings, site);
        this.meanSpeedRatio = Objects.requireNonNullElse(readings.mean(this::measuredSpeedRatio), 1.0);
        this.gauge = readings.has(Channel.PRESSURE) ? Channel.PRESSURE : Channel.OUTLET_PRESSURE;
        this.meanPressureMpa = readings.mean(point -> point.value(gauge));
    }

    @Nullable
    Inflow inflow() {
        return inflow;
    }

    boolean pressureMeasured() {
        return meanPressureMpa != null;
    }

    double speedRatio(SteadyPoint point) {
        return Objects.requireNonNullElse(measuredSpeedRatio(point), meanSpeedRatio);
    }

    @Nullable
    Double levelM(SteadyPoint point) {
        if (point.dynamicLevelM() != null) {
            return point.dynamicLevelM();
        }
        return inflow == null ? null : inflow.levelM(point.flowM3h());
    }

    /** The pressure before the valve. With no gauge at all, it is the one that the worn curve implies. */
    @Nullable
    Double pressureMpa(SteadyPoint point) {
        if (meanPressureMpa != null) {
            return Objects.requireNonNullElse(point.value(gauge), meanPressureMpa);
        }
        Double sound = baselineHeadM(point);
        Double level = levelM(point);
        if (sound == null || level == null) {
            return null;
        }
        double head = sound - site.knownHeadLossM() * Math.pow(speedRatio(point), 2);
        return Pressure.ofHeadM(head - site.geometry().headM(point.flowM3h(), new Pressure(0), level))
                .mpa();
    }

    @Nullable
    Double headM(SteadyPoint point) {
        Double pressure = pressureMpa(point);
        Double level = levelM(point);
        return pressure == null || level == null
                ? null
                : site.geometry().headM(point.flowM3h(), new Pressure(pressure), level);
    }

    /** The head spent in the valve; it is seen only between two gauges. */
    @Nullable
    Double throttledM(SteadyPoint point) {
        Double before = point.pressureMpa();
        Double after = point.outletPressureMpa();
        return before == null || after == null ? null : new Pressure(before - after).asHeadM();
    }

    @Nullable
    Double baselineHeadM(SteadyPoint point) {
        PumpCurve baseline = site.baseline();
        double n = speedRatio(point);
        return baseline == null ? null : baseline.headM(point.flowM3h() / n) * n * n;
    }

    @Nullable
    Double baselinePowerKw(SteadyPoint point) {
        PumpCurve baseline = site.baseline();
        double n = speedRatio(point);
        Double rated = baseline == null ? null : baseline.powerKw(point.flowM3h() / n);
        return rated == null ? null : rated * n * n * n;
    }

    /** H₀(Q) − H at rated speed: the median over the points whose head rests most on measurement. */
    @Nullable
    Double headLossM() {
        boolean levelsRead = readings.points().stream()
                .anyMatch(point -> point.value(gauge) != null && point.dynamicLevelM() != null);
        Band losses = readings.band(point -> {
            Double sound = baselineHeadM(point);
            Double head = headM(point);
            boolean read = point.value(gauge) != null && (!levelsRead || point.dynamicLevelM() != null);
            return !read || sound == null || head == null ? null : (sound - head) / Math.pow(speedRatio(point), 2);
        });
        return losses == null ? null : losses.median();
    }

    /** The band of the pressure that the network asks for. */
    @Nullable
    Band deliveryPressure() {
        Band outlet = readings.band(SteadyPoint::outletPressureMpa);
        if (outlet != null) {
            return outlet;
        }
        return readings.pressure() != null ? readings.pressure() : readings.band(this::pressureMpa);
    }

    private @Nullable Double measuredSpeedRatio(SteadyPoint point) {
        Double hertz = point.frequencyHz();
        return hertz == null || hertz < SLOWEST * site.ratedHz() || hertz > FASTEST * site.ratedHz()
                ? null
                : hertz / site.ratedHz();
    }
}
