package napor.calc.energy;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import napor.calc.logs.DaySummary;

/** The two seasons that the method compares, by calendar months of the northern hemisphere. */
public enum Season {
    WINTER(Month.DECEMBER),
    SUMMER(Month.JUNE);

    /** The method asks for this many days of each. */
    public static final int LEAST_DAYS = 7;

    private static final int MONTHS = 3;

    private final Month first;

    Season(Month first) {
        this.first = first;
    }

    /** The days of the latest such season that has enough steady running; failing that, of the one with most. */
    public List<DaySummary> latestIn(List<DaySummary> days) {
        TreeMap<YearMonth, List<DaySummary>> seasons = new TreeMap<>();
        for (DaySummary day : days) {
            int monthsIn = Math.floorMod(day.day().getMonthValue() - first.getValue(), 12);
            if (monthsIn < MONTHS) {
                seasons.computeIfAbsent(YearMonth.from(day.day()).minusMonths(monthsIn), start -> new ArrayList<>())
                        .add(day);
            }
        }
        return seasons.descendingMap().values().stream()
                .max(Comparator.comparingInt(season -> (int) Math.min(
                        LEAST_DAYS,
                        season.stream().filter(day -> !day.points().isEmpty()).count())))
                .orElse(List.of());
    }
}
