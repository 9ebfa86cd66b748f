package napor.telemetry;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/** The temporary table of a batch's rows that lie among stored samples, and the SQL that sets it against those. */
final class Staging {
    private static final String SAME_KEY = "s.well_id = n.well_id and s.time = n.time";
    private static final String DIFFERS = "abs(n.# - s.#) > " + JoinedRows.LAST_BITS + " * abs(s.#)";
    private static final String CONFLICTS = Sql.perChannel(DIFFERS, " or ");
    private static final String CHANGES = Sql.perChannel("(n.# is not null and s.# is null) or " + DIFFERS, " or ");

    private final Sql sql;
    private final CopyBuffer buffer;
    private final Map<Long, Period> periods = new TreeMap<>();
    private long rows;

    /** Of the rows: those whose well and time are not stored, those that change a stored row, and by a new value. */
    record Overlap(long added, long changed, long conflicting) {
        static final Overlap NONE = new Overlap(0, 0, 0);
    }

    Staging(Sql sql) {
        this.sql = sql;
        this.buffer = new CopyBuffer(sql.copier(), "log_rows");
    }

    /** Each well's period up to the last sample that is stored in it, if any is. The rows in these are to be added. */
    Map<Long, Period> upToLastStored(Map<Long, Period> spans) {
        sql.stream(
                """
                select id, since, date_part('epoch', time) from unnest(?, ?, ?) span(id, since, until), lateral (
                    select time from telemetry_sample
                    where well_id = id and time >= to_timestamp(since) and time < to_timestamp(until)
                    order by time desc limit 1) stored""",
                row -> periods.put(row.getLong(1), new Period(row.getLong(2), (long) row.getDouble(3) + 1)),
                Sql.ids(spans.keySet()),
                spans.values().stream().mapToLong(Period::from).toArray(),
                spans.values().stream().mapToLong(Period::until).toArray());
        return periods;
    }

    Map<Long, Period> periods() {
        return periods;
    }

    /** One row for each well and time. */
    void add(long wellId, Sample sample, long[] places) {
        if (rows++ == 0) {
            sql.update("create temporary table log_rows (well_id bigint, time timestamptz, "
                    + Sql.perChannel("# double precision, #_place bigint", ", ") + ") on commit drop");
        }
        buffer.row(2 + 2 * Channel.ALL.size()).bigint(wellId).time(sample.epochSecond());
        for (Channel channel : Channel.ALL) {
            buffer.number(sample.value(channel)).bigint(sample.has(channel) ? places[channel.index()] : null);
        }
    }

    Overlap overlap() {
        if (rows == 0) {
            return Overlap.NONE;
        }
        buffer.flush();
        sql.update("analyze log_rows (well_id, time)");
        return sql.list(
                        "select count(*), count(*) filter (where " + CHANGES + "), count(*) filter (where " + CONFLICTS
                                + ")" + withStored(),
                        row -> new Overlap(rows - row.getLong(1), row.getLong(2), row.getLong(3)))
                .get(0);
    }

    List<Clash> conflicts() {
        String query = "select n.#_place, n.well_id, n.time, n.#, s.#" + withStored() + " and " + DIFFERS
                + " order by 1 limit ?";
        List<Clash> conflicts = new ArrayList<>();
        for (Channel channel : Channel.ALL) {
            conflicts.addAll(sql.list(
                    query.replace("#", channel.column()),
                    row -> new Clash(
                            row.getLong(1),
                            row.getLong(2),
                            row.getObject(3, OffsetDateTime.class).toInstant(),
                            channel,
                            row.getDouble(4),
                            row.getDouble(5),
                            null),
                    Clash.MOST));
        }
        conflicts.sort(Comparator.comparingLong(Clash::place));
        return conflicts;
    }

    /** By UTC. */
    List<Integer> years() {
        return sql.list(
                "select distinct date_part('year', time at time zone 'UTC') from log_rows", row -> row.getInt(1));
    }

    void merge(@Nullable Long importId, Overlap overlap) {
        if (overlap.changed() > 0) {
            if (importId != null) {
                sql.update(
                        "insert into telemetry_overwritten select ?, s.*" + withStored() + " and (" + CHANGES + ")",
                        importId);
            }
            sql.update(
                    "update telemetry_sample s set import_id = ?, " + Sql.perChannel("# = coalesce(n.#, s.#)", ", ")
                            + " from log_rows n where " + SAME_KEY + " and " + nearby() + " and (" + CHANGES + ")",
                    importId);
        }
        if (overlap.added() > 0) {
            String unknown =
                    " where not exists (select from telemetry_sample s where " + SAME_KEY + " and " + nearby() + ")";
            sql.update(
                    "insert into telemetry_sample select well_id, time, ?::bigint, " + Sql.perChannel("#", ", ")
                            + " from log_rows n" + (overlap.added() == rows ? "" : unknown),
                    importId);
        }
    }

    void drop() {
        if (rows > 0) {
            sql.update("drop table log_rows");
        }
    }

    private String withStored() {
        return " from log_rows n join telemetry_sample s on " + SAME_KEY + " where " + nearby();
    }

    /** Keeps PostgreSQL to the wells and partitions that the rows touch. It holds numbers only. */
    private String nearby() {
        long from = periods.values().stream().mapToLong(Period::from).min().orElseThrow();
        long until = periods.values().stream().mapToLong(Period::until).max().orElseThrow();
        return "s.well_id = any (array" + periods.keySet() + "::bigint[]) and s.time >= '" + Instant.ofEpochSecond(from)
                + "' and s.time < '" + Instant.ofEpochSecond(until) + "'";
    }
}
