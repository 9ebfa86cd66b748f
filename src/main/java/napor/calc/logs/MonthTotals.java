package napor.calc.logs;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What a log adds up to over a month. Gaps add nothing: {@code coveredHours} tells how much of the month is known. */
public record MonthTotals(
        YearMonth month,
        int days,
        double coveredHours,
        @Nullable Double runningHours,
        int starts,
        @Nullable Double volumeM3,
        @Nullable Double energyKwh) {}
