package napor.telemetry;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import napor.calc.logs.DayByDay;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.calc.logs.ScreenedDay;
import org.jspecify.annotations.Nullable;

/** One well's days, screened as its samples pass, from the first day that a change can reach. */
final class DayWalk {
    private static final LocalDate OPEN_END = LocalDate.of(9000, 1, 1);

    /** Each day searches and shifts all the rows that are held. */
    private static final int TAKEN_AT_ONCE = 200;

    private final long wellId;
    private final ZoneId zone;
    private final @Nullable Long lastStored;
    private final List<ScreenedDay> ready = new ArrayList<>();
    private @Nullable DayByDay days;
    private LocalDate unwritten;

    /** Old summaries are still stored from this day on. */
    private @Nullable LocalDate firstOld;

    /** Reads the stored samples that lead up to the first change. */
    DayWalk(Samples samples, long wellId, ZoneId zone, long firstChange, @Nullable Long lastStored) {
        this.wellId = wellId;
        this.zone = zone;
        this.lastStored = lastStored;
        if (lastStored == null) {
            unwritten = DayByDay.dayOf(firstChange, zone);
            days = samples.walk(wellId, zone, unwritten, OPEN_END, Set.of(), ready::add);
        } else {
            Period reach = samples.withReach(wellId, new Period(firstChange, firstChange));
            unwritten = DayByDay.dayOf(reach.from() - 1, zone);
            firstOld = unwritten;
            days = samples.walkStored(wellId, zone, unwritten, OPEN_END, firstChange, ready::add);
        }
    }

    /** Takes the next samples, and writes the days that they complete. */
    void take(List<Sample> samples, CopyBuffer buffer) {
        for (int from = 0; days != null && from < samples.size(); from += TAKEN_AT_ONCE) {
            days.take(samples.subList(from, Math.min(from + TAKEN_AT_ONCE, samples.size())));
            writeReady(buffer);
        }
    }

    /** How many samples are in memory. */
    int held() {
        return days == null ? 0 : days.held();
    }

    /** Frees the memory, and leaves the days that are not written to be read back. */
    void giveUp() {
        days = null;
    }

    private void writeReady(CopyBuffer buffer) {
        for (ScreenedDay day : ready) {
            DayCodec.write(buffer, wellId, day.summary(), day.frozenAtEnd());
            unwritten = day.day().plusDays(1);
        }
        ready.clear();
    }

    /** Writes the last days if it has seen all that they depend on. If not, gives the start of the first that is left. */
    @Nullable
    Long finish(long lastSeen, CopyBuffer buffer) {
        if (days == null || (lastStored != null && lastSeen < lastStored)) {
            return Period.ofDays(unwritten, unwritten, zone).from();
        }
        days.finish();
        writeReady(buffer);
        unwritten = OPEN_END;
        return null;
    }

    /** Makes room for the days written so far. Later ones stay, since the rows may end before them. */
    void forgetOld(QueuedSql sql) {
        if (firstOld != null && lastStored != null && unwritten.isAfter(firstOld)) {
            boolean pastTheLog = unwritten.isAfter(DayByDay.dayOf(lastStored, zone));
            sql.update(Summaries.FORGET, wellId, firstOld, pastTheLog ? OPEN_END : unwritten.minusDays(1));
            firstOld = pastTheLog ? null : unwritten;
        }
    }
}
