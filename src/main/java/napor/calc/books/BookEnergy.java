package napor.calc.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.duty.Figure;
import org.jspecify.annotations.Nullable;

/**
 * The kWh/m³ of one pump by a book.
 *
 * @param trendPerYear as a share, against the same months a year before; null without such months
 * @param flowM3h null unless running hours are written too: a mean flow is not the one at which the pump ran
 */
public record BookEnergy(
        YearMonth from,
        YearMonth to,
        Figure kwhM3,
        @Nullable Figure trendPerYear,
        @Nullable Double flowM3h) {
    private static final int YEAR = 12;
    private static final int FEWEST_PAIRS = 3;
    private static final double Z_90 = 1.645;

    /** Few pumps' kWh/m³ moves faster in a year, so a trend that is known worse than this is half believed. */
    private static final double USUAL_TREND = 0.1;

    private static final double MOST_YEARS_CARRIED = 1;

    /** Of a heater's kWh, in telling them from the pump's. */
    private static final double HEATER_ERROR = 0.1;

    /** Over the last twelve sound months since a day, carried to {@code asOf} by the trend. */
    public static Optional<BookEnergy> latest(MeterBook book, LocalDate since, LocalDate asOf) {
        List<ScreenedMonth> own = counted(book, since);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        List<ScreenedMonth> used = own.subList(Math.max(0, own.size() - YEAR), own.size());
        BookEnergy plain = of(book, used, trend(book, own, used));
        double middle = used.stream()
                .mapToDouble(month -> EnergyFit.years(month.month()))
                .average()
                .orElseThrow();
        double years = Math.min(MOST_YEARS_CARRIED, asOf.getYear() + asOf.getDayOfYear() / 365.0 - middle);
        Figure trend = Objects.requireNonNullElse(plain.trendPerYear, new Figure(0, USUAL_TREND / 2, true));
        double believed = trend.value() / (1 + Math.pow(trend.error() / USUAL_TREND, 2));
        // A pump that draws much whatever the volume looks better in a summer than over the year.
        double yearM3 =
                BookVolume.of(book).map(year -> year.m3PerYear().value() / 365).orElse(0.0);
        double usedM3 = sum(used, ScreenedMonth::writtenM3)
                / used.stream().mapToInt(month -> month.month().lengthOfMonth()).sum();
        double season = yearM3 <= 0 ? 1 : 1 + book.standingShare() * (yearM3 / usedM3 - 1);
        Figure carried = plain.kwhM3.times(Math.exp(believed * years) / season);
        return Optional.of(new BookEnergy(
                plain.from,
                plain.to,
                new Figure(
                        carried.value(),
                        Figure.combined(carried.error(), carried.value() * trend.error() * years),
                        carried.estimated()),
                plain.trendPerYear,
                plain.flowM3h));
    }

    /** Over the sound months of a period, as they were. */
    public static Optional<BookEnergy> since(MeterBook book, LocalDate from) {
        List<ScreenedMonth> used = counted(book, from);
        return used.isEmpty() ? Optional.empty() : Optional.of(of(book, used, null));
    }

    public double errorShare() {
        return kwhM3.error() / kwhM3.value();
    }

    private static List<ScreenedMonth> counted(MeterBook book, LocalDate since) {
        return book.months().stream()
                .filter(month -> month.counts() && !month.month().atDay(1).isBefore(since))
                .filter(month -> book.steps().stream().noneMatch(month.month()::isBefore))
                .toList();
    }

    private static BookEnergy of(MeterBook book, List<ScreenedMonth> used, @Nullable Figure trend) {
        double kwh = sum(used, ScreenedMonth::pumpKwh);
        double otherShare = sum(used, ScreenedMonth::otherKwh) / kwh;
        double errorShare = Figure.combined(
                BookScreen.METER_ERROR,
                Z_90 * book.scatter() / Math.sqrt(used.size()),
                HEATER_ERROR * Math.min(1, otherShare));
        List<ScreenedMonth> timed = used.subList(Math.max(0, used.size() - YEAR / 2), used.size()).stream()
                .filter(month -> month.hours() != null && month.hours() > 0)
                .toList();
        return new BookEnergy(
                used.get(0).month(),
                used.get(used.size() - 1).month(),
                new Figure(1, errorShare, false).times(kwh / sum(used, ScreenedMonth::writtenM3)),
                trend,
                timed.isEmpty() ? null : sum(timed, ScreenedMonth::writtenM3) / sum(timed, ScreenedMonth::hours));
    }

    private static @Nullable Figure trend(MeterBook book, List<ScreenedMonth> own, List<ScreenedMonth> used) {
        Map<YearMonth, ScreenedMonth> byMonth =
                own.stream().collect(Collectors.toMap(ScreenedMonth::month, month -> month));
        List<ScreenedMonth> paired = used.stream()
                .filter(month -> byMonth.containsKey(month.month().minusYears(1)))
                .toList();
        List<ScreenedMonth> before = paired.stream()
                .map(month -> Objects.requireNonNull(byMonth.get(month.month().minusYears(1))))
                .toList();
        return paired.size() < FEWEST_PAIRS
                ? null
                : new Figure(
                        ratio(paired) / ratio(before) - 1,
                        Z_90 * book.scatter() * Math.sqrt(2.0 / paired.size()),
                        false);
    }

    private static double ratio(List<ScreenedMonth> months) {
        return sum(months, ScreenedMonth::pumpKwh) / sum(months, ScreenedMonth::writtenM3);
    }

    private static double sum(List<ScreenedMonth> months, Function<ScreenedMonth, @Nullable Double> amount) {
        return months.stream()
                .map(amount)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
