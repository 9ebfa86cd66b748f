package napor.telemetry;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The way into the logs, and back out. */
@Singleton
@Transactional(Transactional.TxType.MANDATORY)
public class LogStore {
    private final Sql sql;
    private final Partitions partitions;
    private final Summaries summaries;
    private final Samples samples;
    private final EntityManager entities;

    LogStore(Sql sql, Partitions partitions, Summaries summaries, Samples samples, EntityManager entities) {
        this.samples = samples;
        this.entities = entities;
        this.sql = sql;
        this.partitions = partitions;
        this.summaries = summaries;
    }

    /** One batch at a time in a transaction. It must be closed. Without an import's id it cannot be undone. */
    public LogBatch begin(@Nullable Long importId) {
        ZoneChanges.holdOff(sql);
        return new LogBatch(() -> writer(importId), summaries, samples);
    }

    /** One at a time in a transaction, and it must be closed before that ends. */
    public LogAppend append(long importId, boolean mayReplace) {
        entities.flush();
        ZoneChanges.holdOff(sql);
        return new LogAppend(writer(importId), summaries, samples, mayReplace);
    }

    private LogWriter writer(@Nullable Long importId) {
        return new LogWriter(sql, partitions, summaries, samples, importId);
    }

    /** Removes an import's rows, and gives back the values that it overwrote. */
    public void undo(long importId) {
        ZoneChanges.holdOff(sql);
        Map<Long, Period> written = new HashMap<>();
        sql.stream(
                "select well_id, date_part('epoch', first_time), date_part('epoch', last_time) from telemetry_import where import_id = ?",
                row -> written.put(row.getLong(1), new Period((long) row.getDouble(2), (long) row.getDouble(3) + 1)),
                importId);
        summaries.lock(written.keySet());
        if (sql.holds("exists (select from telemetry_overwritten where import_id = ?)", importId)) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("log.undoLaterFirst"));
        }
        written.forEach((wellId, period) -> sql.update(
                "delete from telemetry_sample where well_id = ? and time >= ? and time < ? and import_id = ?",
                wellId,
                Sql.time(period.from()),
                Sql.time(period.until()),
                importId));
        sql.update(OverwrittenRows.GIVE_BACK, importId);
        sql.update("delete from telemetry_import where import_id = ?", importId);
        summaries.redo(written);
        summaries.forgetEmpty(written.keySet());
    }
}
