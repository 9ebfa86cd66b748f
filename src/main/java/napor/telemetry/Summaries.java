package napor.telemetry;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.DayByDay;
import napor.calc.logs.Period;
import napor.records.Deleting;
import napor.registry.Well;
import napor.settings.PortalZone;

/** Keeps the daily summaries equal to what the samples give, in the transaction that changes either. */
@Singleton
public class Summaries {
    /** Raise it whenever the filter or the summary changes: summaries of another method are rebuilt at start-up. */
    static final int METHOD = 2;

    static final String FORGET = "delete from telemetry_day where well_id = ? and day between ? and ?";

    private static final int DAYS_AT_A_TIME = 30;
    private static final String LOCK_NOT_AVAILABLE = "55P03";
    private static final String LOCK = """
            insert into telemetry_well select id, ? from unnest(?) id order by id
            on conflict (well_id) do update set method = telemetry_well.method""";

    private final Sql sql;
    private final Samples samples;
    private final EntityManager entities;
    private final Event<LogsChanged> changed;

    Summaries(Sql sql, Samples samples, EntityManager entities, Event<LogsChanged> changed) {
        this.sql = sql;
        this.samples = samples;
        this.entities = entities;
        this.changed = changed;
    }

    /** Throws these wells' summaries away, and makes them again from the samples. */
    @Transactional
    public void rebuild(Collection<Long> wellIds) {
        lock(wellIds);
        long[] ids = Sql.ids(wellIds);
        sql.update("delete from telemetry_day where well_id = any (?)", (Object) ids);
        sql.update("update telemetry_well set method = ? where well_id = any (?)", METHOD, ids);
        Map<Long, Period> whole = new HashMap<>();
        sql.stream(
                """
                select id, date_part('epoch', first), date_part('epoch', last)
                from unnest(?) id, lateral (
                    select min(time) as first, max(time) as last from telemetry_sample where well_id = id) span
                where first is not null""",
                row -> whole.put(row.getLong(1), new Period((long) row.getDouble(2), (long) row.getDouble(3) + 1)),
                (Object) ids);
        redo(whole);
        forgetEmpty(wellIds);
    }

    /** Waits for other writers of these wells' logs. The order of ids keeps two imports from locking each other. */
    void lock(Collection<Long> wellIds) {
        entities.flush();
        sql.update(LOCK, METHOD, Sql.ids(wellIds));
    }

    /** False if another writer holds the well. The transaction must then go back to a savepoint. */
    boolean tryLock(long wellId) {
        try {
            sql.update(
                    "set local lock_timeout = '50ms'; " + LOCK + "; set local lock_timeout to default",
                    METHOD,
                    new long[] {wellId});
            return true;
        } catch (PersistenceException failure) {
            if (failure.getCause() instanceof SQLException cause && LOCK_NOT_AVAILABLE.equals(cause.getSQLState())) {
                return false;
            }
            throw failure;
        }
    }

    private void forget(long wellId, LocalDate first, LocalDate last) {
        sql.update(FORGET, wellId, first, last);
    }

    Map<Long, ZoneId> zonesOf(Collection<Long> wellIds) {
        Map<Long, ZoneId> zones = new HashMap<>();
        sql.stream(
                "select w.id, coalesce(i.time_zone, " + PortalZone.SQL
                        + ") from well w join intake i on i.id = w.intake_id where w.id = any (?)",
                row -> zones.put(row.getLong(1), ZoneId.of(row.getString(2))),
                (Object) Sql.ids(wellIds));
        return zones;
    }

    void announce(Set<Long> wellIds) {
        changed.fire(new LogsChanged(wellIds));
    }

    /** A well left with no samples can be deleted again. */
    void forgetEmpty(Collection<Long> wellIds) {
        sql.update("""
                delete from telemetry_well w where well_id = any (?)
                and not exists (select from telemetry_day d where d.well_id = w.well_id)""", (Object) Sql.ids(wellIds));
    }

    /** Redoes the days that a change in each well's period can reach. The wells must be locked. */
    void redo(Map<Long, Period> changes) {
        redo(changes, share -> {});
    }

    void redo(Map<Long, Period> changes, DoubleConsumer progress) {
        Map<Long, ZoneId> zones = zonesOf(changes.keySet());
        CopyBuffer days = new CopyBuffer(sql.copier(), "telemetry_day");
        int done = 0;
        for (Map.Entry<Long, Period> change : changes.entrySet()) {
            int before = done++;
            redo(
                    change.getKey(),
                    Objects.requireNonNull(zones.get(change.getKey())),
                    change.getValue(),
                    days,
                    share -> progress.accept((before + share) / changes.size()));
        }
        announce(changes.keySet());
    }

    private void redo(long wellId, ZoneId zone, Period change, CopyBuffer days, DoubleConsumer progress) {
        Period reach = samples.withReach(wellId, change);
        LocalDate first = DayByDay.dayOf(reach.from() - 1, zone);
        LocalDate last = DayByDay.dayOf(reach.until(), zone);
        while (true) {
            Set<Channel> wasFrozen = samples.frozenAtEndOf(wellId, last);
            forget(wellId, first, last);
            samples.screen(wellId, zone, first, last, day -> {
                progress.accept(
                        (double) reach.secondsShared(reach.from(), day.period().from()) / reach.seconds());
                DayCodec.write(days, wellId, day.summary(), day.frozenAtEnd());
            });
            days.flush();
            // A stuck sensor is the one thing that a day hands on to the next.
            if (samples.frozenAtEndOf(wellId, last).equals(wasFrozen)) {
                return;
            }
            first = last.plusDays(1);
            last = last.plusDays(DAYS_AT_A_TIME);
        }
    }

    void rebuildOutdated(@Observes StartupEvent start) {
        for (long wellId :
                sql.list("select well_id from telemetry_well where method <> ?", row -> row.getLong(1), METHOD)) {
            QuarkusTransaction.requiringNew().run(() -> {
                lock(List.of(wellId));
                // Another portal may have done it meanwhile.
                if (sql.holds(
                        "exists (select from telemetry_well where well_id = ? and method <> ?)", wellId, METHOD)) {
                    rebuild(List.of(wellId));
                }
            });
        }
    }

    void keepLoggedWell(@Observes Deleting deleting) {
        if (deleting.record() instanceof Well well
                && sql.holds("exists (select from telemetry_well where well_id = ?)", well.id)) {
            deleting.reasons().add(Message.of("log.restsOn"));
        }
    }
}
