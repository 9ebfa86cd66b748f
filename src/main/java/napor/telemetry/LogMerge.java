package napor.telemetry;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/** Lays new rows, which come by well and time, beside the stored ones, and tells what each would do. */
final class LogMerge {
    private final StoredSamples stored;
    private final boolean mayReplace;
    private final List<FirstClashes> conflicts =
            Channel.ALL.stream().map(channel -> new FirstClashes()).toList();
    private Target target;
    private boolean refused;
    private long changing;

    /** Hears of every sample of the merged log, in order. */
    interface Target {
        Target NOWHERE = new Target() {};

        default void keep(Long wellId, Sample stored) {}

        default void add(Long wellId, Sample sample) {}

        default void replace(Long wellId, Sample sample, Samples.Stored old) {}
    }

    /** From the first conflict with a value that may not be replaced, the target hears no more. */
    LogMerge(StoredSamples stored, Target target, boolean mayReplace) {
        this.stored = stored;
        this.target = target;
        this.mayReplace = mayReplace;
    }

    /** A channel that the row lacks keeps its stored value. The places are those of the row's channels. */
    void take(Long wellId, Sample sample, long[] places) {
        long second = sample.epochSecond();
        Samples.Stored old = stored.nextUpTo(wellId, second);
        while (old != null && old.sample().epochSecond() < second) {
            target.keep(wellId, old.sample());
            old = stored.nextUpTo(wellId, second);
        }
        Sample merged = old == null ? null : merged(wellId, sample, old.sample(), places);
        if (old == null) {
            changing++;
            target.add(wellId, sample);
        } else if (merged != null) {
            changing++;
            target.replace(wellId, merged, old);
        } else {
            target.keep(wellId, old.sample());
        }
    }

    /** Whether the rows so far change something, and may. */
    boolean isToBeStored() {
        return changing > 0 && !refused;
    }

    /** Of so many rows, before those of one well and time were joined. */
    LogComparison outcome(long rows) {
        List<Clash> first = conflicts.stream()
                .flatMap(ofChannel -> ofChannel.inOrder().stream())
                .sorted(Comparator.comparingLong(Clash::place))
                .toList();
        return new LogComparison(changing, rows - changing, List.of(), first);
    }

    /** Null if the row only repeats the stored one. */
    private @Nullable Sample merged(long wellId, Sample sample, Sample old, long[] places) {
        boolean changes = false;
        for (Channel channel : Channel.ALL) {
            double value = sample.value(channel);
            boolean differs = JoinedRows.differ(value, old.value(channel));
            changes |= differs || (sample.has(channel) && !old.has(channel));
            if (differs) {
                refused = !mayReplace;
                target = refused ? Target.NOWHERE : target;
                Instant time = Instant.ofEpochSecond(sample.epochSecond());
                long place = places[channel.index()];
                conflicts
                        .get(channel.index())
                        .add(new Clash(place, wellId, time, channel, value, old.value(channel), null));
            }
        }
        if (!changes) {
            return null;
        }
        double[] values = new double[Channel.ALL.size()];
        Arrays.setAll(
                values, index -> (sample.has(Channel.ALL.get(index)) ? sample : old).value(Channel.ALL.get(index)));
        return Sample.of(sample.epochSecond(), values);
    }
}
