package napor.calc.duty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import napor.calc.Require;
import napor.calc.logs.Quantiles;
import org.hipparchus.stat.StatUtils;

/**
 * The flows that a network draws from a well over a day, where a converter holds its pressure.
 *
 * @param flowsM3h each lasts an equal share of the day
 * @param peakM3h what the pump must be able to give at rated speed
 */
public record DayDemand(List<Double> flowsM3h, double peakM3h) {
    /** The busiest hour of a small network against its mean. */
    public static final double PEAK_FACTOR = 1.8;

    /** A small network's day in spells of three hours, from the night's to the evening's; their mean is one. */
    private static final List<Double> USUAL_DAY = List.of(0.3, 0.45, 0.8, 1.0, 1.15, 1.25, 1.4, 1.65);

    public DayDemand {
        flowsM3h = List.copyOf(flowsM3h);
        Require.positive("demand.flows", flowsM3h.size());
        flowsM3h.forEach(flow -> Require.positive("demand.flow", flow));
        Require.positive("demand.peak", peakM3h);
    }

    /** The usual day about this mean, flattened if the peak leaves it no room. */
    public static DayDemand usual(double meanM3h, double peakM3h) {
        double swing = Math.max(0, Math.min(1, (peakM3h / meanM3h - 1) / (PEAK_FACTOR - 1)));
        return new DayDemand(
                USUAL_DAY.stream()
                        .map(factor -> meanM3h * (1 + swing * (factor - 1)))
                        .toList(),
                peakM3h);
    }

    /** From the distribution of a log's flows over time, keeping their mean. */
    public static DayDemand logged(Quantiles flows, double meanM3h, double peakM3h) {
        double[] spells = IntStream.range(0, USUAL_DAY.size())
                .mapToDouble(spell -> flows.at((spell + 0.5) / USUAL_DAY.size()))
                .toArray();
        double scale = meanM3h / StatUtils.mean(spells);
        return new DayDemand(
                Arrays.stream(spells).mapToObj(flow -> scale * flow).toList(), peakM3h);
    }

    public double meanM3h() {
        return flowsM3h.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}
