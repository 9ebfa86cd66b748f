package napor.calc.logs;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Moves moments so that one zone's clock reads at them what another's read before. */
public record ZoneShift(ZoneId from, ZoneId to) {
    private static final long MARGIN_S = 2 * 86_400;

    /** From this moment until the next step, moments move by so many seconds. */
    public record Displacement(long since, long seconds) {}

    /** Whether the new clock ever shows this moment's time: it skips an hour in spring. */
    public boolean exists(long second) {
        return !to.getRules().getValidOffsets(read(second).toLocalDateTime()).isEmpty();
    }

    /**
     * Of a time that the new clock shows twice, the first is taken, unless the old one was showing it for the second
     * time too. A time that it skips is taken at the offset before the skip.
     */
    public long moved(long second) {
        ZonedDateTime old = read(second);
        ZonedDateTime first = old.toLocalDateTime().atZone(to);
        boolean secondTime = !old.equals(old.withEarlierOffsetAtOverlap());
        return (secondTime ? first.withLaterOffsetAtOverlap() : first).toEpochSecond();
    }

    /** The whole of {@link #moved} within a period: a step at its start, and one wherever either clock changes. */
    public List<Displacement> steps(Period period) {
        SortedSet<Long> starts = new TreeSet<>(List.of(period.from()));
        for (ZoneRules rules : List.of(from.getRules(), to.getRules())) {
            ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochSecond(period.from() - MARGIN_S));
            while (change != null && change.toEpochSecond() < period.until() + MARGIN_S) {
                starts.add(change.toEpochSecond());
                for (LocalDateTime edge : List.of(change.getDateTimeBefore(), change.getDateTimeAfter())) {
                    from.getRules().getValidOffsets(edge).forEach(offset -> starts.add(edge.toEpochSecond(offset)));
                }
                change = rules.nextTransition(change.getInstant());
            }
        }
        return starts.stream()
                .filter(period::holds)
                .map(since -> new Displacement(since, moved(since) - since))
                .toList();
    }

    private ZonedDateTime read(long second) {
        return Instant.ofEpochSecond(second).atZone(from);
    }
}
