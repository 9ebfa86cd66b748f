package napor.telemetry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * The quick way into the logs, for rows that come in order of time: they are merged and written while the caller reads
 * on. If a row is not of that kind, {@link #takeBack} them all and use a {@link LogBatch}.
 */
public final class LogAppend implements AutoCloseable {
    private final Summaries summaries;
    private final Samples samples;
    private final LogWriter writer;
    private final StoredSamples stored;
    private final LogMerge merge;
    private final Map<Long, Course> courses = new HashMap<>();
    private final long[] places = new long[Channel.ALL.size()];
    private @Nullable Course present;
    private long rows;

    /** How far a well's stored log goes, and how far its rows have come. */
    private static final class Course {
        final @Nullable Long lastStored;
        long last = Long.MIN_VALUE;

        Course(@Nullable Long lastStored) {
            this.lastStored = lastStored;
        }

        boolean isAmongStored() {
            return lastStored != null && last < lastStored;
        }
    }

    LogAppend(LogWriter writer, Summaries summaries, Samples samples, boolean mayReplace) {
        this.summaries = summaries;
        this.samples = samples;
        this.writer = writer;
        this.stored = new StoredSamples(writer::storedPage);
        this.merge = new LogMerge(stored, writer, mayReplace);
    }

    /**
     * False if the row is not later than its well's others, or another import is writing that well's log. Rows that lie
     * among a well's stored samples must also stand together, since those are read for one well at a time.
     *
     * @param place as in {@link LogBatch#add}
     */
    public boolean add(Well well, Sample sample, long place) {
        Course course = courses.get(well.id);
        if (course == null) {
            course = writer.<@Nullable Course>turn(() -> begin(well, sample.epochSecond()));
        } else if (course != present && course.isAmongStored()) {
            return false;
        }
        if (course == null || sample.epochSecond() <= course.last) {
            return false;
        }
        present = course;
        course.last = sample.epochSecond();
        rows++;
        Arrays.fill(places, place);
        merge.take(well.id, sample, places);
        return true;
    }

    /** Nothing is stored if the rows conflict with values that they may not replace. The listener may throw to stop. */
    public LogComparison finish(DoubleConsumer progress) {
        if (merge.isToBeStored()) {
            writer.finish(progress);
        } else {
            takeBack();
        }
        return merge.outcome(rows);
    }

    /** Leaves the transaction as it was at the start, with no well locked. */
    public void takeBack() {
        writer.takeBack();
    }

    @Override
    public void close() {
        writer.close();
    }

    /**
     * Asks all that the well's first row needs in one turn, since each turn waits for a statement. Wells are met in the
     * file's order, so waiting for one's lock while holding another's could be a deadlock.
     */
    private @Nullable Course begin(Well well, long first) {
        if (!summaries.tryLock(well.id)) {
            return null;
        }
        Long lastStored = samples.lastStored(List.of(well.id)).get(well.id);
        writer.expect(well.id, well.intake.zone(), lastStored);
        stored.expect(well.id, new Period(first, Long.MAX_VALUE), lastStored);
        if (!stored.hasSample(well.id, first)) {
            writer.readLeadIn(well.id, first);
        }
        return courses.computeIfAbsent(well.id, id -> new Course(lastStored));
    }
}
