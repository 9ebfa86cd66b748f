package napor.overview;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.books.ScreenedMonth;
import napor.calc.logs.LogPeriod;
import napor.condition.WellCondition;

/** A well's water and energy in one month: the pump's own by the book, or else by the log's steady running. */
record MonthlyUse(double m3, double kwh) {

    static NavigableMap<YearMonth, MonthlyUse> of(WellCondition condition) {
        NavigableMap<YearMonth, MonthlyUse> months = new TreeMap<>();
        logByMonth(condition).forEach((month, log) -> {
            if (log.poweredM3() > 0 && log.poweredKwh() > 0) {
                months.put(month, new MonthlyUse(log.poweredM3(), log.poweredKwh()));
            }
        });
        for (ScreenedMonth month : condition.wear().book().months()) {
            if (month.kwhM3() != null) {
                months.put(
                        month.month(),
                        new MonthlyUse(
                                Objects.requireNonNull(month.writtenM3()), Objects.requireNonNull(month.pumpKwh())));
            }
        }
        return months;
    }

    /**
     * A month that the book lacks or misstates is taken as the one before, unless the well stood idle. Without it a sum
     * over wells would jump by the absent well's share.
     */
    static NavigableMap<YearMonth, MonthlyUse> withGapsFilled(
            NavigableMap<YearMonth, MonthlyUse> months, List<ScreenedMonth> book) {
        NavigableMap<YearMonth, MonthlyUse> filled = new TreeMap<>(months);
        if (months.isEmpty() || book.isEmpty()) {
            return filled;
        }
        Set<YearMonth> idle = book.stream()
                .filter(month -> Stream.of(month.writtenM3(), month.writtenKwh())
                        .allMatch(written -> written == null || written == 0))
                .map(ScreenedMonth::month)
                .collect(Collectors.toSet());
        for (YearMonth month = months.firstKey(); month.isBefore(months.lastKey()); month = month.plusMonths(1)) {
            if (!idle.contains(month)) {
                filled.put(month, months.floorEntry(month).getValue());
            }
        }
        return filled;
    }

    static Map<YearMonth, LogPeriod> logByMonth(WellCondition condition) {
        return condition.days().stream()
                .filter(day -> !day.points().isEmpty())
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(day.day()),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), LogPeriod::ofSummaries)));
    }

    double kwhM3() {
        return kwh / m3;
    }

    MonthlyUse plus(MonthlyUse other) {
        return new MonthlyUse(m3 + other.m3, kwh + other.kwh);
    }
}
