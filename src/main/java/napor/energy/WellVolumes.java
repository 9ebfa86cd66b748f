package napor.energy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Figure;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.SurveyWear;
import napor.condition.WellCondition;
import napor.condition.fleet.SummaryList;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.energy.Abstraction.Gauged;
import org.jspecify.annotations.Nullable;

/**
 * What a well's summary keeps for reports of abstraction: each month that its book or its hours tell.
 *
 * @param pumped when it had a pump; empty if no pump is on record, or the first one's date is not
 */
public record WellVolumes(long wellId, List<MonthVolume> months, List<PumpedDays> pumped) {

    static final SummaryList.Part<WellVolumes> STORED = new SummaryList.Part<>("abstraction", WellVolumes.class);

    /** A month's log with fewer running hours does not tell its mean flow. */
    private static final double LEAST_LOGGED_HOURS = 24;

    public record MonthVolume(YearMonth month, double m3, Gauged method) {}

    /** The whole days between a pump's going in and its coming out. */
    public record PumpedDays(LocalDate after, LocalDate before) {}

    public static WellVolumes of(WellCondition condition) {
        Map<YearMonth, MonthVolume> months = new TreeMap<>();
        List<InstallationWear> pumps = condition.installations();
        Map<Long, NavigableMap<YearMonth, Double>> flows = new HashMap<>();
        condition.wear().running().reported().forEach((month, hours) -> {
            Optional<Double> flowM3h = hours == 0
                    ? Optional.of(0.0)
                    : pumps.stream()
                            .filter(pump -> pump.installation().installedOn.isBefore(month.atEndOfMonth())
                                    && (pump.removedOn() == null
                                            || pump.removedOn().isAfter(month.atDay(1))))
                            .map(pump ->
                                    flows.computeIfAbsent(pump.installation().id, id -> meanFlows(pump, condition)))
                            .filter(known -> !known.isEmpty())
                            .reduce((earlier, later) -> later)
                            .map(known -> Objects.requireNonNullElse(known.floorEntry(month), known.firstEntry())
                                    .getValue());
            flowM3h.ifPresent(flow -> months.put(month, new MonthVolume(month, hours * flow, Gauged.FROM_HOURS)));
        });
        for (ScreenedMonth month : condition.wear().book().months()) {
            Figure m3 = month.abstractedM3();
            if (m3 != null) {
                months.put(
                        month.month(),
                        new MonthVolume(
                                month.month(), m3.value(), m3.estimated() ? Gauged.BOOK_ESTIMATED : Gauged.BOOK));
            }
        }
        List<PumpedDays> pumped = pumps.stream()
                .map(pump -> new PumpedDays(
                        pump.installation().installedOnAssumed ? LocalDate.EPOCH : pump.installation().installedOn,
                        Objects.requireNonNullElse(
                                pump.removedOn(), condition.asOf().plusDays(1))))
                .toList();
        return new WellVolumes(condition.well().id, List.copyOf(months.values()), pumped);
    }

    /** Whether water may have been drawn all that day, so that a gap in the log is to be filled. */
    boolean hadPumpOn(LocalDate day) {
        return pumped.isEmpty()
                || pumped.stream().anyMatch(days -> day.isAfter(days.after) && day.isBefore(days.before));
    }

    @Nullable
    MonthVolume in(YearMonth month) {
        return months.stream()
                .filter(each -> each.month.equals(month))
                .findFirst()
                .orElse(null);
    }

    /** A logged month's volume over its hours. A survey is of one hour, which on a converter is not the day's mean. */
    private static NavigableMap<YearMonth, Double> meanFlows(InstallationWear pump, WellCondition condition) {
        NavigableMap<YearMonth, Double> flows = new TreeMap<>();
        boolean followsDemand = condition.wear().holdsPressure(pump);
        for (SurveyWear survey : followsDemand ? List.<SurveyWear>of() : pump.surveys()) {
            survey.widestOpen()
                    .ifPresent(step -> flows.put(
                            YearMonth.from(survey.date()), step.reading().flowM3h()));
        }
        pump.days().stream()
                .filter(day -> day.volumeM3() != null
                        && day.runningHours() != null
                        && !day.points().isEmpty())
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.day())))
                .forEach((month, days) -> {
                    LogPeriod log = new LogPeriod(days, List.of(), null, null);
                    double hours = Objects.requireNonNull(log.runningHours());
                    if (hours >= LEAST_LOGGED_HOURS) {
                        flows.put(month, Objects.requireNonNull(log.volumeM3()) / hours);
                    }
                });
        MeasuredDuty duty = condition.state().duty();
        if (flows.isEmpty()
                && duty != null
                && pump.removedOn() == null
                && !duty.assessment().flowAssumed()) {
            DayDemand demand = duty.demand();
            flows.put(YearMonth.from(duty.source().to()), demand == null ? duty.flowM3h() : demand.meanM3h());
        }
        return flows;
    }
}
