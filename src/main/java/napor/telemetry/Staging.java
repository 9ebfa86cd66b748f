package napor.telemetry;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import napor.calc.logs.Channel;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/** The temporary table of a batch's rows, and the SQL that sets it against the stored samples. */
final class Staging {
    private static final String CHANNELS = Sql.perChannel("#", ", ");
    private static final String SAME_KEY = "s.well_id = n.well_id and s.time = n.time";
    private static final String DIFFERS = differs("n.#", "s.#");
    private static final String CONFLICTS = Sql.perChannel(DIFFERS, " or ");
    private static final String CHANGES = Sql.perChannel("(n.# is not null and s.# is null) or " + DIFFERS, " or ");

    private final Sql sql;
    private final CopyBuffer buffer;
    private long rows;
    private boolean joined;
    /** Keeps PostgreSQL to the wells and partitions that the batch touches. It holds numbers only. */
    private String nearby = "true";

    /** Of the batch's rows: those whose well and time are stored, those of them that change, and by a new value. */
    record Overlap(long known, long changed, long conflicting) {
        static final Overlap NONE = new Overlap(0, 0, 0);
    }

    Staging(Sql sql) {
        this.sql = sql;
        this.buffer = new CopyBuffer(sql.copier(), "log_rows");
        sql.update("create temporary table log_rows (well_id bigint, time timestamptz, place bigint, "
                + Sql.perChannel("# double precision", ", ") + ") on commit drop");
    }

    /** A value that went through a spreadsheet or another unit may come back different in its last bits. */
    private static String differs(String one, String other) {
        return "abs(" + one + " - " + other + ") > 1e-9 * abs(" + other + ")";
    }

    void add(long wellId, Sample sample, long place) {
        buffer.row(3 + Channel.ALL.size())
                .bigint(wellId)
                .time(sample.epochSecond())
                .bigint(place);
        for (Channel channel : Channel.ALL) {
            buffer.number(sample.value(channel));
        }
        rows++;
    }

    void close() {
        buffer.flush();
    }

    /** How many rows there are, each of its own well and time once repeats are joined. */
    long rows() {
        return rows;
    }

    /** Makes one row of each well and time, and gives the values that stand in the way. */
    List<Clash> joinRepeats(int most) {
        String spread = differs("max(#)", "min(#)");
        rows = sql.update(
                "create temporary table log_joined on commit drop as select well_id, time, min(place) as place, "
                        + Sql.perChannel("max(#) as #", ", ") + ", " + Sql.perChannel(spread, " or ")
                        + " as contradicts from log_rows group by well_id, time");
        joined = true;
        List<Clash> clashes = new ArrayList<>();
        if (sql.holds("exists (select from log_joined where contradicts)")) {
            String query = """
                    select (array_agg(place order by #, place))[1], (array_agg(place order by # desc, place))[1],
                        well_id, time, min(#), max(#)
                    from log_rows where # is not null
                        and (well_id, time) in (select well_id, time from log_joined where contradicts order by place limit ?)
                    group by well_id, time having\s""" + spread;
            for (Channel channel : Channel.ALL) {
                clashes.addAll(sql.list(
                        query.replace("#", channel.column()),
                        row -> {
                            int later = row.getLong(1) > row.getLong(2) ? 0 : 1;
                            return new Clash(
                                    row.getLong(1 + later),
                                    row.getLong(3),
                                    row.getObject(4, OffsetDateTime.class).toInstant(),
                                    channel,
                                    row.getDouble(5 + later),
                                    row.getDouble(6 - later),
                                    row.getLong(2 - later));
                        },
                        most));
            }
        }
        clashes.sort(Comparator.comparingLong(Clash::place));
        return clashes;
    }

    Overlap overlap(Map<Long, Period> periods) {
        long[] froms = periods.values().stream().mapToLong(Period::from).toArray();
        long[] untils = periods.values().stream().mapToLong(Period::until).toArray();
        List<Long> overlapping = sql.list("""
                select id from unnest(?, ?, ?) span(id, since, until), lateral (select from telemetry_sample
                    where well_id = id and time >= to_timestamp(since) and time < to_timestamp(until) limit 1) stored""", row -> row.getLong(1), Sql.ids(periods.keySet()), froms, untils);
        if (overlapping.isEmpty()) {
            return Overlap.NONE;
        }
        nearby = "s.well_id = any (array" + overlapping + "::bigint[]) and s.time >= '"
                + Instant.ofEpochSecond(Arrays.stream(froms).min().orElseThrow()) + "' and s.time < '"
                + Instant.ofEpochSecond(Arrays.stream(untils).max().orElseThrow()) + "'";
        sql.update("analyze " + table() + " (well_id, time)");
        return sql.list(
                        "select count(*), count(*) filter (where " + CHANGES + "), count(*) filter (where " + CONFLICTS
                                + ")" + withStored(table()),
                        row -> new Overlap(row.getLong(1), row.getLong(2), row.getLong(3)))
                .get(0);
    }

    List<Clash> conflicts(Channel channel, int most) {
        String query = "select n.place, n.well_id, n.time, n.#, s.#" + withStored("log_rows") + " and " + DIFFERS
                + " order by n.place limit ?";
        return sql.list(
                query.replace("#", channel.column()),
                row -> new Clash(
                        row.getLong(1),
                        row.getLong(2),
                        row.getObject(3, OffsetDateTime.class).toInstant(),
                        channel,
                        row.getDouble(4),
                        row.getDouble(5),
                        null),
                most);
    }

    void merge(@Nullable Long importId, Overlap overlap) {
        if (overlap.changed() > 0) {
            if (importId != null) {
                sql.update(
                        "insert into telemetry_overwritten select ?, s.*" + withStored(table()) + " and (" + CHANGES
                                + ")",
                        importId);
            }
            sql.update(
                    "update telemetry_sample s set import_id = ?, " + Sql.perChannel("# = coalesce(n.#, s.#)", ", ")
                            + " from " + table() + " n where " + SAME_KEY + " and " + nearby + " and (" + CHANGES + ")",
                    importId);
        }
        if (rows > overlap.known()) {
            String unknown =
                    " where not exists (select from telemetry_sample s where " + SAME_KEY + " and " + nearby + ")";
            // Joining scatters the rows, and a well's samples are read faster where they lie together.
            sql.update(
                    "insert into telemetry_sample select well_id, time, ?::bigint, " + CHANNELS + " from " + table()
                            + " n" + (overlap.known() == 0 ? "" : unknown) + (joined ? " order by 1, 2" : ""),
                    importId);
        }
    }

    void drop() {
        sql.update("drop table log_rows" + (joined ? ", log_joined" : ""));
    }

    private String table() {
        return joined ? "log_joined" : "log_rows";
    }

    private String withStored(String table) {
        return " from " + table + " n join telemetry_sample s on " + SAME_KEY + " where " + nearby;
    }
}
