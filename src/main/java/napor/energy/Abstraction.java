package napor.energy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.duty.Figure;
import napor.calc.logs.DaySummary;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * What a well gave in a month, against its permit.
 *
 * @param volumeM3 over the whole month; the log's gaps are filled at its mean rate
 * @param loggedM3 the part of it that the log holds
 * @param coveredShare of the month, by the log
 * @param largestDayM3 the most that the log shows for one day
 * @param daysOver the days on which the log alone shows more than the daily permit
 */
public record Abstraction(
        FleetWell well,
        Gauged method,
        @Nullable Double volumeM3,
        @Nullable Double loggedM3,
        @Nullable Double coveredShare,
        @Nullable Double permittedM3,
        @Nullable Double largestDayM3,
        @Nullable Integer daysOver) {

    public static final SummaryList.Part<Abstraction> STORED = new SummaryList.Part<>("abstraction", Abstraction.class);

    /** A log with less of the month than this is no measurement of it. */
    private static final double WHOLE_SHARE = 0.995;

    public enum Gauged {
        METERED,
        GAPS_FILLED,
        BOOK,
        /** Its meter failed, so it was estimated from the kWh; or made up from most of the days. */
        BOOK_ESTIMATED,
        /** The month's running hours at the flow of the last survey or log. */
        FROM_HOURS,
        NO_DATA
    }

    public enum Permit {
        WITHIN,
        OVER_ON_DAYS,
        OVER,
        NOT_SET
    }

    /**
     * From the log; where that covers under half of the days, from the running hours if they are on record.
     *
     * @param days how many days of the month have passed
     */
    static Abstraction of(Well well, int days, List<DaySummary> log, @Nullable Double fromHoursM3) {
        Double daily = well.permittedAbstractionM3Day;
        Double permitted = daily == null ? null : daily * days;
        List<DaySummary> metered =
                log.stream().filter(day -> day.volumeM3() != null).toList();
        double covered = Math.min(
                1, metered.stream().mapToDouble(DaySummary::coveredHours).sum() / (24.0 * days));
        if (covered <= 0) {
            return new Abstraction(
                    FleetWell.of(well),
                    fromHoursM3 == null ? Gauged.NO_DATA : Gauged.FROM_HOURS,
                    fromHoursM3,
                    null,
                    null,
                    permitted,
                    null,
                    null);
        }
        double[] volumes = metered.stream()
                .mapToDouble(day -> Objects.requireNonNull(day.volumeM3()))
                .toArray();
        double logged = Arrays.stream(volumes).sum();
        Gauged method = covered >= WHOLE_SHARE ? Gauged.METERED : Gauged.GAPS_FILLED;
        double volume = method == Gauged.METERED ? logged : logged / covered;
        if (covered < 0.5 && fromHoursM3 != null) {
            method = Gauged.FROM_HOURS;
            volume = Math.max(logged, fromHoursM3);
        }
        Integer over = daily == null
                ? null
                : (int) Arrays.stream(volumes).filter(day -> day > daily).count();
        return new Abstraction(
                FleetWell.of(well),
                method,
                volume,
                logged,
                covered,
                permitted,
                Arrays.stream(volumes).max().orElseThrow(),
                over);
    }

    /** A meter's book is the legal record, so only a log of the whole month stands against it. */
    Abstraction orBooked(@Nullable Figure bookedM3) {
        return bookedM3 == null || method == Gauged.METERED || (method == Gauged.GAPS_FILLED && bookedM3.estimated())
                ? this
                : new Abstraction(
                        well,
                        bookedM3.estimated() ? Gauged.BOOK_ESTIMATED : Gauged.BOOK,
                        bookedM3.value(),
                        loggedM3,
                        coveredShare,
                        permittedM3,
                        largestDayM3,
                        daysOver);
    }

    public boolean isEstimated() {
        return volumeM3 != null && method != Gauged.METERED && method != Gauged.BOOK;
    }

    /** For a well whose figures could not be worked out. */
    public static Abstraction unknown(FleetWell well) {
        return new Abstraction(well, Gauged.NO_DATA, null, null, null, null, null, null);
    }

    public @Nullable Double usedPct() {
        return volumeM3 == null || permittedM3 == null ? null : 100 * volumeM3 / permittedM3;
    }

    /** Null where there is a permit and no volume to judge. */
    public @Nullable Permit permit() {
        if (permittedM3 == null) {
            return Permit.NOT_SET;
        } else if (volumeM3 == null) {
            return null;
        } else if (volumeM3 > permittedM3) {
            return Permit.OVER;
        }
        return daysOver != null && daysOver > 0 ? Permit.OVER_ON_DAYS : Permit.WITHIN;
    }
}
