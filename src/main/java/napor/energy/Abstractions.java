package napor.energy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.condition.Conditions;
import napor.measurements.MonthlyHours;
import napor.registry.Well;
import napor.telemetry.Logs;
import napor.web.Refusal;

/** The monthly report of abstraction, in a fixed number of queries. */
@Singleton
public class Abstractions {
    private final Logs logs;
    private final Conditions conditions;
    private final FleetEnergy fleet;

    Abstractions(Logs logs, Conditions conditions, FleetEnergy fleet) {
        this.logs = logs;
        this.conditions = conditions;
        this.fleet = fleet;
    }

    /** In the order given. A month that has not ended by {@code asOf} is reported, and its permit counted, up to that day. */
    public List<Abstraction> of(List<Well> wells, YearMonth month, LocalDate asOf) {
        LocalDate end = month.atEndOfMonth().isAfter(asOf) ? asOf : month.atEndOfMonth();
        if (end.isBefore(month.atDay(1))) {
            throw Refusal.badInput("month", Message.of("abstraction.future", month));
        }
        List<Long> ids = wells.stream().map(well -> well.id).toList();
        Map<Long, List<DaySummary>> days = logs.days(ids, month.atDay(1), end);
        Map<Long, Double> fromHours = fromHours(wells, month, end);
        return wells.stream()
                .map(well -> Abstraction.of(
                        well, end.getDayOfMonth(), days.getOrDefault(well.id, List.of()), fromHours.get(well.id)))
                .toList();
    }

    /** The last month with a log; failing that, the month before {@code asOf}. */
    public YearMonth latestMonth(List<Well> wells, LocalDate asOf) {
        return logs.lastDays(wells.stream().map(well -> well.id).toList(), asOf, 1).values().stream()
                .flatMap(List::stream)
                .map(day -> YearMonth.from(day.day()))
                .max(Comparator.naturalOrder())
                .orElse(YearMonth.from(asOf).minusMonths(1));
    }

    private Map<Long, Double> fromHours(List<Well> wells, YearMonth month, LocalDate end) {
        Map<Long, Double> hours = MonthlyHours.<MonthlyHours>list("month", month).stream()
                .collect(Collectors.toMap(row -> row.well.id, row -> row.hours));
        List<Well> reported =
                wells.stream().filter(well -> hours.containsKey(well.id)).toList();
        Map<Long, WellEnergy> duties = reported.isEmpty()
                ? Map.of()
                : fleet.of(conditions.of(reported, end), Asked.latest(end), Catalogue.EMPTY);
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
