package napor.telemetry;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of samples. It takes wells' rows in order of time, copies them into the table and summarises
 * them as they pass, while the caller goes on.
 */
final class LogWriter implements LogMerge.Target, AutoCloseable {
    private static final String REMOVE = "delete from telemetry_sample where well_id = ? and time between ? and ?";
    private static final String ONLY_THESE =
            " and time = any (array(select to_timestamp(second) from unnest(?) second))";

    private final Sql sql;
    private final Partitions.Years years;
    private final Summaries summaries;
    private final Samples samples;
    private final @Nullable Long importId;
    private final QueuedSql queue;
    private final CopyBuffer rows;
    private final @Nullable OverwrittenRows overwritten;
    private final PassingDays days;
    private final Map<Long, Run> runs = new HashMap<>();
    private final Map<Long, Replaced> replaced = new HashMap<>();

    /** One well's rows. They begin at the first that changes something, so that a repeated past is not summarised again. */
    private static final class Run {
        final ZoneId zone;
        final @Nullable Long lastStored;

        @Nullable
        DayWalk walk;

        /** The walk before it has begun. */
        @Nullable
        DayWalk readAhead;

        long firstWritten;
        long lastWritten;
        long lastSeen;

        Run(ZoneId zone, @Nullable Long lastStored) {
            this.zone = zone;
            this.lastStored = lastStored;
        }
    }

    /** The stored rows that those not yet copied will replace. */
    private static final class Replaced {
        final List<Long> seconds = new ArrayList<>();
        boolean othersBetween;
    }

    LogWriter(Sql sql, Partitions partitions, Summaries summaries, Samples samples, @Nullable Long importId) {
        sql.update("savepoint log_writer");
        this.sql = sql;
        this.years = partitions.asMet();
        this.summaries = summaries;
        this.samples = samples;
        this.importId = importId;
        this.queue = new QueuedSql(sql);
        this.rows = new CopyBuffer(this::send, "telemetry_sample");
        this.overwritten = importId == null ? null : new OverwrittenRows(importId, queue);
        this.days = new PassingDays(queue);
    }

    /** Before a locked well's first row. Each stored sample among its rows must be kept or replaced in its turn. */
    void expect(long wellId, ZoneId zone, @Nullable Long lastStored) {
        runs.put(wellId, new Run(zone, lastStored));
    }

    /** In a turn: reads the stored samples that lead up to the well's first change. */
    DayWalk readLeadIn(long wellId, long firstChange) {
        Run run = Objects.requireNonNull(runs.get(wellId));
        run.readAhead = new DayWalk(samples, wellId, run.zone, firstChange, run.lastStored);
        return run.readAhead;
    }

    /**
     * A turn for the queries that begin a well; see {@link QueuedSql#between}. The wait for it is a time to screen, and a
     * statement that begins just after it can end before the next has to wait.
     */
    <T extends @Nullable Object> T turn(Supplier<T> queries) {
        days.screenMeanwhile();
        T answer = queue.between(queries);
        rows.flushIfLarge();
        return answer;
    }

    /**
     * A long page is read on a second connection while this one writes. That sees the same rows: the well is locked, and
     * a transaction has one writer, which stays behind the page.
     */
    List<Samples.Stored> storedPage(int most, long wellId, Period period) {
        return most < StoredSamples.PAGE
                ? queue.between(() -> samples.first(most, wellId, period))
                : QuarkusTransaction.requiringNew().call(() -> samples.first(most, wellId, period));
    }

    @Override
    public void add(Long wellId, Sample sample) {
        long second = sample.epochSecond();
        Run run = Objects.requireNonNull(runs.get(wellId));
        if (run.walk == null) {
            run.walk = run.readAhead == null ? queue.between(() -> readLeadIn(wellId, second)) : run.readAhead;
            run.firstWritten = second;
        }
        run.lastWritten = second;
        run.lastSeen = second;
        years.meet(second);
        rows.row(3 + Channel.ALL.size()).bigint(wellId).time(second).bigint(importId);
        for (Channel channel : Channel.ALL) {
            rows.number(sample.value(channel));
        }
        days.add(run.walk, sample);
    }

    @Override
    public void replace(Long wellId, Sample sample, Samples.Stored old) {
        add(wellId, sample);
        replaced.computeIfAbsent(wellId, id -> new Replaced()).seconds.add(sample.epochSecond());
        if (overwritten != null) {
            overwritten.add(wellId, old);
        }
    }

    /** A stored sample among the rows: it stays as it is, and counts in its day. */
    @Override
    public void keep(Long wellId, Sample stored) {
        Run run = Objects.requireNonNull(runs.get(wellId));
        if (run.walk != null) {
            run.lastSeen = stored.epochSecond();
            days.add(run.walk, stored);
        }
        Replaced around = replaced.get(wellId);
        if (around != null) {
            around.othersBetween = true;
        }
    }

    /** The listener is told the share done, and may throw to stop. */
    void finish(DoubleConsumer progress) {
        rows.flush();
        if (overwritten != null) {
            overwritten.flush();
        }
        runs.values().removeIf(run -> run.walk == null);
        Map<DayWalk, Long> lastSeen = new HashMap<>();
        runs.values().forEach(run -> lastSeen.put(Objects.requireNonNull(run.walk), run.lastSeen));
        Map<DayWalk, Long> unsummarised = days.finish(lastSeen);
        queue.drain();
        Map<Long, Period> toRedo = new TreeMap<>();
        runs.forEach((wellId, run) -> {
            Long from = unsummarised.get(run.walk);
            if (from != null) {
                toRedo.put(wellId, new Period(Math.max(from, run.firstWritten), run.lastSeen + 1));
            }
        });
        summaries.announce(runs.keySet());
        summaries.redo(toRedo, progress);
        if (importId != null) {
            noteWritten(importId);
        }
    }

    /** Leaves the transaction as it was before this writer, and frees the wells that were locked since. */
    void takeBack() {
        close();
        sql.update("rollback to savepoint log_writer");
    }

    @Override
    public void close() {
        days.close();
        queue.close();
    }

    /** Where an import's rows lie, for undoing it. */
    private void noteWritten(long id) {
        CopyBuffer written = new CopyBuffer(sql.copier(), "telemetry_import");
        runs.forEach((wellId, run) ->
                written.row(4).bigint(id).bigint(wellId).time(run.firstWritten).time(run.lastWritten));
        written.flush();
    }

    private void send(String table, List<byte[]> pieces) {
        if (replaced.isEmpty()) {
            queue.copy(table, pieces);
        } else {
            removeReplaced();
            queue.copyOverRemoved(table, pieces);
        }
    }

    private void removeReplaced() {
        replaced.forEach((wellId, old) -> {
            OffsetDateTime first = Sql.time(old.seconds.get(0));
            OffsetDateTime last = Sql.time(old.seconds.get(old.seconds.size() - 1));
            // A whole stretch goes several times as fast as its rows by name.
            if (old.othersBetween) {
                queue.update(REMOVE + ONLY_THESE, wellId, first, last, Sql.ids(old.seconds));
            } else {
                queue.update(REMOVE, wellId, first, last);
            }
        });
        replaced.clear();
    }
}
