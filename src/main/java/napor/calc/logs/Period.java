package napor.calc.logs;

import java.time.LocalDate;
import java.time.ZoneId;
import napor.calc.Require;

/** A stretch of time in seconds of the epoch, with its start and without its end. */
public record Period(long from, long until) {
    public Period {
        Require.notNegative("period", (double) (until - from));
    }

    /** These local days, both included: 23 or 25 hours long where the clocks change. */
    public static Period ofDays(LocalDate first, LocalDate last, ZoneId zone) {
        return new Period(
                first.atStartOfDay(zone).toEpochSecond(),
                last.plusDays(1).atStartOfDay(zone).toEpochSecond());
    }

    public long seconds() {
        return until - from;
    }

    public boolean holds(long second) {
        return second >= from && second < until;
    }

    public long secondsShared(long otherFrom, long otherUntil) {
        return Math.max(0, Math.min(until, otherUntil) - Math.max(from, otherFrom));
    }
}
