package napor.energy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetSummaries;
import napor.condition.fleet.WellQuery;
import napor.measurements.MeterBookMonth;
import napor.registry.Well;
import napor.telemetry.Logs;
import napor.web.Refusal;

/** Works out what wells gave, month by month. */
@Singleton
public class Abstractions {

    private static final int MOST_YEARS = 10;

    /** One well's months, the first and the last of which may be parts. */
    public record OfWell(Well well, NavigableMap<YearMonth, Abstraction> months) {

        public Abstraction total() {
            return Abstraction.sum(months.values());
        }
    }

    private final Logs logs;
    private final FleetSummaries summaries;

    Abstractions(Logs logs, FleetSummaries summaries) {
        this.logs = logs;
        this.summaries = summaries;
    }

    /** The last month with a log or a book; failing that, the month before {@code asOf}. */
    public YearMonth latestMonth(List<Well> wells, LocalDate asOf) {
        List<Long> ids = wells.stream().map(well -> well.id).toList();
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

    /** In the order given. The period must have begun by {@code asOf}, and ends there at the latest. */
    public List<OfWell> of(List<Well> wells, LocalDate from, LocalDate wantedTo, LocalDate asOf) {
        LocalDate to = Collections.min(List.of(wantedTo, asOf));
        if (from.isAfter(to)) {
            throw Refusal.badInput("from", Message.of("energy.period.reversed", from, to));
        } else if (from.plusYears(MOST_YEARS).isBefore(to)) {
            throw Refusal.badInput("from", Message.of("abstraction.tooLong", MOST_YEARS));
        }
        Map<Long, List<Logs.DayVolume>> days = logs.volumes(wells, from, to);
        Map<Long, WellVolumes> stored = summaries
                .of(
                        Edition.of(asOf),
                        WellQuery.visible()
                                .among(wells.stream().map(well -> well.id).toList()))
                .figures(WellVolumes.STORED)
                .stream()
                .collect(Collectors.toMap(WellVolumes::wellId, volumes -> volumes));
        return wells.stream()
                .map(well -> {
                    WellVolumes known = stored.getOrDefault(well.id, new WellVolumes(well.id, List.of(), List.of()));
                    NavigableMap<YearMonth, Abstraction> months = new TreeMap<>();
                    for (LocalDate first = from;
                            !first.isAfter(to);
                            first = first.withDayOfMonth(1).plusMonths(1)) {
                        YearMonth month = YearMonth.from(first);
                        months.put(
                                month,
                                Abstraction.of(
                                        well,
                                        first,
                                        Collections.min(List.of(month.atEndOfMonth(), to)),
                                        asOf,
                                        days.getOrDefault(well.id, List.of()),
                                        known));
                    }
                    return new OfWell(well, months);
                })
                .toList();
    }
}
