package napor.calc.energy;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import napor.calc.duty.Duty;
import napor.calc.duty.MakersRange;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.FlowRange;
import napor.calc.pump.WorkingZone;

/**
 * The stretch of a pump's curve that its duty band cuts out. Flows are brought to rated speed.
 *
 * @param shareInZone of the steady running time
 * @param shareOutsideRange of the steady running time, outside the maker's range
 */
public record Position(
        Band flow,
        double bestFlowM3h,
        FlowRange zone,
        MakersRange makersRange,
        double shareInZone,
        double shareOutsideRange) {

    /** A pump that follows the demand is judged at the peak: a low flow at night is no fault. */
    static Position atPeak(Duty peak, double bestFlowM3h, WorkingZone shares, MakersRange range) {
        double flow = peak.ratedFlowM3h();
        FlowRange zone = shares.around(bestFlowM3h);
        return new Position(
                new Band(flow, flow, flow),
                bestFlowM3h,
                zone,
                range,
                zone.contains(flow) ? 1 : 0,
                range.allows(flow) ? 0 : 1);
    }

    static Position of(
            SteadyPoints readings,
            Function<SteadyPoint, Double> speedRatio,
            double bestFlowM3h,
            WorkingZone shares,
            MakersRange range) {
        Function<SteadyPoint, Double> ratedFlow = point -> point.flowM3h() / speedRatio.apply(point);
        FlowRange zone = shares.around(bestFlowM3h);
        return new Position(
                readings.has(Channel.FREQUENCY)
                        ? Objects.requireNonNull(readings.band(point -> ratedFlow.apply(point)))
                        : readings.flow(),
                bestFlowM3h,
                zone,
                range,
                share(readings, point -> zone.contains(ratedFlow.apply(point))),
                share(readings, point -> !range.allows(ratedFlow.apply(point))));
    }

    public Placement placement() {
        return Placement.of(flow.median(), zone);
    }

    /** The median flow as a share of the best flow. */
    public double shareOfBest() {
        return flow.median() / bestFlowM3h;
    }

    public MakersRange.Kept rangeKept() {
        return makersRange.keptBy(flow);
    }

    private static double share(SteadyPoints readings, Predicate<SteadyPoint> holds) {
        return Objects.requireNonNull(readings.mean(point -> holds.test(point) ? 1.0 : 0.0));
    }
}
