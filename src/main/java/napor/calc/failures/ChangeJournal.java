package napor.calc.failures;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a journal of changes into the spells that a life is fitted to.
 *
 * <p>Pumps are watched only from the journal's first change. A register names the survivors of earlier years and none of
 * the pumps that failed, which would make every life look long.
 */
public final class ChangeJournal {

    /** A pump is lifted within so many days of the day that its failure is written under. */
    private static final int LIFTED_WITHIN_DAYS = 45;

    /** Of changes, before the journal's own causes say otherwise; it counts for as much as two of them. */
    private static final double USUAL_FAILED_SHARE = 0.8;

    private static final double DAYS_PER_YEAR = 365.25;

    /**
     * A pump's time in a well.
     *
     * @param failures the days of those on record in its well while it was there
     * @param planned whether its removal is on record as planned
     */
    public record PumpStay(
            LocalDate from, @Nullable LocalDate until, List<LocalDate> failures, boolean planned, List<String> groups) {

        boolean endedInFailure() {
            return until != null
                    && failures.stream()
                            .anyMatch(day -> !day.plusDays(LIFTED_WITHIN_DAYS).isBefore(until));
        }
    }

    private ChangeJournal() {}

    public static double yearsBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / DAYS_PER_YEAR;
    }

    /** A change with no cause is a failure in the proportion of those that have one. */
    public static List<PumpLife.Spell> spells(List<PumpStay> stays, LocalDate asOf) {
        LocalDate opened = stays.stream()
                .flatMap(stay -> Stream.concat(Stream.ofNullable(stay.until), stay.failures.stream()))
                .min(Comparator.naturalOrder())
                .orElse(asOf);
        long failed = stays.stream().filter(PumpStay::endedInFailure).count();
        long planned = stays.stream()
                .filter(stay -> stay.until != null && stay.planned && !stay.endedInFailure())
                .count();
        double failedShare = (failed + 2 * USUAL_FAILED_SHARE) / (failed + planned + 2);
        List<PumpLife.Spell> spells = new ArrayList<>();
        for (PumpStay stay : stays) {
            LocalDate watched = Collections.max(List.of(stay.from, opened));
            LocalDate end = stay.until == null ? asOf : stay.until;
            for (LocalDate mended : new TreeSet<>(stay.failures)) {
                if (mended.isAfter(watched)
                        && (stay.until == null
                                || mended.plusDays(LIFTED_WITHIN_DAYS).isBefore(end))) {
                    spells.add(new PumpLife.Spell(
                            yearsBetween(stay.from, watched), yearsBetween(stay.from, mended), 1, stay.groups));
                    watched = mended;
                }
            }
            if (end.isAfter(watched)) {
                double failures = stay.endedInFailure() ? 1 : stay.until == null || stay.planned ? 0 : failedShare;
                spells.add(new PumpLife.Spell(
                        yearsBetween(stay.from, watched), yearsBetween(stay.from, end), failures, stay.groups));
            }
        }
        return spells;
    }
}
