package napor.energy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import napor.calc.duty.Figure;
import napor.registry.Well;
import napor.telemetry.Logs;
import org.jspecify.annotations.Nullable;

/**
 * What a well gave over some days, against its permit.
 *
 * @param method over several months, the least exact of theirs
 * @param volumeM3 of the months that are known; a log's gaps are filled at its mean rate
 * @param coveredShare of the time with a pump, by the log
 * @param largestDayM3 the most that the log shows for one day
 * @param daysOver the days on which the log alone shows more than the daily permit
 */
public record Abstraction(
        Gauged method,
        @Nullable Double volumeM3,
        double coveredShare,
        @Nullable Double permittedM3,
        @Nullable Double largestDayM3,
        int daysOver,
        int monthsUnknown) {

    /** A log with less of the month than this is no measurement of it. */
    private static final double WHOLE_SHARE = 0.995;

    /** From the most exact to the least. */
    public enum Gauged {
        METERED,
        BOOK,
        GAPS_FILLED,
        /** Its meter failed, so it was estimated from the kWh; or made up from most of the days, or shared among them. */
        BOOK_ESTIMATED,
        /** The month's running hours at the mean flow of the last log or survey. */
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
     * Over days of one month. A meter's book is the legal record, so only a whole log stands against it; the hours stand
     * against a log of under half of the time.
     */
    static Abstraction of(
            Well well, LocalDate from, LocalDate to, LocalDate asOf, List<Logs.DayVolume> log, WellVolumes known) {
        Double daily = well.permittedAbstractionM3Day;
        long days = ChronoUnit.DAYS.between(from, to) + 1;
        List<Logs.DayVolume> metered = log.stream()
                .filter(day -> !day.day().isBefore(from) && !day.day().isAfter(to))
                .toList();
        double loggedM3 = metered.stream().mapToDouble(Logs.DayVolume::m3).sum();
        double loggedHours =
                metered.stream().mapToDouble(Logs.DayVolume::coveredHours).sum();
        double gapHours = Math.max(
                0,
                24.0 * from.datesUntil(to.plusDays(1)).filter(known::hadPumpOn).count()
                        - metered.stream()
                                .filter(day -> known.hadPumpOn(day.day()))
                                .mapToDouble(Logs.DayVolume::coveredHours)
                                .sum());
        double covered = loggedHours == 0 ? 0 : loggedHours / (loggedHours + gapHours);

        Gauged method = covered >= WHOLE_SHARE ? Gauged.METERED : covered > 0 ? Gauged.GAPS_FILLED : Gauged.NO_DATA;
        Double volumeM3 = covered == 0 ? null : method == Gauged.METERED ? loggedM3 : loggedM3 / covered;
        WellVolumes.MonthVolume written = known.in(YearMonth.from(from));
        if (written != null) {
            double share = (double) days
                    / (written.month().equals(YearMonth.from(asOf)) ? asOf.getDayOfMonth() : from.lengthOfMonth());
            Gauged other = written.method() == Gauged.BOOK && share < 1 ? Gauged.BOOK_ESTIMATED : written.method();
            if (other.compareTo(method) < 0 || (other == Gauged.FROM_HOURS && covered < 0.5)) {
                method = other;
                volumeM3 = other == Gauged.FROM_HOURS ? Math.max(loggedM3, share * written.m3()) : share * written.m3();
            }
        }
        return new Abstraction(
                method,
                volumeM3,
                covered,
                daily == null ? null : daily * days,
                metered.stream()
                        .map(Logs.DayVolume::m3)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                (int) metered.stream()
                        .filter(day -> daily != null && day.m3() > daily)
                        .count(),
                volumeM3 == null ? 1 : 0);
    }

    /** Of one well's months. Each is rounded to a whole m³ first, so that a report adds up as it is printed. */
    public static Abstraction sum(Collection<Abstraction> months) {
        List<Abstraction> known =
                months.stream().filter(month -> month.volumeM3 != null).toList();
        return new Abstraction(
                known.stream()
                        .map(Abstraction::method)
                        .max(Comparator.naturalOrder())
                        .orElse(Gauged.NO_DATA),
                known.stream()
                        .map(month -> Math.rint(Objects.requireNonNull(month.volumeM3)))
                        .reduce(Double::sum)
                        .orElse(null),
                known.stream().mapToDouble(Abstraction::coveredShare).average().orElse(0),
                months.stream()
                        .map(Abstraction::permittedM3)
                        .filter(Objects::nonNull)
                        .reduce(Double::sum)
                        .orElse(null),
                months.stream()
                        .map(Abstraction::largestDayM3)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                months.stream().mapToInt(Abstraction::daysOver).sum(),
                months.size() - known.size());
    }

    public boolean isEstimated() {
        return volumeM3 != null && (method.compareTo(Gauged.BOOK) > 0 || monthsUnknown > 0);
    }

    public @Nullable Figure volume() {
        return volumeM3 == null ? null : new Figure(volumeM3, 0, isEstimated());
    }

    public @Nullable Double usedPct() {
        return volumeM3 == null || permittedM3 == null ? null : 100 * volumeM3 / permittedM3;
    }

    /** Null where there is a permit, and the months that are known cannot tell whether it was kept. */
    public @Nullable Permit permit() {
        if (permittedM3 == null) {
            return Permit.NOT_SET;
        } else if (volumeM3 != null && volumeM3 > permittedM3) {
            return Permit.OVER;
        }
        return daysOver > 0 ? Permit.OVER_ON_DAYS : monthsUnknown > 0 ? null : Permit.WITHIN;
    }
}
