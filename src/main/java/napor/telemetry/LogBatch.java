package napor.telemetry;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.web.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * Rows in any order on their way into the logs: {@link #add} them, {@link #compare} them with one another and with what
 * is stored, then {@link #store}. They wait on disk, so memory grows with the number of wells only.
 */
public final class LogBatch implements AutoCloseable {
    /** Some 14 MB. */
    private static final int ROWS_HELD = 100_000;

    private static final int ROWS_IN_A_STEP = 4096;

    private final Sql sql;
    private final Partitions partitions;
    private final Summaries summaries;
    private final @Nullable Long importId;
    private final SortedRows sorted = new SortedRows(ROWS_HELD);
    private final Samples samples;
    private final Map<Long, Span> spans = new HashMap<>();

    /** Of each well's rows that add or change something. */
    private final Map<Long, Span> news = new HashMap<>();

    private boolean mayRepeat;
    private long rows;
    private long newRows;
    private long written;

    /**
     * What storing the batch would do.
     *
     * @param imported the rows that would add or change something; the rest repeat what is known
     * @param contradictions between the batch's own rows, the first hundred
     * @param conflicts with stored values, the first hundred of each channel
     */
    public record Comparison(long imported, long unchanged, List<Clash> contradictions, List<Clash> conflicts) {}

    /** The earliest and the latest time of some rows. */
    private static final class Span {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;

        /** False if the row lay within the span already. */
        static boolean stretch(Map<Long, Span> spans, long wellId, Sample sample) {
            Span span = spans.computeIfAbsent(wellId, id -> new Span());
            boolean outside = sample.epochSecond() < span.first || sample.epochSecond() > span.last;
            span.first = Math.min(span.first, sample.epochSecond());
            span.last = Math.max(span.last, sample.epochSecond());
            return outside;
        }

        static Map<Long, Period> periods(Map<Long, Span> spans) {
            Map<Long, Period> periods = new TreeMap<>();
            spans.forEach((wellId, span) -> periods.put(wellId, new Period(span.first, span.last + 1)));
            return periods;
        }
    }

    LogBatch(Sql sql, Partitions partitions, Summaries summaries, Samples samples, @Nullable Long importId) {
        this.sql = sql;
        this.partitions = partitions;
        this.summaries = summaries;
        this.importId = importId;
        this.samples = samples;
    }

    /** The place is any number that tells the caller which row a {@link Clash} is about; later rows have greater. */
    public void add(long wellId, Sample sample, long place) {
        mayRepeat |= !Span.stretch(spans, wellId, sample);
        sorted.add(new SortedRows.Row(wellId, sample, place));
        if (++rows % ROWS_IN_A_STEP == 0) {
            Traffic.giveWay();
        }
    }

    /** Joins rows of one well and time, and finds what they would change. With {@code lock}, that holds until the end. */
    public Comparison compare(boolean lock) {
        if (lock) {
            summaries.lock(spans.keySet());
        }
        StoredSamples stored = new StoredSamples(samples, Span.periods(spans));
        if (stored.isEmpty() && !mayRepeat) {
            news.putAll(spans);
            newRows = rows;
            return new Comparison(rows, 0, List.of(), List.of());
        }
        List<FirstClashes> conflicts =
                Channel.ALL.stream().map(channel -> new FirstClashes()).toList();
        List<Clash> contradictions = JoinedRows.of(sorted, (wellId, sample, places) -> {
            Sample old = stored.at(wellId, sample.epochSecond(), passed -> {});
            if (old == null || changes(sample, old)) {
                Span.stretch(news, wellId, sample);
                newRows++;
                for (Channel channel : Channel.ALL) {
                    if (old != null && JoinedRows.differ(sample.value(channel), old.value(channel))) {
                        conflicts
                                .get(channel.index())
                                .add(new Clash(
                                        places[channel.index()],
                                        wellId,
                                        Instant.ofEpochSecond(sample.epochSecond()),
                                        channel,
                                        sample.value(channel),
                                        old.value(channel),
                                        null));
                    }
                }
            }
        });
        if (!contradictions.isEmpty()) {
            return new Comparison(0, 0, contradictions, List.of());
        }
        return new Comparison(
                newRows,
                rows - newRows,
                List.of(),
                conflicts.stream()
                        .flatMap(ofChannel -> ofChannel.inOrder().stream())
                        .sorted(Comparator.comparingLong(Clash::place))
                        .toList());
    }

    /** Writes the compared rows, replacing stored values that differ. The listener is told the share done, and may throw to stop. */
    public void store(DoubleConsumer progress) {
        if (newRows == 0) {
            return;
        }
        Map<Long, Period> periods = Span.periods(news);
        Map<Long, ZoneId> zones = summaries.zonesOf(periods.keySet());
        StoredSamples stored = new StoredSamples(samples, periods);
        try (LogWriter writer = new LogWriter(sql, partitions, summaries, importId)) {
            JoinedRows.of(sorted, (wellId, sample, places) -> {
                Period period = periods.get(wellId);
                if (period == null || !period.holds(sample.epochSecond())) {
                    return;
                } else if (period.from() == sample.epochSecond()) {
                    writer.fill(wellId, Objects.requireNonNull(zones.get(wellId)), period);
                }
                Sample old = stored.at(wellId, sample.epochSecond(), passed -> writer.keep(wellId, passed));
                if (write(writer, wellId, sample, old) && ++written % ROWS_IN_A_STEP == 0) {
                    progress.accept((double) written / newRows);
                }
            });
            writer.finish(share -> progress.accept(1));
        }
        if (importId != null) {
            LogStore.noteWritten(sql, importId, periods);
        }
    }

    @Override
    public void close() {
        sorted.close();
    }

    /** False if the row only repeats the stored one. A channel that it lacks keeps its stored value. */
    private static boolean write(LogWriter writer, long wellId, Sample sample, @Nullable Sample old) {
        if (old == null) {
            return writer.add(wellId, sample);
        } else if (!changes(sample, old)) {
            writer.keep(wellId, old);
            return false;
        }
        double[] values = new double[Channel.ALL.size()];
        Arrays.setAll(
                values, index -> (sample.has(Channel.ALL.get(index)) ? sample : old).value(Channel.ALL.get(index)));
        writer.replace(wellId, Sample.of(sample.epochSecond(), values));
        return true;
    }

    private static boolean changes(Sample sample, Sample old) {
        for (Channel channel : Channel.ALL) {
            if (sample.has(channel)
                    && (!old.has(channel) || JoinedRows.differ(sample.value(channel), old.value(channel)))) {
                return true;
            }
        }
        return false;
    }
}
