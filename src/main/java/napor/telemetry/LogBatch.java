package napor.telemetry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.web.Traffic;

/**
 * Rows in any order on their way into the logs: {@link #add} them, then {@link #compare} them with one another and with
 * what is stored, or {@link #store} them. They wait on disk, so memory grows with the number of wells only.
 */
public final class LogBatch implements AutoCloseable {
    /** Some 14 MB. */
    private static final int ROWS_HELD = 100_000;

    private static final int ROWS_IN_A_STEP = 4096;

    private final Supplier<LogWriter> writers;
    private final Summaries summaries;
    private final Samples samples;
    private final SortedRows sorted = new SortedRows(ROWS_HELD);
    private final Map<Long, Span> spans = new HashMap<>();

    private boolean mayRepeat;
    private long rows;
    private long merged;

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

    LogBatch(Supplier<LogWriter> writers, Summaries summaries, Samples samples) {
        this.writers = writers;
        this.summaries = summaries;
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
    public LogComparison compare() {
        StoredSamples stored = storedAmong(samples::first, samples.lastStored(spans.keySet()));
        if (stored.isEmpty() && !mayRepeat) {
            return new LogComparison(rows, 0, List.of(), List.of());
        }
        LogMerge merge = new LogMerge(stored, LogMerge.Target.NOWHERE, true);
        return outcome(merge, JoinedRows.of(sorted, merge::take));
    }

    /**
     * Compares and writes in one pass. Nothing is stored if the rows contradict one another, or conflict with stored
     * values that they may not replace. The listener is told the share done, and may throw to stop.
     */
    public LogComparison store(boolean mayReplace, DoubleConsumer progress) {
        summaries.lock(spans.keySet());
        Map<Long, Long> lastStored = samples.lastStored(spans.keySet());
        try (LogWriter writer = writers.get()) {
            summaries
                    .zonesOf(spans.keySet())
                    .forEach((wellId, zone) -> writer.expect(wellId, zone, lastStored.get(wellId)));
            LogMerge merge = new LogMerge(storedAmong(writer::storedPage, lastStored), writer, mayReplace);
            List<Clash> contradictions = JoinedRows.of(sorted, (wellId, sample, places) -> {
                merge.take(wellId, sample, places);
                if (++merged % ROWS_IN_A_STEP == 0) {
                    progress.accept((double) merged / rows);
                }
            });
            if (contradictions.isEmpty() && merge.isToBeStored()) {
                writer.finish(share -> progress.accept(1));
            } else {
                writer.takeBack();
            }
            return outcome(merge, contradictions);
        }
    }

    @Override
    public void close() {
        sorted.close();
    }

    private StoredSamples storedAmong(StoredSamples.Pages pages, Map<Long, Long> lastStored) {
        StoredSamples stored = new StoredSamples(pages);
        spans.forEach(
                (wellId, span) -> stored.expect(wellId, new Period(span.first, span.last + 1), lastStored.get(wellId)));
        return stored;
    }

    private LogComparison outcome(LogMerge merge, List<Clash> contradictions) {
        return contradictions.isEmpty() ? merge.outcome(rows) : new LogComparison(0, 0, contradictions, List.of());
    }
}
