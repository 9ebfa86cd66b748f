package napor.condition.state;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookEnergy;
import napor.calc.books.BookVolume;
import napor.calc.books.MeterBook;
import napor.calc.duty.Figure;
import napor.calc.duty.RequiredHead;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WellWear;
import org.jspecify.annotations.Nullable;

/**
 * A well's kWh/m³ just before a piece of work and just after it, up to the next. The same source is taken for both
 * where there is one, so that its instruments' errors cancel.
 *
 * @param conclusive whether a fortnight of log or three months of books have followed the work
 */
public record AroundWork(Side before, Side after, boolean conclusive, double volumeM3PerYear) {

    private static final int LOG_DAYS = 14;
    private static final int BOOK_MONTHS = 3;

    /** A log that ended earlier than this does not show the pump as it was when the work was done. */
    private static final int LOG_HOLDS_DAYS = 90;

    /** One side of the work. Its duty is null for a book, which shows no level or pressure. */
    public record Side(
            Figure kwhM3,
            Message source,
            LocalDate to,
            @Nullable MeasuredDuty duty,
            boolean enough) {}

    /** Empty unless the energy is known on both sides. */
    public static Optional<AroundWork> of(WellState state, LocalDate day) {
        WellWear wear = state.wear();
        NavigableSet<LocalDate> works = worksAt(state);
        LocalDate since = Objects.requireNonNullElse(works.lower(day), LocalDate.MIN);
        LocalDate until =
                Objects.requireNonNullElse(works.higher(day), wear.asOf().plusDays(1));

        Optional<Side> logBefore = logged(state, since, day, true);
        Optional<Side> logAfter = logged(state, day, until, false);
        Optional<Side> bookBefore = booked(wear.book().before(day), since, day);
        Optional<Side> bookAfter =
                booked(wear.book().before(Collections.min(List.of(until, day.plusMonths(13)))), day, null);
        Optional<Side> recentLog =
                logBefore.filter(side -> side.to.plusDays(LOG_HOLDS_DAYS).isAfter(day));
        Optional<Side> anyBefore =
                recentLog.or(() -> Stream.of(bookBefore, logBefore, surveyed(state, since, day, true))
                        .flatMap(Optional::stream)
                        .max(Comparator.comparing(Side::to)));
        Optional<Side> anyAfter = Stream.of(logAfter, bookAfter, surveyed(state, day, until, false))
                .flatMap(Optional::stream)
                .min(Comparator.comparing(side -> !side.enough));

        return pair(wear, day, recentLog, logAfter.filter(Side::enough))
                .or(() -> pair(wear, day, bookBefore, bookAfter.filter(Side::enough)))
                .or(() -> pair(wear, day, anyBefore, anyAfter));
    }

    /** The head that the later flow would have needed before, over what it needs now; null unless both were read. */
    public @Nullable Double headRatio() {
        RequiredHead then =
                before.duty == null ? null : before.duty.assessment().required();
        RequiredHead now = after.duty == null ? null : after.duty.assessment().required();
        if (then == null || now == null || after.duty == null) {
            return null;
        }
        double flowM3h = after.duty.flowM3h();
        // A new riser is part of the work, so only the level and the pressure are put back.
        double thenM = new RequiredHead(now.geometry(), then.inflow(), then.pressureMpa()).usualM(flowM3h);
        return thenM > 0 && now.usualM(flowM3h) > 0 ? thenM / now.usualM(flowM3h) : null;
    }

    private static Optional<AroundWork> pair(
            WellWear wear, LocalDate day, Optional<Side> before, Optional<Side> after) {
        return before.flatMap(old -> after.map(fresh -> new AroundWork(
                old,
                fresh,
                fresh.enough,
                old.duty != null && old.duty.book() == null
                        ? old.duty.volumeM3PerYear().value()
                        : BookVolume.of(wear.book().before(day))
                                .or(() -> BookVolume.of(wear.book()))
                                .orElseThrow()
                                .m3PerYear()
                                .value())));
    }

    private static NavigableSet<LocalDate> worksAt(WellState state) {
        NavigableSet<LocalDate> days = new TreeSet<>(state.records().regenerations());
        for (InstallationWear pump : state.wear().installations()) {
            if (!pump.installation().installedOnAssumed) {
                days.add(pump.installation().installedOn);
            }
            if (pump.since().isAfter(pump.installation().installedOn)) {
                days.add(pump.since().minusDays(1));
            }
        }
        return days;
    }

    /** The last four weeks between two days, or the first. */
    private static Optional<Side> logged(WellState state, LocalDate from, LocalDate until, boolean last) {
        List<DaySummary> steady = state.wear().days().stream()
                .filter(day -> day.day().isAfter(from)
                        && day.day().isBefore(until)
                        && !day.points().isEmpty())
                .toList();
        if (steady.isEmpty()) {
            return Optional.empty();
        }
        LocalDate edge = steady.get(last ? steady.size() - 1 : 0).day();
        DutyReadings read = DutyReadings.ofLog(
                state.wear(),
                state.levels(),
                steady.stream()
                        .filter(day -> Math.abs(ChronoUnit.DAYS.between(edge, day.day())) < WellRecords.RECENT_DAYS)
                        .toList());
        return read == null || !read.readings().has(Channel.POWER)
                ? Optional.empty()
                : side(state, state.assess(read, null), read.steadyDays() >= LOG_DAYS);
    }

    private static Optional<Side> surveyed(WellState state, LocalDate from, LocalDate until, boolean last) {
        return state.wear().installations().stream()
                .filter(pump -> pump.installation().installedOn.isBefore(until)
                        && (pump.removedOn() == null || pump.removedOn().isAfter(from)))
                .flatMap(pump -> pump.surveys().stream()
                        .filter(survey ->
                                survey.widestOpen().isPresent() && isBetween(survey.date(), pump, from, until))
                        .map(survey -> DutyReadings.ofSurvey(state.wear(), state.levels(), pump, survey)))
                .reduce((earlier, later) -> last ? later : earlier)
                .flatMap(read -> side(state, state.assess(read, null), false));
    }

    /** A survey on a day of work counts only where the change of pump tells its side. */
    private static boolean isBetween(LocalDate date, InstallationWear pump, LocalDate from, LocalDate until) {
        return (date.isAfter(from) || pump.installation().installedOn.equals(from))
                && (date.isBefore(until) || until.equals(pump.removedOn()));
    }

    private static Optional<Side> side(WellState state, MeasuredDuty duty, boolean enough) {
        LocalDate to = duty.source().to();
        MeasuredDuty asThen = new MeasuredDuty(
                duty.wear(),
                duty.source(),
                duty.metering(),
                duty.assessment(),
                state.wear().running().lastKnownUse(to.plusDays(1)));
        return Optional.ofNullable(duty.assessment().specificEnergyKwhM3())
                .map(kwhM3 -> new Side(kwhM3, duty.source().name(), to, asThen, enough));
    }

    /** Before the work a worn pump's months are carried to its day by their trend, as the promise was. */
    private static Optional<Side> booked(MeterBook book, LocalDate since, @Nullable LocalDate carriedTo) {
        long months = book.months().stream()
                .filter(month -> month.counts() && !month.month().atDay(1).isBefore(since))
                .count();
        return BookEnergy.latest(book, since, carriedTo != null ? carriedTo : since.plusDays(15 * (months + 1)))
                .map(energy -> new Side(
                        energy.kwhM3(),
                        Message.of("energy.basis.book", energy.from(), energy.to()),
                        energy.to().atEndOfMonth(),
                        null,
                        months >= BOOK_MONTHS));
    }
}
