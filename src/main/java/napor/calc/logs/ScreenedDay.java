package napor.calc.logs;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steady-sample filter for one local day (ГОСТ 33969 as applied to wells; docs/methods/logs.md).
 *
 * <p>A sample is a reading of the leading channel, flow where there is any, with the other channels brought to its
 * time. The filter also sees the rows around the day, so that midnight is no edge.
 */
public final class ScreenedDay {
    /** How far off another channel's reading may be, unless the samples themselves are farther apart. */
    private static final long REACH_S = 3600;

    /** Readings so far apart are of whole days, on which the clocks may have changed. */
    public static final long A_DAY_S = 20 * 3600;

    private final LocalDate day;
    private final ZoneId zone;
    private final Period period;
    private final List<Period> excluded;
    private final ScreenedChannel[] channels = new ScreenedChannel[Channel.OF_POINT.size()];
    private final Channel leading;
    private final @Nullable Running running;
    private final List<SteadySample> steady = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    /** A sample that was left out, with the time that it stands for. */
    public record Mark(Period period, LeftOut reason) {}

    /** @param frozenBefore the sensors that were stuck when the day before ended */
    ScreenedDay(LocalDate day, ZoneId zone, List<Sample> rows, List<Period> excluded, Set<Channel> frozenBefore) {
        this.day = day;
        this.zone = zone;
        this.period = Period.ofDays(day, day, zone);
        this.excluded = excluded;
        List<ChannelReadings> series = new ArrayList<>(channels.length);
        for (Channel channel : Channel.OF_POINT) {
            series.add(read(rows, channel, series));
        }
        leading = leadingOf(series);
        running = isOfTotals(series) ? null : runningOf(series);
        ChannelReadings lead = series.get(leading.index());
        boolean[] leadSettled = settledAt(lead.times);
        for (Channel channel : Channel.OF_POINT) {
            ChannelReadings readings = series.get(channel.index());
            channels[channel.index()] = new ScreenedChannel(
                    channel,
                    readings,
                    Arrays.equals(readings.times, lead.times) ? leadSettled : settledAt(readings.times),
                    frozenBefore.contains(channel) ? period.from() : Long.MIN_VALUE);
        }
        for (int i = lead.firstFrom(period.from()); i < lead.size() && lead.times[i] < period.until(); i++) {
            judge(lead, i);
        }
    }

    public LocalDate day() {
        return day;
    }

    public Period period() {
        return period;
    }

    /** The steady samples that have a flow. */
    public List<SteadyPoint> steady() {
        return steady.stream().map(SteadySample::point).toList();
    }

    List<SteadySample> steadySamples() {
        return steady;
    }

    public List<Mark> marks() {
        return marks;
    }

    /** A channel's readings in and around the day; for flow and power, a meter's rates where those lead. */
    public ChannelReadings series(Channel channel) {
        return channel(channel).series;
    }

    public DaySummary summary() {
        return new DayTotals(this, zone).summary();
    }

    public Set<Channel> frozenAtEnd() {
        Set<Channel> frozen = EnumSet.noneOf(Channel.class);
        for (Channel channel : Channel.OF_POINT) {
            if (channel(channel).frozenJustBefore(period.until())) {
                frozen.add(channel);
            }
        }
        return frozen;
    }

    ScreenedChannel channel(Channel channel) {
        return channels[channel.index()];
    }

    Channel leading() {
        return leading;
    }

    @Nullable
    Running running() {
        return running;
    }

    boolean isExcluded(long second) {
        for (Period exclusion : excluded) {
            if (exclusion.holds(second)) {
                return true;
            }
        }
        return false;
    }

    /** Flow and power fell together for one interval: the pump stood for a part of it. */
    boolean dipsAt(long second) {
        return dips(Channel.FLOW, second) && dips(Channel.POWER, second);
    }

    private boolean dips(Channel channel, long second) {
        ScreenedChannel screened = channel(channel);
        int i = screened.series.covering(second);
        return i >= 0 && screened.series.values[i] < screened.smoothed(i);
    }

    private boolean[] settledAt(long[] times) {
        boolean[] settled = new boolean[times.length];
        for (int i = 0; running != null && i < times.length; i++) {
            settled[i] = running.settledAt(times[i]) && !isExcluded(times[i]);
        }
        return settled;
    }

    private ChannelReadings read(List<Sample> rows, Channel channel, List<ChannelReadings> earlier) {
        ChannelReadings logged = ChannelReadings.of(rows, channel, earlier);
        if (channel != Channel.FLOW && channel != Channel.POWER) {
            return logged;
        }
        ChannelReadings metered =
                Meter.rates(rows, channel == Channel.FLOW ? Channel.WATER_METER : Channel.ENERGY_METER);
        return logged.size() == 0 || metered.countIn(period) > 2 * logged.countIn(period) ? metered : logged;
    }

    private Channel leadingOf(List<ChannelReadings> series) {
        for (Channel channel : List.of(
                Channel.FLOW,
                Channel.POWER,
                Channel.FREQUENCY,
                Channel.PRESSURE,
                Channel.LEVEL,
                Channel.OUTLET_PRESSURE)) {
            ChannelReadings candidate = series.get(channel.index());
            if (candidate.countIn(period) > 0 || candidate.covering(period.from()) >= 0) {
                return channel;
            }
        }
        return Channel.FLOW;
    }

    /**
     * Whether the values are daily or monthly totals, which belong to the meter book: the pump may have stood for most of
     * the time. A daily flow beside a gauge, a level or a frequency is a reading of the running pump.
     */
    private boolean isOfTotals(List<ChannelReadings> series) {
        ChannelReadings lead = series.get(leading.index());
        if (lead.metered) {
            return IntStream.range(0, lead.size()).allMatch(i -> lead.seconds(i) >= A_DAY_S);
        }
        return IntStream.range(1, lead.size()).allMatch(i -> lead.times[i] - lead.times[i - 1] >= A_DAY_S)
                && Channel.OF_POINT.stream()
                        .filter(channel -> channel != Channel.FLOW && channel != Channel.POWER)
                        .allMatch(channel -> series.get(channel.index()).size() == 0);
    }

    /** Flow tells best whether the pump runs, unless power is logged much more often. */
    private @Nullable Running runningOf(List<ChannelReadings> series) {
        ChannelReadings power = series.get(Channel.POWER.index());
        ChannelReadings lead = series.get(leading.index());
        if (leading == Channel.FLOW
                && power.size() > 2 * lead.size()
                && power.countIn(period) > 2 * lead.countIn(period)
                && Arrays.stream(power.values).anyMatch(kw -> kw > Running.LEAST_POWER_KW)) {
            return new Running(Channel.POWER, power, power);
        }
        boolean tells = leading == Channel.FLOW || leading == Channel.POWER || leading == Channel.FREQUENCY;
        return tells ? new Running(leading, lead, power) : null;
    }

    private void judge(ChannelReadings lead, int i) {
        long second = lead.times[i];
        double[] values = new double[channels.length];
        LeftOut reason = isExcluded(second) ? LeftOut.EXCLUDED : byState(lead, i);
        if (reason == null && running != null) {
            for (Channel channel : Channel.OF_POINT) {
                LeftOut fault = bring(channel, second, Math.max(REACH_S, lead.seconds(i)), running, values);
                reason = reason == null || (fault != null && fault.compareTo(reason) < 0) ? fault : reason;
            }
        }
        if (reason != null) {
            marks.add(new Mark(
                    new Period(second, lead.ends[i]),
                    reason == LeftOut.SPIKE && dipsAt(second) ? LeftOut.PART_INTERVAL : reason));
        } else if (leading == Channel.FLOW) {
            // Exporters write zero for a sensor that is not there.
            if (values[Channel.POWER.index()] <= 0) {
                values[Channel.POWER.index()] = Double.NaN;
            }
            if (values[Channel.LEVEL.index()] == 0) {
                values[Channel.LEVEL.index()] = Double.NaN;
            }
            if (values[Channel.FREQUENCY.index()] == 0) {
                values[Channel.FREQUENCY.index()] = Double.NaN;
            }
            values[Channel.FLOW.index()] = lead.values[i];
            steady.add(new SteadySample(second, lead.seconds(i) / 3600.0, values));
        }
    }

    /** A sample is steady only if the pump ran settled through all the time that it stands for. */
    private @Nullable LeftOut byState(ChannelReadings lead, int i) {
        int first = running == null ? -1 : running.series.covering(lead.times[i]);
        if (running == null || first < 0) {
            return LeftOut.UNKNOWN_STATE;
        }
        LeftOut reason = running.reason(first);
        for (int j = first + 1; j < running.series.size() && running.series.times[j] < lead.ends[i]; j++) {
            if (running.starts(j)) {
                return LeftOut.START;
            }
            if (reason == null && !running.runs(j)) {
                reason = LeftOut.PART_INTERVAL;
            }
        }
        return reason == null && leading == Channel.FLOW && lead.values[i] <= Running.LEAST_FLOW_M3H
                ? LeftOut.NO_FLOW
                : reason;
    }

    /** Brings a channel to a sample's time from the readings on either side, and gives the nearer one's fault. */
    private @Nullable LeftOut bring(Channel channel, long second, long reach, Running pump, double[] values) {
        ScreenedChannel screened = channel(channel);
        ChannelReadings series = screened.series;
        int after = series.firstFrom(second);
        if (after < series.size() && series.times[after] == second) {
            values[channel.index()] = series.values[after];
            return screened.fault(after);
        }
        int before = after - 1;
        boolean hasBefore = serves(screened, before, second, reach, pump);
        boolean hasAfter = serves(screened, after, second, reach, pump);
        if (!hasBefore && !hasAfter) {
            values[channel.index()] = Double.NaN;
            return null;
        }
        int nearer = !hasAfter || (hasBefore && second - series.times[before] <= series.times[after] - second)
                ? before
                : after;
        if (hasBefore && hasAfter && screened.fault(before) == null && screened.fault(after) == null) {
            double part = (double) (second - series.times[before]) / (series.times[after] - series.times[before]);
            values[channel.index()] = series.values[before] + part * (series.values[after] - series.values[before]);
        } else {
            values[channel.index()] = series.values[nearer];
        }
        return screened.fault(nearer);
    }

    private static boolean serves(ScreenedChannel channel, int i, long second, long reach, Running pump) {
        ChannelReadings series = channel.series;
        return i >= 0
                && i < series.size()
                && Math.abs(series.times[i] - second) < reach
                && channel.settled(i)
                && pump.since(pump.series.covering(series.times[i])) == pump.since(pump.series.covering(second));
    }
}
