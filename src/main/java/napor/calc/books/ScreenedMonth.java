package napor.calc.books;

import java.time.YearMonth;
import napor.calc.duty.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A month of a book, as written and as believed.
 *
 * @param fault why it is left out of the kWh/m³
 * @param pumpKwh without any other load; null if the kWh cannot be believed
 * @param believedM3 as written, or estimated where the meter failed
 * @param counts whether it tells the pump's kWh/m³
 */
public record ScreenedMonth(
        YearMonth month,
        @Nullable Double writtenM3,
        @Nullable Double writtenKwh,
        @Nullable Double hours,
        @Nullable BookFault fault,
        @Nullable Double pumpKwh,
        @Nullable Figure believedM3,
        boolean counts) {

    /** Of the pump alone; null unless the month counts. */
    public @Nullable Double kwhM3() {
        return counts && pumpKwh != null && writtenM3 != null ? pumpKwh / writtenM3 : null;
    }

    /** For a report: where the volume is worked out from the kWh, the written one is all that there is. */
    public @Nullable Figure abstractedM3() {
        return fault == BookFault.VOLUME_FROM_ENERGY && writtenM3 != null ? new Figure(writtenM3, 0, true) : believedM3;
    }

    public @Nullable Double otherKwh() {
        return pumpKwh == null || writtenKwh == null ? null : writtenKwh - pumpKwh;
    }
}
