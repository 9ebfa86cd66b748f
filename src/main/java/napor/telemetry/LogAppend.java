package napor.telemetry;

import java.util.function.DoubleConsumer;
import napor.calc.logs.Sample;
import napor.registry.Well;

/**
 * The quick way into the logs, for rows that carry each well's log on in order of time: they are written while the
 * caller reads on. If a row is not of that kind, {@link #takeBack} them all and use a {@link LogBatch}.
 */
public final class LogAppend implements AutoCloseable {
    private final Sql sql;
    private final LogWriter writer;
    private long rows;

    LogAppend(Sql sql, Partitions partitions, Summaries summaries, long importId) {
        this.sql = sql;
        this.writer = new LogWriter(sql, partitions, summaries, importId);
        sql.update("savepoint log_append");
    }

    /** False if the row is not later than all of its well's, or another import is writing that well's log. */
    public boolean add(Well well, Sample sample) {
        // Wells are met in the file's order, so waiting for one while holding another could be a deadlock.
        boolean begun =
                writer.hasBegun(well.id) || writer.tryCarryOn(well.id, well.intake.zone(), sample.epochSecond());
        rows++;
        return begun && writer.add(well.id, sample);
    }

    /** Gives the number of rows. The listener is told the share done, and may throw to stop. */
    public long finish(DoubleConsumer progress) {
        writer.finish(progress);
        return rows;
    }

    /** Leaves the transaction as it was at the start, with no well locked. */
    public void takeBack() {
        close();
        sql.update("rollback to savepoint log_append");
    }

    @Override
    public void close() {
        writer.close();
    }
}
