package napor.calc.energy;

import java.util.Objects;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/** Reads each steady point as the pump saw it, and fills what was not measured from the best source there is. */
final class SteadyRunning {
    /** A smaller drawdown is within a level probe's noise, and gives no specific yield. */
    private static final double LEAST_DRAWDOWN_M = 0.2;
    /** No converter drives a pump this slowly or this fast: such a reading is of a bypassed converter, or is wrong. */
    private static final double SLOWEST = 0.2;

    private static final double FASTEST = 2;

    private final SteadyPoints readings;
    private final Site site;
    private final @Nullable Inflow inflow;
    private final double meanSpeedRatio;
    private final @Nullable Double meanPressureMpa;
    private final Channel gauge;
    private final boolean speedUnread;
    private final @Nullable NetworkPressure throttledTo;

    SteadyRunning(SteadyPoints readings, Site site) {
        this.readings = readings;
        this.site = site;
        this.inflow = inflowOf(readings, site);
        this.meanSpeedRatio = Objects.requireNonNullElse(readings.mean(this::measuredSpeedRatio), 1.0);
        this.gauge = readings.has(Channel.PRESSURE) ? Channel.PRESSURE : Channel.OUTLET_PRESSURE;
        this.meanPressureMpa = readings.mean(point -> point.value(gauge));
        NetworkPressure network = site.network();
        boolean throttled = network != null
                && meanPressureMpa != null
                && !readings.has(Channel.OUTLET_PRESSURE)
                && network.isThrottledFrom(
                        meanPressureMpa, site.accuracy().pressure().errorAt(meanPressureMpa));
        this.throttledTo = throttled ? network : null;
        this.speedUnread = site.demand() != null && readings.mean(this::measuredSpeedRatio) == null;
    }

    @Nullable
    Inflow inflow() {
        return inflow;
    }

    /** The network's pressure, where one gauge stands so far above it that the valve must take the rest. */
    @Nullable
    NetworkPressure throttledTo() {
        return throttledTo;
    }

    boolean pressureMeasured() {
        return meanPressureMpa != null;
    }

    /** Where a converter holds the pressure and its frequency was not read, the one that the worn curve implies. */
    double speedRatio(SteadyPoint point) {
        PumpUnit pump = site.pump();
        Double head = speedUnread && pressureMeasured() ? headM(point) : null;
        if (pump != null && head != null) {
            return Math.max(SLOWEST, Math.min(1, pump.curve().head().speedRatioFor(point.flowM3h(), head)));
        }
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

    /** The head spent in the valve: between two gauges, or from one down to the network's pressure. */
    @Nullable
    Double throttledM(SteadyPoint point) {
        Double before = point.pressureMpa();
        Double after = point.outletPressureMpa();
        NetworkPressure network = site.network();
        if (before == null) {
            return null;
        } else if (after != null) {
            return new Pressure(before - after).asHeadM();
        } else if (throttledTo != null) {
            return new Pressure(before - throttledTo.mpa()).asHeadM();
        }
        return network == null || network.isAssumed() || readings.has(Channel.OUTLET_PRESSURE) ? null : 0.0;
    }

    @Nullable
    Double baselineHeadM(SteadyPoint point) {
        PumpCurve baseline = site.baseline();
        double n = speedRatio(point);
        return baseline == null ? null : baseline.headM(point.flowM3h() / n) * n * n;
    }

    /** Of the pump when sound; null if its baseline has no power. */
    @Nullable
    Double baselinePowerKw(SteadyPoint point) {
        PumpUnit pump = site.pump();
        return pump == null || pump.isPowerAssumed()
                ? null
                : pump.drawing(1).inputKw(point.flowM3h(), site.drive(speedRatio(point)));
    }

    /** For want of a reading: the baseline's, scaled to the last power that was read. */
    @Nullable
    Double expectedPowerKw(SteadyPoint point) {
        PumpUnit pump = site.pump();
        return pump == null || !site.powerKnown() ? null : pump.inputKw(point.flowM3h(), site.drive(speedRatio(point)));
    }

    /** H₀(Q) − H at rated speed: the median over the points whose head rests most on measurement. */
    @Nullable
    Double headLossM() {
        if (speedUnread) {
            return null;
        }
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
        } else if (throttledTo != null) {
            return throttledTo.band();
        }
        return readings.pressure() != null ? readings.pressure() : readings.band(this::pressureMpa);
    }

    /** The line through the measured dynamic level where there is one; null if nothing tells the level. */
    private static @Nullable Inflow inflowOf(SteadyPoints readings, Site site) {
        Double level = readings.mean(SteadyPoint::dynamicLevelM);
        Double flow = readings.mean(point -> point.dynamicLevelM() == null ? null : point.flowM3h());
        Double seen = readings.staticLevelM();
        Double recorded = site.staticLevelM();
        Double specificYield = site.specificYieldM3hM();
        if (level == null || flow == null) {
            Double still = seen != null ? seen : recorded;
            return still == null || specificYield == null
                    ? null
                    : new Inflow(still, 1 / specificYield, Inflow.Source.SPECIFIC_YIELD);
        } else if (seen != null && level - seen >= LEAST_DRAWDOWN_M) {
            return new Inflow(seen, (level - seen) / flow, Inflow.Source.MEASURED);
        } else if (specificYield != null) {
            return new Inflow(level - flow / specificYield, 1 / specificYield, Inflow.Source.DYNAMIC_LEVEL);
        } else if (recorded != null && level - recorded >= LEAST_DRAWDOWN_M) {
            return new Inflow(recorded, (level - recorded) / flow, Inflow.Source.DYNAMIC_LEVEL);
        }
        return new Inflow(level, 0, Inflow.Source.FIXED_LEVEL);
    }

    private @Nullable Double measuredSpeedRatio(SteadyPoint point) {
        Double hertz = point.frequencyHz();
        return hertz == null || hertz < SLOWEST * site.ratedHz() || hertz > FASTEST * site.ratedHz()
                ? null
                : hertz / site.ratedHz();
    }
}
