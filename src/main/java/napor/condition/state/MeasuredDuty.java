package napor.condition.state;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.books.BookVolume;
import napor.calc.diagnosis.Comparison;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpedWell;
import napor.calc.economics.DayProfile;
import napor.calc.energy.Assessment;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.Hours;
import napor.calc.wear.Measurement;
import napor.calc.wear.Use;
import napor.calc.wear.WearRules;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.condition.wear.WellWear;
import org.jspecify.annotations.Nullable;

/**
 * How a well ran by one set of readings, and so how much water it gives in a year.
 *
 * @param use over the last twelve months that are known
 */
public record MeasuredDuty(WellWear wear, DutyReadings source, Metering metering, Assessment assessment, Use use) {
    /** A month's log with fewer days does not tell that month's volume. */
    private static final int DAYS_FOR_A_MONTH = 20;

    private static final double HOURS_ERROR = 0.05;
    private static final double ESTIMATED_HOURS_ERROR = 0.2;
    private static final double UNKNOWN_HOURS_ERROR = 0.5;

    /** One reading of a flow that follows the demand may be of any hour of the day. */
    private static final double LONE_DEMAND_ERROR = 0.25;

    /** A forecast that takes more of the flow than this is far beyond any pump that is still at work. */
    private static final double LEAST_FLOW_SHARE = 0.5;

    public double flowM3h() {
        return assessment.duty().flowM3h();
    }

    /** Null where no flow was measured, and {@link #flowM3h} is only an estimate. */
    public @Nullable Figure measuredFlowM3h() {
        return assessment.flowAssumed()
                ? null
                : new Figure(1, assessment.errors().flowShare(), false).times(flowM3h());
    }

    /** Null where the pump switches on and off. */
    public @Nullable DayDemand demand() {
        return assessment.site().demand();
    }

    /** Whether the readings are of the pump as it is now, or of a well whose pumps are not on record. */
    public boolean isCurrent() {
        InstallationWear pump = source.pump();
        return pump == null
                ? wear.installations().isEmpty()
                : pump.removedOn() == null
                        && (source.isBookAlone() || !source.to().isBefore(pump.since()));
    }

    public boolean isOld() {
        return source.to().isBefore(wear.asOf().minusYears(1));
    }

    /** Whether its hours are on record, or follow from its holding a pressure all day. */
    public boolean areHoursKnown() {
        return use.known() || demand() != null || book() != null;
    }

    /** The book's volumes, unless they ended long before these readings. */
    public @Nullable BookVolume book() {
        return bookOf(wear, source);
    }

    static @Nullable BookVolume bookOf(WellWear wear, DutyReadings read) {
        BookVolume book = wear.bookVolume();
        return book == null
                        || book.to()
                                .atEndOfMonth()
                                .plusYears(read.log() == null ? 2 : 1)
                                .isBefore(read.to())
                ? null
                : book;
    }

    /** The book's; else the flow over a year's running hours. */
    public Figure volumeM3PerYear() {
        BookVolume book = book();
        if (book != null) {
            return book.m3PerYear();
        }
        boolean fromEnergy =
                wear.running().between(wear.asOf().minusYears(1), wear.asOf()).fromEnergy() > 0;
        boolean loneDemand = demand() != null && source.log() == null;
        double errorShare = Figure.combined(
                loneDemand ? LONE_DEMAND_ERROR : assessment.errors().flowShare(),
                fromEnergy ? ESTIMATED_HOURS_ERROR : areHoursKnown() ? HOURS_ERROR : UNKNOWN_HOURS_ERROR);
        return new Figure(1, errorShare, source.log() == null || !use.known()).times(flowM3h() * use.hoursPerYear());
    }

    /** The mean day of the busiest month that this pump worked in the last twelve; empty if none is on record. */
    public OptionalDouble busiestDayM3() {
        BookVolume book = book();
        if (book != null && book.busiestDayM3() > 0) {
            return OptionalDouble.of(book.busiestDayM3());
        }
        InstallationWear pump = source.pump();
        YearMonth last = YearMonth.from(wear.asOf());
        Map<YearMonth, List<DaySummary>> logged = wear.days().stream()
                .filter(day ->
                        day.volumeM3() != null && day.day().isAfter(wear.asOf().minusYears(1)))
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.day())));
        return IntStream.rangeClosed(0, 12)
                .mapToObj(last::minusMonths)
                .flatMapToDouble(month -> {
                    LogPeriod log = new LogPeriod(logged.getOrDefault(month, List.of()), List.of(), null, null);
                    Double volumeM3 = log.volumeM3();
                    if (volumeM3 != null && log.coveredHours() >= DAYS_FOR_A_MONTH * DayProfile.HOURS) {
                        return DoubleStream.of(DayProfile.HOURS * volumeM3 / log.coveredHours());
                    }
                    // Another pump's hours were run at another flow.
                    Hours hours = pump == null || month.atDay(1).isBefore(pump.since())
                            ? Hours.NONE
                            : wear.running()
                                    .between(month.atDay(1), month.plusMonths(1).atDay(1));
                    return DoubleStream.of(flowM3h() * (hours.reported() + hours.fromEnergy()) / month.lengthOfMonth());
                })
                .filter(volumeM3 -> volumeM3 > 0)
                .max();
    }

    /** When in the day the pump ran, stretched to its usual hours. */
    public DayProfile profile() {
        double hoursPerDay = DayProfile.HOURS * use.share();
        LogPeriod log = source.log();
        if (log == null || log.coveredHours() <= 0) {
            return DayProfile.even(hoursPerDay);
        }
        double days = log.coveredHours() / DayProfile.HOURS;
        return new DayProfile(log.runningByHour().stream()
                        .map(hours -> Math.min(1, hours / days))
                        .toList())
                .stretchedTo(hoursPerDay);
    }

    /** The duty once the pump has lost so much more head; null with no model, or beyond a forecast's reach. */
    public @Nullable Duty after(double furtherLossM) {
        PumpedWell pumped = assessment.pumped();
        Duty duty = pumped == null ? null : pumped.wornBy(furtherLossM).usualDuty();
        return duty == null || duty.flowM3h() < LEAST_FLOW_SHARE * flowM3h() ? null : duty;
    }

    /** What it feeds, where the card does not say. */
    public @Nullable Message inferredFeed() {
        return wear.well().feeds != null
                ? null
                : Message.of(demand() == null ? "state.feeds.onOff" : "state.feeds.pressure");
    }

    Comparison.Period asPeriod() {
        Measurement surveyed = source.survey() == null ? null : source.survey().measurement();
        WearRules rules = WearSettings.rules(wear.settings());
        return new Comparison.Period(
                source.from(),
                source.to(),
                assessment,
                source.log() != null,
                !source.isEveryday(),
                surveyed == null ? rules.logErrorM() : surveyed.errorM(rules));
    }
}
