package napor.telemetry;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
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
    private final Staging staging;
    private final Map<Long, Span> spans = new HashMap<>();
    /** Of each well's rows that come after all the stored samples in their span. The others are staged. */
    private final Map<Long, Span> clear = new HashMap<>();

    private boolean mayRepeat;
    private long rows;
    private long clearRows;
    private long written;
    private Staging.Overlap overlap = Staging.Overlap.NONE;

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

    LogBatch(Sql sql, Partitions partitions, Summaries summaries, @Nullable Long importId) {
        this.sql = sql;
        this.partitions = partitions;
        this.summaries = summaries;
        this.importId = importId;
        this.staging = new Staging(sql);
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
        Map<Long, Period> overlapping = staging.upToLastStored(Span.periods(spans));
        if (overlapping.isEmpty() && !mayRepeat) {
            clear.putAll(spans);
            clearRows = rows;
            return new Comparison(rows, 0, List.of(), List.of());
        }
        List<Clash> contradictions = JoinedRows.of(sorted, (wellId, sample, places) -> {
            Period amongStored = overlapping.get(wellId);
            if (amongStored != null && amongStored.holds(sample.epochSecond())) {
                staging.add(wellId, sample, places);
            } else {
                Span.stretch(clear, wellId, sample);
                clearRows++;
            }
        });
        if (!contradictions.isEmpty()) {
            return new Comparison(0, 0, contradictions, List.of());
        }
        overlap = staging.overlap();
        long imported = clearRows + overlap.added() + overlap.changed();
        return new Comparison(
                imported, rows - imported, List.of(), overlap.conflicting() > 0 ? staging.conflicts() : List.of());
    }

    /** Writes the compared rows, replacing stored values that differ. The listener is told the share done, and may throw to stop. */
    public void store(DoubleConsumer progress) {
        boolean merging = overlap.added() + overlap.changed() > 0;
        double mergeShare = merging ? 1 - (double) clearRows / rows : 0;
        if (merging) {
            staging.years().forEach(partitions::ensure);
            staging.merge(importId, overlap);
            summaries.redo(staging.periods(), share -> progress.accept(mergeShare * share));
        }
        staging.drop();
        if (clearRows > 0) {
            writeClear(share -> progress.accept(mergeShare + (1 - mergeShare) * share));
        }
        if (importId != null && (merging || clearRows > 0)) {
            LogStore.noteWritten(sql, importId, Span.periods(spans));
        }
    }

    @Override
    public void close() {
        sorted.close();
    }

    private void writeClear(DoubleConsumer progress) {
        Map<Long, Period> gaps = Span.periods(clear);
        Map<Long, ZoneId> zones = summaries.zonesOf(gaps.keySet());
        try (LogWriter writer = new LogWriter(sql, partitions, summaries, importId)) {
            JoinedRows.of(sorted, (wellId, sample, places) -> {
                Period gap = gaps.get(wellId);
                if (gap != null && gap.from() == sample.epochSecond()) {
                    writer.fill(wellId, Objects.requireNonNull(zones.get(wellId)), gap);
                }
                // The staged rows come before their well is begun, so they are passed over.
                if (writer.add(wellId, sample) && ++written % ROWS_IN_A_STEP == 0) {
                    progress.accept((double) written / clearRows);
                }
            });
            writer.finish(share -> progress.accept(1));
        }
    }
}
