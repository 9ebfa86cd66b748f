package napor.calc.energy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.Require;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.Quantiles;
import napor.calc.logs.SteadyPoint;
import org.jspecify.annotations.Nullable;

/**
 * The steady running to be assessed.
 *
 * @param flow the duty band, m³/h
 * @param pressure the duty band at the wellhead, MPa
 * @param staticLevelM a static level measured at about the same time
 */
public record SteadyPoints(
        List<SteadyPoint> points,
        Band flow,
        @Nullable Band pressure,
        @Nullable Double staticLevelM) {
    public SteadyPoints {
        points = List.copyOf(points);
        Require.positive("readings.points", points.size());
    }

    /** The bands are taken from the points themselves. */
    public static SteadyPoints of(List<SteadyPoint> points, @Nullable Double staticLevelM) {
        return new SteadyPoints(
                points,
                Objects.requireNonNull(band(points, SteadyPoint::flowM3h)),
                band(points, SteadyPoint::pressureMpa),
                staticLevelM);
    }

    public SteadyPoints withoutPower() {
        return drawing(null);
    }

    /** With the power that this kWh/m³ makes of each flow. */
    public SteadyPoints drawing(@Nullable Double kwhM3) {
        List<SteadyPoint> rest = points.stream()
                .map(read -> new SteadyPoint(
                        read.time(),
                        read.hours(),
                        read.flowM3h(),
                        read.pressureMpa(),
                        read.outletPressureMpa(),
                        read.dynamicLevelM(),
                        kwhM3 == null ? null : kwhM3 * read.flowM3h(),
                        read.frequencyHz()))
                .toList();
        return new SteadyPoints(rest, flow, pressure, staticLevelM);
    }

    public boolean has(Channel channel) {
        return points.stream().anyMatch(point -> point.value(channel) != null);
    }

    /** The time-weighted band of a quantity, over the points that have it. */
    @Nullable
    Band band(Function<SteadyPoint, @Nullable Double> quantity) {
        return band(points, quantity);
    }

    /** The time-weighted mean of a quantity, over the points that have it. */
    @Nullable
    Double mean(Function<SteadyPoint, @Nullable Double> quantity) {
        double sum = 0;
        double hours = 0;
        for (SteadyPoint point : points) {
            Double value = quantity.apply(point);
            if (value != null) {
                sum += value * point.hours();
                hours += point.hours();
            }
        }
        return hours == 0 ? null : sum / hours;
    }

    private static @Nullable Band band(List<SteadyPoint> points, Function<SteadyPoint, @Nullable Double> quantity) {
        double[] values = new double[points.size()];
        double[] hours = new double[points.size()];
        int count = 0;
        for (SteadyPoint point : points) {
            Double value = quantity.apply(point);
            if (value != null) {
                values[count] = value;
                hours[count++] = point.hours();
            }
        }
        return count == 0 ? null : new Quantiles(Arrays.copyOf(values, count), Arrays.copyOf(hours, count)).band();
    }
}
