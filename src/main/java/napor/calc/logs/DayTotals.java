package napor.calc.logs;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Adds a screened day up. An excluded period still counts towards hours, starts, volume and energy. */
final class DayTotals {
    /** After this long a stop the level is taken for static. */
    private static final long RECOVERY_S = 3 * 3600;

    private static final int HOUR_S = 3600;

    private final ScreenedDay day;
    private final ZoneId zone;
    private final Period period;
    private final double[] runningByHour = new double[24];
    private final int[] startsByHour = new int[24];
    private double coveredHours;

    DayTotals(ScreenedDay day, ZoneId zone) {
        this.day = day;
        this.zone = zone;
        this.period = day.period();
    }

    DaySummary summary() {
        Running running = day.running();
        countHours(running);
        boolean known = running != null && coveredHours > 0;
        Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
        day.marks().forEach(mark -> leftOut.merge(mark.reason(), 1, Integer::sum));
        return new DaySummary(
                day.day(),
                day.series(day.leading()).countIn(period),
                coveredHours,
                known ? Arrays.stream(runningByHour).sum() : null,
                known ? Arrays.stream(runningByHour).boxed().toList() : List.of(),
                Arrays.stream(startsByHour).sum(),
                Arrays.stream(startsByHour).max().orElse(0),
                integral(Channel.FLOW),
                integral(Channel.POWER),
                PointGroups.means(day.steadySamples()),
                spread(Channel.FLOW),
                spread(Channel.PRESSURE),
                running == null ? null : staticLevelM(running),
                leftOut,
                means());
    }

    private void countHours(@Nullable Running running) {
        ScreenedChannel clock = day.channel(running == null ? day.leading() : running.channel);
        ChannelReadings series = clock.series;
        for (int i = firstReaching(series); i < series.size() && series.times[i] < period.until(); i++) {
            // A stuck sensor does not tell what the pump did.
            if (clock.fault(i) == LeftOut.FROZEN) {
                continue;
            }
            coveredHours += hoursOf(series, i);
            if (running != null && running.runs(i)) {
                if (running.starts(i) && period.holds(series.times[i])) {
                    startsByHour[secondOfDay(series.times[i]) / HOUR_S]++;
                }
                LeftOut reason = running.reason(i);
                boolean partial = reason == LeftOut.START
                        || reason == LeftOut.PART_INTERVAL
                        || (clock.fault(i) == LeftOut.SPIKE && day.dipsAt(series.times[i]));
                addRunning(series.times[i], series.ends[i], running.share(i, partial));
            }
        }
    }

    private void addRunning(long from, long until, double share) {
        long end = Math.min(until, period.until());
        for (long second = Math.max(from, period.from()); second < end; ) {
            int ofDay = secondOfDay(second);
            long next = Math.min(end, second + HOUR_S - ofDay % HOUR_S);
            runningByHour[ofDay / HOUR_S] += share * (next - second) / HOUR_S;
            second = next;
        }
    }

    private int secondOfDay(long second) {
        return period.seconds() == 24 * HOUR_S
                ? (int) (second - period.from())
                : Instant.ofEpochSecond(second).atZone(zone).toLocalTime().toSecondOfDay();
    }

    /** m³ or kWh. A spike counts as the readings around it, and a meter's zero drift in a stop as nothing. */
    private @Nullable Double integral(Channel channel) {
        ScreenedChannel screened = day.channel(channel);
        ChannelReadings series = screened.series;
        double sum = 0;
        double hours = 0;
        for (int i = firstReaching(series); i < series.size() && series.times[i] < period.until(); i++) {
            if (screened.fault(i) == LeftOut.FROZEN) {
                continue;
            }
            double value = series.metered ? series.values[i] : Math.min(series.values[i], screened.smoothed(i));
            boolean drift = channel == Channel.FLOW && !series.metered && value <= Running.LEAST_FLOW_M3H;
            sum += drift ? 0 : Math.max(0, value) * hoursOf(series, i);
            hours += hoursOf(series, i);
        }
        boolean noSensor =
                channel == Channel.POWER && sum == 0 && !day.steadySamples().isEmpty();
        return hours == 0 || noSensor ? null : sum;
    }

    private @Nullable Double staticLevelM(Running running) {
        ScreenedChannel level = day.channel(Channel.LEVEL);
        ChannelReadings series = level.series;
        double[] recovered = new double[series.size()];
        int count = 0;
        for (int i = series.firstFrom(period.from()); i < series.size() && series.times[i] < period.until(); i++) {
            if (series.values[i] != 0
                    && level.fault(i) == null
                    && running.stoodFor(series.times[i]) >= RECOVERY_S
                    && !day.isExcluded(series.times[i])) {
                recovered[count++] = series.values[i];
            }
        }
        return count == 0 ? null : Medians.of(recovered, count);
    }

    private @Nullable Spread spread(Channel channel) {
        double[] values = new double[day.steadySamples().size()];
        double[] hours = new double[values.length];
        int count = 0;
        for (SteadySample sample : day.steadySamples()) {
            double value = sample.values[channel.index()];
            if (!Double.isNaN(value)) {
                values[count] = value;
                hours[count++] = sample.hours;
            }
        }
        return count == 0 ? null : Spread.of(Arrays.copyOf(values, count), Arrays.copyOf(hours, count));
    }

    private Map<Channel, Double> means() {
        Map<Channel, Double> means = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.OF_POINT) {
            ChannelReadings series = day.series(channel);
            int first = series.firstFrom(period.from());
            int end = series.firstFrom(period.until());
            if (first < end) {
                means.put(channel, StatUtils.sum(series.values, first, end - first) / (end - first));
            }
        }
        return means;
    }

    private int firstReaching(ChannelReadings series) {
        return Math.max(0, series.firstFrom(period.from()) - 1);
    }

    private double hoursOf(ChannelReadings series, int i) {
        return (double) period.secondsShared(series.times[i], series.ends[i]) / HOUR_S;
    }
}
