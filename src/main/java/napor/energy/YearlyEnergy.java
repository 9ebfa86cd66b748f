package napor.energy;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import napor.calc.books.BookVolume;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.Figure;
import napor.condition.WellCondition;
import napor.settings.Prices;
import org.jspecify.annotations.Nullable;

/** What a well's meter will show in a year at today's rates, with any heater on it, and what that costs. */
public record YearlyEnergy(double kwh, double bill) {

    /** From its assessment; failing that, from the months of its last year's book that can be believed. Null with neither. */
    public static @Nullable YearlyEnergy of(WellCondition condition, @Nullable WellEnergy energy) {
        Figure pumpKwh =
                energy == null ? null : energy.kwhPerYear(energy.assessment().specificEnergyKwhM3());
        double price = energy == null ? condition.settings().of(Prices.TARIFF) : energy.pricePerKwh();
        BookVolume book = condition.wear().bookVolume();
        OptionalDouble kwh = pumpKwh != null
                ? OptionalDouble.of(pumpKwh.value() + (book == null ? 0 : book.otherKwhPerYear()))
                : byBook(condition);
        return kwh.isEmpty() ? null : new YearlyEnergy(kwh.getAsDouble(), kwh.getAsDouble() * price);
    }

    private static OptionalDouble byBook(WellCondition condition) {
        List<ScreenedMonth> believed = condition.wear().book().months().stream()
                .filter(month -> month.pumpKwh() != null
                        && month.month()
                                .isAfter(YearMonth.from(condition.asOf()).minusYears(2)))
                .toList();
        return believed.subList(Math.max(0, believed.size() - 12), believed.size()).stream()
                .mapToDouble(month -> 365.0
                        * Objects.requireNonNullElse(month.writtenKwh(), 0.0)
                        / month.month().lengthOfMonth())
                .average();
    }
}
