package napor.calc.wear;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** When a forecast reaches a limit, and when the edges of its band do. Null is beyond any pump's life, or no band. */
public record LimitDate(
        @Nullable LocalDate expected,
        @Nullable LocalDate earliest,
        @Nullable LocalDate latest) {}
