package napor.calc.wear;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The forecast for one day.
 *
 * @param runningHours since installation
 * @param headLossM by the forecast that decides
 * @param lowM with {@code highM}, the 90 % band, where there is one
 * @param byLawM by the paper's law
 */
public record Horizon(
        int months,
        LocalDate date,
        double runningHours,
        double headLossM,
        @Nullable Double lowM,
        @Nullable Double highM,
        double byLawM) {}
