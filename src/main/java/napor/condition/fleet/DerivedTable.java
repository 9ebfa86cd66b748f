package napor.condition.fleet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.runtime.util.ExceptionUtil;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import napor.database.IdSet;
import napor.registry.Well;

/** A table with a row for each well in each {@link Edition}: finds the stale rows, and replaces them. */
public final class DerivedTable {
    static final String SUMMARIES = "well_summary";
    public static final String HISTORIES = "well_history";

    /** Makes the table's rows: objects whose fields are its columns, {@code wellId} among them. */
    public interface Source {
        /** It is called in a transaction, and with no limit of intakes. */
        List<?> rowsOf(List<Well> wells, Edition edition);

        Object rowOfFailure(long wellId);
    }

    private static final String STALE = """
            select w.id, s.mark, s.refreshed_at,
                case when s.method is distinct from ? then %d else greatest(s.stale, %d) end
            from well w left join %s s on s.edition = ? and s.well_id = w.id
            where (s.method is distinct from ? or s.stale > 0 or s.as_of <> ?) and %s""";

    /** A row that was marked meanwhile takes the figures and stays stale, unless a later refresh has come first. */
    private static final String STORE = """
            update %1$s s set %2$s, method = ?, as_of = ?, refreshed_at = ?,
                stale = case when s.mark = fresh.mark then 0 else least(s.stale, %3$d) end
            from json_populate_recordset(null::%1$s, ?::json) fresh
            where s.edition = ? and s.well_id = fresh.well_id and (s.mark = fresh.mark or s.stale > 0)""";

    private final String name;
    private final String method;
    private final Source source;
    private final SummarySql sql;

    /** Those who need the same rows of today share the work, and its memory. Other days take turns as a whole. */
    private final Lock todaysBatch = new ReentrantLock(true);

    DerivedTable(String name, String method, Source source, SummarySql sql) {
        this.name = name;
        this.method = method;
        this.source = source;
        this.sql = sql;
    }

    /** What the column {@code method} holds in the rows that this program can read. */
    public String method() {
        return method;
    }

    List<StaleRow> staleRows(Edition edition, WellQuery wells) {
        return sql.list(
                STALE.formatted(Staleness.MISSING.level, Staleness.ROUTINE.level, name, wells.condition()),
                row -> {
                    Timestamp refreshed = row.getTimestamp(3);
                    return new StaleRow(
                            row.getLong(1),
                            row.getLong(2),
                            Staleness.ofLevel(row.getInt(4)),
                            refreshed == null ? null : refreshed.toInstant());
                },
                wells.argumentsAfter(method, edition.name(), method, edition.asOf()));
    }

    /** Those of the batch that are still stale when its turn comes. */
    void refresh(Edition edition, List<StaleRow> batch) {
        List<Long> ids = batch.stream().map(StaleRow::wellId).toList();
        if (batch.stream().anyMatch(row -> row.why() == Staleness.MISSING)) {
            addRows(edition, ids);
        }
        Lock turn = edition.isToday() ? todaysBatch : new ReentrantLock();
        turn.lock();
        try {
            // The marks are read before the records, so a write that comes in between is read again.
            Map<Long, Long> marks = staleRows(edition, WellQuery.WHOLE_FLEET.among(ids)).stream()
                    .collect(Collectors.toMap(StaleRow::wellId, StaleRow::mark));
            Timestamp begun = new Timestamp(System.currentTimeMillis());
            List<ObjectNode> rows = marks.isEmpty() ? List.of() : workOut(List.copyOf(marks.keySet()), edition);
            if (!rows.isEmpty()) {
                store(edition, rows, marks, begun);
            }
        } finally {
            turn.unlock();
        }
    }

    /** Empty ones, for writes to mark while their figures are being worked out. */
    private void addRows(Edition edition, List<Long> ids) {
        sql.write(session -> {
            session.update("insert into summary_edition (name) values (?) on conflict do nothing", edition.name());
            session.update(
                    "insert into " + name + " (edition, well_id) select ?, id from well where id = any (?)"
                            + " on conflict do nothing",
                    edition.name(),
                    SummarySql.ids(ids));
        });
    }

    /** One well's fault must not cost the fleet its pages. */
    private List<ObjectNode> workOut(List<Long> ids, Edition edition) {
        try {
            return WholeFleet.read(() -> {
                List<Well> wells = Well.list("from Well w join fetch w.intake where holds(?1, w.id)", IdSet.of(ids));
                List<?> rows = wells.isEmpty() ? List.of() : source.rowsOf(wells, edition);
                return rows.stream().map(SummaryJson::columnsOf).toList();
            });
        } catch (PersistenceException | QuarkusTransactionException ofDatabase) {
            throw ofDatabase;
        } catch (RuntimeException failure) {
            if (ExceptionUtil.getRootCause(failure) instanceof SQLException) {
                throw failure;
            } else if (ids.size() > 1) {
                return ids.stream()
                        .flatMap(id -> workOut(List.of(id), edition).stream())
                        .toList();
            }
            Log.errorf(failure, "The %s of well %s on %s could not be worked out", name, ids.get(0), edition.asOf());
            return List.of(SummaryJson.columnsOf(source.rowOfFailure(ids.get(0))));
        }
    }

    private void store(Edition edition, List<ObjectNode> rows, Map<Long, Long> marks, Timestamp begun) {
        List<String> assignments = new ArrayList<>();
        rows.get(0).fieldNames().forEachRemaining(column -> assignments.add(column + " = fresh." + column));
        rows.forEach(row -> row.put("mark", marks.get(row.get("well_id").asLong())));
        String json = SummaryJson.text(rows);
        sql.write(session -> session.update(
                STORE.formatted(name, String.join(", ", assignments), Staleness.WRITTEN.level),
                method,
                edition.asOf(),
                begun,
                json,
                edition.name()));
    }
}
