package napor.calc.diagnosis;

import java.time.LocalDate;
import java.util.Optional;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/** A well's specific yield on a day, q = Q/(L_dynamic − L_static), in m³/h per metre. */
public record YieldReading(LocalDate date, Source source, double yieldM3hM, double drawdownM) {
    /** Of the difference of two levels read by tape. */
    private static final double DRAWDOWN_ERROR_M = 0.5;

    private static final double FLOW_ERROR = 0.04;
    /** A smaller drawdown is within the error of two level readings. */
    private static final double LEAST_DRAWDOWN_M = 0.2;

    public enum Source {
        SURVEY,
        LEVEL_ROUND,
        LOG
    }

    public YieldReading {
        Require.positive("specificYieldM3hM", yieldM3hM);
    }

    public double errorShare() {
        return Math.hypot(FLOW_ERROR, DRAWDOWN_ERROR_M / drawdownM);
    }

    /** Empty unless all three readings are there and show a drawdown. */
    public static Optional<YieldReading> of(
            LocalDate date,
            Source source,
            @Nullable Double flowM3h,
            @Nullable Double staticLevelM,
            @Nullable Double dynamicLevelM) {
        if (flowM3h == null || staticLevelM == null || dynamicLevelM == null) {
            return Optional.empty();
        }
        double drawdownM = dynamicLevelM - staticLevelM;
        return flowM3h > 0 && drawdownM >= LEAST_DRAWDOWN_M
                ? Optional.of(new YieldReading(date, source, flowM3h / drawdownM, drawdownM))
                : Optional.empty();
    }
}
