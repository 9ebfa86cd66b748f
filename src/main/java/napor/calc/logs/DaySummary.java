package napor.calc.logs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One well's log over one local day. It rests on the log and its excluded periods alone, so it stays right when a
 * baseline or the well's geometry is corrected.
 *
 * @param coveredHours the time that the samples stand for; the rest of the day is a gap
 * @param runningHours within the covered time; null if no channel tells whether the pump ran
 * @param runningByHour the running hours within each of the 24 hours of the local clock; empty if unknown
 * @param mostStartsInAnHour within one hour of the clock; a log shows at most one start in two samples
 * @param points the steady samples, averaged in groups that are close in flow and frequency: usually one
 * @param flow the distribution of steady flow
 * @param pressure the distribution of steady pressure
 * @param staticLevelM the level seen once the pump had stood long enough for the water to recover
 * @param means of all of each channel's readings, stops and spikes included
 */
public record DaySummary(
        LocalDate day,
        int samples,
        double coveredHours,
        @Nullable Double runningHours,
        List<Double> runningByHour,
        int starts,
        int mostStartsInAnHour,
        @Nullable Double volumeM3,
        @Nullable Double energyKwh,
        List<SteadyPoint> points,
        @Nullable Spread flow,
        @Nullable Spread pressure,
        @Nullable Double staticLevelM,
        Map<LeftOut, Integer> leftOut,
        Map<Channel, Double> means) {
    public DaySummary {
        runningByHour = List.copyOf(runningByHour);
        points = List.copyOf(points);
        leftOut = Map.copyOf(leftOut);
        means = Map.copyOf(means);
    }

    public double steadyHours() {
        return points.stream().mapToDouble(SteadyPoint::hours).sum();
    }
}
