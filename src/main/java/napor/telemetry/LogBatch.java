package napor.telemetry;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.web.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * Rows in any order on their way into the logs: {@link #add} them, then {@link #compare} them with one another and with
 * what is stored, or {@link #store} them. They wait on disk, so memory grows with the number of wells only.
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

    private boolean mayRepeat;
    private long rows;
    private long merged;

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
        boolean stretch(long second) {
            boolean outside = second < first || second > last;
            first = Math.min(first, second);
            last = Math.max(last, second);
            return outside;
        }
    }

    /** Begins each well at its first row that changes something, so that a repeated past is not summarised again. */
    private record Writing(LogWriter writer, Map<Long, Period> periods, Map<Long, ZoneId> zones)
            implements LogMerge.Target {
        @Override
        public void keep(Long wellId, Sample stored) {
            if (writer.hasBegun(wellId)) {
                writer.keep(wellId, stored);
            }
        }

        @Override
        public void add(Long wellId, Sample sample) {
            begun(wellId, sample).add(wellId, sample);
        }

        @Override
        public void replace(Long wellId, Sample sample) {
            begun(wellId, sample).replace(wellId, sample);
        }

        private LogWriter begun(Long wellId, Sample sample) {
            if (!writer.hasBegun(wellId)) {
                long until = Objects.requireNonNull(periods.get(wellId)).until();
                writer.fill(wellId, Objects.requireNonNull(zones.get(wellId)), new Period(sample.epochSecond(), until));
            }
            return writer;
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
        mayRepeat |= !spans.computeIfAbsent(wellId, id -> new Span()).stretch(sample.epochSecond());
        sorted.add(new SortedRows.Row(wellId, sample, place));
        if (++rows % ROWS_IN_A_STEP == 0) {
            Traffic.giveWay();
        }
    }

    /** Joins rows of one well and time, and finds what they would change. */
    public Comparison compare() {
        StoredSamples stored = new StoredSamples(samples, periods());
        if (stored.isEmpty() && !mayRepeat) {
            return new Comparison(rows, 0, List.of(), List.of());
        }
        LogMerge merge = new LogMerge(stored);
        return outcome(
                merge,
                JoinedRows.of(
                        sorted,
                        (wellId, sample, places) -> merge.take(wellId, sample, places, LogMerge.Target.NOWHERE)));
    }

    /**
     * Compares and writes in one pass. Nothing is stored if the rows contradict one another, or conflict with stored
     * values that they may not replace. The listener is told the share done, and may throw to stop.
     */
    public Comparison store(boolean mayReplace, DoubleConsumer progress) {
        summaries.lock(spans.keySet());
        sql.update("savepoint log_batch");
        Map<Long, Period> periods = periods();
        LogMerge merge = new LogMerge(new StoredSamples(samples, periods));
        BooleanSupplier refused = () -> !mayReplace && merge.hasConflicts();
        List<Clash> contradictions;
        try (LogWriter writer = new LogWriter(sql, partitions, summaries, importId)) {
            Writing writing = new Writing(writer, periods, summaries.zonesOf(periods.keySet()));
            contradictions = JoinedRows.of(sorted, (wellId, sample, places) -> {
                merge.take(wellId, sample, places, refused.getAsBoolean() ? LogMerge.Target.NOWHERE : writing);
                if (++merged % ROWS_IN_A_STEP == 0) {
                    progress.accept((double) merged / rows);
                }
            });
            if (contradictions.isEmpty() && !refused.getAsBoolean() && merge.changing() > 0) {
                writer.finish(share -> progress.accept(1));
                return outcome(merge, contradictions);
            }
        }
        sql.update("rollback to savepoint log_batch");
        return outcome(merge, contradictions);
    }

    @Override
    public void close() {
        sorted.close();
    }

    private Map<Long, Period> periods() {
        Map<Long, Period> periods = new TreeMap<>();
        spans.forEach((wellId, span) -> periods.put(wellId, new Period(span.first, span.last + 1)));
        return periods;
    }

    private Comparison outcome(LogMerge merge, List<Clash> contradictions) {
        return contradictions.isEmpty()
                ? new Comparison(merge.changing(), rows - merge.changing(), List.of(), merge.conflicts())
                : new Comparison(0, 0, contradictions, List.of());
    }
}
