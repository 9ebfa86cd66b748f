package napor.calc.books;

import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import napor.calc.duty.Figure;

/**
 * The water that a well gives, by the last twelve months of its book, whichever pumps lifted it.
 *
 * @param busiestDayM3 the mean day of the busiest of those months
 * @param otherKwhPerYear what a heater took beside the pump
 */
public record BookVolume(YearMonth to, Figure m3PerYear, double busiestDayM3, double otherKwhPerYear) {
    /** Of the months that are missing: they are taken to be like the rest, in whatever season. */
    private static final double SEASON_ERROR = 0.2;

    /** Empty if no month's volume can be believed. */
    public static Optional<BookVolume> of(MeterBook book) {
        NavigableMap<YearMonth, Figure> known = new TreeMap<>();
        for (ScreenedMonth month : book.months()) {
            if (month.believedM3() != null) {
                known.put(month.month(), month.believedM3());
            }
        }
        if (known.isEmpty()) {
            return Optional.empty();
        }
        YearMonth last = known.lastKey();
        Map<YearMonth, Figure> year = known.tailMap(last.minusYears(1), false);
        double scale = year.size() == 12
                ? 1
                : 365.0
                        / year.keySet().stream()
                                .mapToInt(YearMonth::lengthOfMonth)
                                .sum();
        double m3 = scale * year.values().stream().mapToDouble(Figure::value).sum();
        double error = Figure.combined(
                scale * year.values().stream().mapToDouble(Figure::error).sum(),
                m3 * SEASON_ERROR * (12 - year.size()) / 12);
        return Optional.of(new BookVolume(
                last,
                new Figure(m3, error, year.size() < 12 || year.values().stream().anyMatch(Figure::estimated)),
                year.entrySet().stream()
                        .mapToDouble(month ->
                                month.getValue().value() / month.getKey().lengthOfMonth())
                        .max()
                        .orElseThrow(),
                book.months().stream()
                        .filter(month -> year.containsKey(month.month()))
                        .mapToDouble(month -> Objects.requireNonNullElse(month.otherKwh(), 0.0))
                        .sum()));
    }

    public double meanM3h() {
        return m3PerYear.value() / 8760;
    }
}
