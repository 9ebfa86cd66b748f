package napor.telemetry;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import napor.calc.logs.Channel;
import napor.calc.logs.DayByDay;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of samples. It takes wells' rows in order of time, copies them into the table and summarises
 * them as they pass, while the caller goes on.
 */
final class LogWriter implements AutoCloseable {
    private static final String REMOVE = "delete from telemetry_sample where well_id = ? and time between ? and ?";
    private static final String ONLY_THESE =
            " and time = any (array(select to_timestamp(second) from unnest(?) second))";

    private final Sql sql;
    private final Partitions.Years years;
    private final Summaries summaries;
    private final @Nullable Long importId;
    private final SerialWorker copying = new SerialWorker("log-copy");
    private final CopyBuffer samples;
    private final PassingDays days;
    private final Map<Long, Run> runs = new HashMap<>();

    private final Map<Long, Replaced> replaced = new HashMap<>();

    /** The earliest and the latest time of one well's rows. */
    private static final class Run {
        final long first;

        /** The end of the stretch that the rows fill, if they lie inside the stored log. */
        final @Nullable Long gapEnd;

        long last;

        Run(long first, @Nullable Long gapEnd) {
            this.first = first;
            this.gapEnd = gapEnd;
            this.last = first - 1;
        }
    }

    /** The stored rows that those not yet copied will replace. */
    private static final class Replaced {
        final List<Long> seconds = new ArrayList<>();
        boolean othersBetween;
    }

    LogWriter(Sql sql, Partitions partitions, Summaries summaries, @Nullable Long importId) {
        this.sql = sql;
        this.years = partitions.asMet();
        this.summaries = summaries;
        this.importId = importId;
        Sql.Copier direct = sql.copier();
        Sql.Copier aside = (table, bytes) -> copying.add(() -> direct.copy(table, bytes));
        this.samples = new CopyBuffer(
                (table, bytes) -> {
                    removeReplaced();
                    aside.copy(table, bytes);
                },
                "telemetry_sample");
        this.days = new PassingDays(new CopyBuffer(aside, "telemetry_day"));
    }

    boolean hasBegun(Long wellId) {
        return runs.containsKey(wellId);
    }

    /**
     * Locks and begins a well whose rows will carry its log on from this moment. False if the log goes as far as that,
     * or another writer holds it; the transaction must then go back to a savepoint.
     */
    boolean tryCarryOn(long wellId, ZoneId zone, long first) {
        return carryOn(
                wellId,
                first,
                copying.<@Nullable DayByDay>between(() -> summaries.tryLock(wellId)
                        ? summaries.carryOn(wellId, zone, first, days.writerFor(wellId))
                        : null));
    }

    private boolean carryOn(long wellId, long first, @Nullable DayByDay walk) {
        if (walk != null) {
            days.begin(wellId, walk);
            runs.put(wellId, new Run(first, null));
        }
        return walk != null;
    }

    /** Begins a locked well whose rows will span this period. Each sample stored in it must be kept or replaced in its turn. */
    void fill(long wellId, ZoneId zone, Period gap) {
        if (!carryOn(wellId, gap.from(), summaries.carryOn(wellId, zone, gap.from(), days.writerFor(wellId)))) {
            days.begin(wellId, summaries.fill(wellId, zone, gap, days.writerFor(wellId)));
            runs.put(wellId, new Run(gap.from(), gap.until()));
        }
    }

    /** False if the well has not been begun, or the row is not later than all of its others. */
    boolean add(Long wellId, Sample sample) {
        long second = sample.epochSecond();
        Run run = runs.get(wellId);
        if (run == null || second <= run.last) {
            return false;
        }
        run.last = second;
        years.meet(second);
        samples.row(3 + Channel.ALL.size()).bigint(wellId).time(second).bigint(importId);
        for (Channel channel : Channel.ALL) {
            samples.number(sample.value(channel));
        }
        days.add(wellId, sample);
        return true;
    }

    void replace(Long wellId, Sample sample) {
        add(wellId, sample);
        replaced.computeIfAbsent(wellId, id -> new Replaced()).seconds.add(sample.epochSecond());
    }

    /** A stored sample among the rows: it stays as it is, and counts in its day. */
    void keep(Long wellId, Sample stored) {
        days.add(wellId, stored);
        Replaced around = replaced.get(wellId);
        if (around != null) {
            around.othersBetween = true;
        }
    }

    /** The listener is told the share done, and may throw to stop. */
    void finish(DoubleConsumer progress) {
        samples.flush();
        Set<Long> unsummarised = days.finish();
        copying.drain();
        Map<Long, Period> written = new TreeMap<>();
        Map<Long, Period> toRedo = new TreeMap<>();
        runs.forEach((wellId, run) -> {
            written.put(wellId, new Period(run.first, run.last + 1));
            long end = Objects.requireNonNullElse(run.gapEnd, run.last + 1);
            if (unsummarised.contains(wellId)) {
                toRedo.put(wellId, new Period(run.first, end));
            } else if (run.gapEnd != null) {
                toRedo.put(wellId, new Period(end - 1, end));
            }
        });
        summaries.announce(runs.keySet());
        summaries.redo(toRedo, progress);
        if (importId != null) {
            noteWritten(importId, written);
        }
    }

    @Override
    public void close() {
        days.close();
        copying.close();
    }

    /** Where an import's rows lie, for undoing it. */
    private void noteWritten(long id, Map<Long, Period> periods) {
        CopyBuffer written = new CopyBuffer(sql.copier(), "telemetry_import");
        periods.forEach((wellId, period) ->
                written.row(4).bigint(id).bigint(wellId).time(period.from()).time(period.until() - 1));
        written.flush();
    }

    private void removeReplaced() {
        replaced.forEach((wellId, rows) -> {
            OffsetDateTime first = Sql.time(rows.seconds.get(0));
            OffsetDateTime last = Sql.time(rows.seconds.get(rows.seconds.size() - 1));
            // A whole stretch goes several times as fast as its rows by name.
            if (rows.othersBetween) {
                sql.update(keptForUndoing(REMOVE + ONLY_THESE), wellId, first, last, Sql.ids(rows.seconds));
            } else {
                sql.update(keptForUndoing(REMOVE), wellId, first, last);
            }
        });
        replaced.clear();
    }

    private String keptForUndoing(String removal) {
        return importId == null
                ? removal
                : "with old as (%s returning *) insert into telemetry_overwritten select %d, * from old"
                        .formatted(removal, importId);
    }
}
