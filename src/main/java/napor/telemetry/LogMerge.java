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
    private final List<FirstClashes> conflicts =
            Channel.ALL.stream().map(channel -> new FirstClashes()).toList();
    private boolean conflicting;
    private long changing;

    /** Hears of every sample of the merged log, in order. */
    interface Target {
        Target NOWHERE = new Target() {};

        default void keep(Long wellId, Sample stored) {}

        default void add(Long wellId, Sample sample) {}

        default void replace(Long wellId, Sample sample) {}
    }

    LogMerge(StoredSamples stored) {
        this.stored = stored;
    }

    /** A channel that the row lacks keeps its stored value. The places are those of the row's channels. */
    void take(Long wellId, Sample sample, long[] places, Target target) {
        Sample old = stored.at(wellId, sample.epochSecond(), passed -> target.keep(wellId, passed));
        Sample merged = old == null ? null : merged(wellId, sample, old, places);
        if (old == null) {
            changing++;
            target.add(wellId, sample);
        } else if (merged != null) {
            changing++;
            target.replace(wellId, merged);
        } else {
            target.keep(wellId, old);
        }
    }

    /** How many rows have added or changed something. */
    long changing() {
        return changing;
    }

    boolean hasConflicts() {
        return conflicting;
    }

    /** With stored values, the first hundred of each channel. */
    List<Clash> conflicts() {
        return conflicts.stream()
                .flatMap(ofChannel -> ofChannel.inOrder().stream())
                .sorted(Comparator.comparingLong(Clash::place))
                .toList();
    }

    /** Null if the row only repeats the stored one. */
    private @Nullable Sample merged(long wellId, Sample sample, Sample old, long[] places) {
        boolean changes = false;
        for (Channel channel : Channel.ALL) {
            double value = sample.value(channel);
            boolean differs = JoinedRows.differ(value, old.value(channel));
            changes |= differs || (sample.has(channel) && !old.has(channel));
            if (differs) {
                conflicting = true;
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
