package napor.telemetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Rows on their way into the logs: {@link #add} them, {@link #compare} them with one another and with what is stored,
 * then {@link #store}. They wait in a temporary table, so memory grows with the number of wells only.
 */
public final class LogBatch {
    private static final int MOST_CLASHES = 100;
    private static final double MERGE_SHARE = 0.45;
    private static final long DAY_S = 86_400;

    private final Sql sql;
    private final Partitions partitions;
    private final Summaries summaries;
    private final @Nullable Long importId;
    private final Staging staging;
    private final Map<Long, Run> runs = new HashMap<>();
    private final Set<Integer> years = new TreeSet<>();
    private long lastDay = Long.MIN_VALUE;
    private long rows;
    private boolean mayRepeat;
    private Staging.Overlap overlap = Staging.Overlap.NONE;

    /**
     * What storing the batch would do.
     *
     * @param imported the rows that would add or change something; the rest repeat what is known
     * @param contradictions between the batch's own rows, the first hundred or so
     * @param conflicts with stored values, likewise
     */
    public record Comparison(long imported, long unchanged, List<Clash> contradictions, List<Clash> conflicts) {}

    /** The earliest and the latest time of one well's rows. */
    private static final class Run {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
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
        long second = sample.epochSecond();
        Run run = runs.computeIfAbsent(wellId, id -> new Run());
        mayRepeat |= second >= run.first && second <= run.last;
        run.first = Math.min(run.first, second);
        run.last = Math.max(run.last, second);
        if (second / DAY_S != lastDay) {
            lastDay = second / DAY_S;
            years.add(Sql.time(second).getYear());
        }
        staging.add(wellId, sample, place);
        rows++;
    }

    /** Joins rows of one well and time, and finds what they would change. With {@code lock}, that holds until the end. */
    public Comparison compare(boolean lock) {
        staging.close();
        List<Clash> contradictions = mayRepeat ? staging.joinRepeats(MOST_CLASHES) : List.of();
        if (!contradictions.isEmpty() || rows == 0) {
            return new Comparison(0, 0, contradictions, List.of());
        }
        if (lock) {
            summaries.lock(runs.keySet());
        }
        overlap = staging.overlap(periods());
        long imported = staging.rows() - overlap.known() + overlap.changed();
        List<Clash> conflicts = new ArrayList<>();
        if (overlap.conflicting() > 0) {
            Channel.ALL.forEach(channel -> conflicts.addAll(staging.conflicts(channel, MOST_CLASHES)));
            conflicts.sort(Comparator.comparingLong(Clash::place));
        }
        return new Comparison(imported, rows - imported, List.of(), conflicts);
    }

    /** Writes the compared rows, replacing stored values that differ, and redoes the summaries. The listener is told the share done, and may throw to stop. */
    public void store(DoubleConsumer progress) {
        if (staging.rows() > overlap.known() || overlap.changed() > 0) {
            years.forEach(partitions::ensure);
            staging.merge(importId, overlap);
            progress.accept(MERGE_SHARE);
            Map<Long, Period> periods = periods();
            if (importId != null) {
                LogStore.noteWritten(sql, importId, periods);
            }
            summaries.redo(periods, share -> progress.accept(MERGE_SHARE + (1 - MERGE_SHARE) * share));
        }
        staging.drop();
    }

    private Map<Long, Period> periods() {
        Map<Long, Period> periods = new TreeMap<>();
        runs.forEach((wellId, run) -> periods.put(wellId, new Period(run.first, run.last + 1)));
        return periods;
    }
}
