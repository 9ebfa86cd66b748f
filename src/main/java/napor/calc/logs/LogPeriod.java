package napor.calc.logs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One well's log over some days.
 *
 * @param days those that have samples, in order
 * @param points the steady samples themselves, or the days' means of them
 * @param flow the duty band, m³/h; null with no steady running
 * @param pressure the duty band, MPa
 */
public record LogPeriod(
        List<DaySummary> days,
        List<SteadyPoint> points,
        @Nullable Band flow,
        @Nullable Band pressure) {
    public LogPeriod {
        days = List.copyOf(days);
        points = List.copyOf(points);
    }

    /** From summaries alone, as a fleet page needs it. */
    public static LogPeriod ofSummaries(List<DaySummary> days) {
        return new LogPeriod(
                days,
                days.stream().flatMap(day -> day.points().stream()).toList(),
                pooled(days, DaySummary::flow),
                pooled(days, DaySummary::pressure));
    }

    public static LogPeriod ofSamples(List<DaySummary> days, List<SteadyPoint> samples) {
        return new LogPeriod(days, samples, band(samples, Channel.FLOW), band(samples, Channel.PRESSURE));
    }

    public int samples() {
        return days.stream().mapToInt(DaySummary::samples).sum();
    }

    public int steadySamples() {
        return samples()
                - leftOut().values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many samples were left out for each reason that occurred. */
    public Map<LeftOut, Integer> leftOut() {
        Map<LeftOut, Integer> counts = new EnumMap<>(LeftOut.class);
        days.forEach(day -> day.leftOut().forEach((reason, count) -> counts.merge(reason, count, Integer::sum)));
        return counts;
    }

    public double coveredHours() {
        return days.stream().mapToDouble(DaySummary::coveredHours).sum();
    }

    public double steadyHours() {
        return days.stream().mapToDouble(DaySummary::steadyHours).sum();
    }

    public int starts() {
        return days.stream().mapToInt(DaySummary::starts).sum();
    }

    public @Nullable Double runningHours() {
        return total(DaySummary::runningHours);
    }

    /** Running hours within each of the 24 hours of the local clock, for tariffs that differ by the time of day. */
    public List<Double> runningByHour() {
        return IntStream.range(0, 24)
                .mapToObj(hour -> days.stream()
                        .filter(day -> !day.runningByHour().isEmpty())
                        .mapToDouble(day -> day.runningByHour().get(hour))
                        .sum())
                .toList();
    }

    public @Nullable Double volumeM3() {
        return total(DaySummary::volumeM3);
    }

    public @Nullable Double energyKwh() {
        return total(DaySummary::energyKwh);
    }

    /** The median of the static levels seen in long stops. */
    public @Nullable Double staticLevelM() {
        double[] levels = known(DaySummary::staticLevelM);
        return levels.length == 0 ? null : Medians.of(levels, levels.length);
    }

    /** A channel's mean over steady running, weighted by time. */
    public @Nullable Double mean(Channel channel) {
        double sum = 0;
        double hours = 0;
        for (SteadyPoint point : points) {
            Double value = point.value(channel);
            if (value != null) {
                sum += value * point.hours();
                hours += point.hours();
            }
        }
        return hours == 0 ? null : sum / hours;
    }

    /** The steady hours in which a channel was read. */
    public double steadyHoursWith(Channel channel) {
        double all = points.stream().mapToDouble(SteadyPoint::hours).sum();
        return all == 0
                ? 0
                : steadyHours()
                        * points.stream()
                                .filter(point -> point.value(channel) != null)
                                .mapToDouble(SteadyPoint::hours)
                                .sum()
                        / all;
    }

    /** The water of the steady samples that have a power. With {@link #poweredKwh} it gives the kWh/m³. */
    public double poweredM3() {
        return points.stream()
                .filter(point -> point.powerKw() != null)
                .mapToDouble(point -> point.flowM3h() * point.hours())
                .sum();
    }

    public double poweredKwh() {
        return points.stream()
                .mapToDouble(point -> Objects.requireNonNullElse(point.powerKw(), 0.0) * point.hours())
                .sum();
    }

    /** ΣP1/ΣQ over the steady samples that have both. */
    public @Nullable Double specificEnergyKwhM3() {
        return poweredM3() == 0 ? null : poweredKwh() / poweredM3();
    }

    private @Nullable Double total(Function<DaySummary, @Nullable Double> figure) {
        double[] values = known(figure);
        return values.length == 0 ? null : Arrays.stream(values).sum();
    }

    private double[] known(Function<DaySummary, @Nullable Double> figure) {
        return days.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static @Nullable Band pooled(List<DaySummary> days, Function<DaySummary, @Nullable Spread> channel) {
        List<Spread> spreads =
                days.stream().map(channel).filter(Objects::nonNull).toList();
        return spreads.isEmpty() ? null : Spread.band(spreads);
    }

    public static @Nullable Band band(List<SteadyPoint> samples, Channel channel) {
        List<SteadyPoint> read =
                samples.stream().filter(point -> point.value(channel) != null).toList();
        if (read.isEmpty()) {
            return null;
        }
        return new Quantiles(
                        read.stream()
                                .mapToDouble(point -> Objects.requireNonNull(point.value(channel)))
                                .toArray(),
                        read.stream().mapToDouble(SteadyPoint::hours).toArray())
                .band();
    }
}
