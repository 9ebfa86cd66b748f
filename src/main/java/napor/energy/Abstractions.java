package napor.energy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.Figure;
import napor.calc.logs.DaySummary;
import napor.condition.WellCondition;
import napor.condition.fleet.FleetWell;
import napor.measurements.MeterBookMonth;
import napor.measurements.MonthlyHours;
import napor.registry.Well;
import napor.telemetry.Logs;
import napor.web.Refusal;

/** The monthly report of abstraction. */
@Singleton
public class Abstractions {
    private final Logs logs;
    private final FleetEnergy fleet;

    Abstractions(Logs logs, FleetEnergy fleet) {
        this.logs = logs;
        this.fleet = fleet;
    }

    /** A month that has not ended by {@code asOf} is reported, and its permit counted, up to that day. */
    public static LocalDate lastDayOf(YearMonth month, LocalDate asOf) {
        LocalDate end = month.atEndOfMonth().isAfter(asOf) ? asOf : month.atEndOfMonth();
        if (end.isBefore(month.atDay(1))) {
            throw Refusal.badInput("month", Message.of("abstraction.future", month));
        }
        return end;
    }

    /** The last month with a log or a book; failing that, the month before {@code asOf}. */
    public YearMonth latestMonth(List<FleetWell> wells, LocalDate asOf) {
        List<Long> ids = wells.stream().map(FleetWell::id).toList();
        YearMonth ended = YearMonth.from(asOf).minusMonths(1);
        Optional<YearMonth> booked = MeterBookMonth.<MeterBookMonth>find(
                        "well.id in ?1 and month <= ?2 order by month desc", ids, ended)
                .firstResultOptional()
                .map(entry -> entry.month);
        return Stream.concat(
                        booked.stream(),
                        logs.lastDays(ids, asOf, 1).values().stream()
                                .flatMap(List::stream)
                                .map(day -> YearMonth.from(day.day())))
                .max(Comparator.naturalOrder())
                .orElse(ended);
    }

    /** By well id, from the first of the month. The conditions are as of its last day reported. */
    public Map<Long, Abstraction> ofMonthTo(LocalDate end, List<WellCondition> conditions) {
        List<Long> ids =
                conditions.stream().map(condition -> condition.well().id).toList();
        Map<Long, List<DaySummary>> days = logs.leanDays(ids, end.withDayOfMonth(1), end);
        Map<Long, Double> fromHours = fromHours(conditions, ids, end);
        Map<Long, Abstraction> found = new HashMap<>();
        for (WellCondition condition : conditions) {
            Well well = condition.well();
            Figure bookedM3 = condition.wear().book().months().stream()
                    .filter(month -> month.month().equals(YearMonth.from(end)))
                    .findFirst()
                    .map(ScreenedMonth::abstractedM3)
                    .orElse(null);
            found.put(
                    well.id,
                    Abstraction.of(
                                    well,
                                    end.getDayOfMonth(),
                                    days.getOrDefault(well.id, List.of()),
                                    fromHours.get(well.id))
                            .orBooked(bookedM3));
        }
        return found;
    }

    private Map<Long, Double> fromHours(List<WellCondition> conditions, List<Long> ids, LocalDate end) {
        Map<Long, Double> hours =
                MonthlyHours.<MonthlyHours>list("month = ?1 and well.id in ?2", YearMonth.from(end), ids).stream()
                        .collect(Collectors.toMap(row -> row.well.id, row -> row.hours));
        List<WellCondition> reported = conditions.stream()
                .filter(condition -> hours.containsKey(condition.well().id))
                .toList();
        Map<Long, WellEnergy> duties = fleet.of(reported, AssessedPeriod.latest(end));
        Map<Long, Double> volumes = new HashMap<>();
        hours.forEach((id, ran) -> {
            WellEnergy duty = duties.get(id);
            if (ran == 0 || duty != null) {
                volumes.put(
                        id, duty == null ? 0 : ran * duty.assessment().duty().flowM3h());
            }
        });
        return volumes;
    }
}
