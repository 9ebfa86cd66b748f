package napor.telemetry;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * The quick way into the logs, for rows that carry each well's log on in order of time. They can neither repeat nor
 * conflict, so they go straight into the table and are summarised as they pass, while the caller reads on. If a row is
 * not of that kind, {@link #takeBack} them all and use a {@link LogBatch}.
 */
public final class LogAppend implements AutoCloseable {
    private final Sql sql;
    private final Partitions.Years years;
    private final Summaries summaries;
    private final long importId;
    private final Conveyor copying = new Conveyor("log-copy");
    private final CopyBuffer samples;
    private final PassingDays days;
    private final Map<Long, Run> runs = new HashMap<>();
    private long rows;

    /** The earliest and the latest time of one well's rows. */
    private static final class Run {
        final long first;
        long last;

        Run(long first) {
            this.first = first;
            this.last = first - 1;
        }
    }

    LogAppend(Sql sql, Partitions partitions, Summaries summaries, long importId) {
        this.sql = sql;
        this.years = partitions.asMet();
        this.summaries = summaries;
        this.importId = importId;
        Sql.Copier direct = sql.copier();
        Sql.Copier aside = (table, bytes) -> copying.add(() -> direct.copy(table, bytes));
        this.samples = new CopyBuffer(aside, "telemetry_sample");
        this.days = new PassingDays(new CopyBuffer(aside, "telemetry_day"));
        sql.update("savepoint log_append");
    }

    /** False if the row is not later than all of its well's, or another import is writing that well's log. */
    public boolean add(Well well, Sample sample) {
        long second = sample.epochSecond();
        Run run = runs.get(well.id);
        run = run == null ? begin(well, second) : run;
        if (run == null || second <= run.last) {
            return false;
        }
        run.last = second;
        years.meet(second);
        samples.row(3 + Channel.ALL.size()).bigint(well.id).time(second).bigint(importId);
        for (Channel channel : Channel.ALL) {
            samples.number(sample.value(channel));
        }
        days.add(well.id, sample);
        rows++;
        return true;
    }

    /** Gives the number of rows. The listener is told the share done, and may throw to stop. */
    public long finish(DoubleConsumer progress) {
        samples.flush();
        Set<Long> unsummarised = days.finish();
        copying.drain();
        Map<Long, Period> periods = new TreeMap<>();
        runs.forEach((wellId, run) -> periods.put(wellId, new Period(run.first, run.last + 1)));
        LogStore.noteWritten(sql, importId, periods);
        summaries.announce(runs.keySet());
        periods.keySet().retainAll(unsummarised);
        summaries.redo(periods, progress);
        return rows;
    }

    /** Leaves the transaction as it was at the start, with no well locked. */
    public void takeBack() {
        close();
        sql.update("rollback to savepoint log_append");
    }

    @Override
    public void close() {
        days.close();
        copying.close();
    }

    private @Nullable Run begin(Well well, long first) {
        // Wells are met in the file's order, so waiting for one while holding another could be a deadlock.
        if (!summaries.tryLock(well.id)) {
            return null;
        }
        var walk = summaries.carryOn(well.id, well.intake.zone(), first, days.writerFor(well.id));
        if (walk == null) {
            return null;
        }
        days.begin(well.id, walk);
        Run run = new Run(first);
        runs.put(well.id, run);
        return run;
    }
}
