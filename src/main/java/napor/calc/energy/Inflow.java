package napor.calc.energy;

import napor.calc.Require;
import napor.calc.logs.SteadyPoint;
import org.jspecify.annotations.Nullable;

/**
 * How the level in a well follows its flow: L = static level + Q/q.
 *
 * @param drawdownPerFlow 1/q, in m per m³/h; zero where nothing tells it
 */
public record Inflow(double staticLevelM, double drawdownPerFlow, Source source) {
    /** A smaller drawdown is within a level probe's noise, and gives no specific yield. */
    private static final double LEAST_DRAWDOWN_M = 0.2;

    public enum Source {
        /** Both levels were measured. */
        MEASURED,
        /** The dynamic level was measured, and the records split it into static level and drawdown. */
        DYNAMIC_LEVEL,
        /** The dynamic level was measured, and is taken not to move with flow. */
        FIXED_LEVEL,
        /** No dynamic level was measured. */
        SPECIFIC_YIELD
    }

    public Inflow {
        Require.finite("staticLevelM", staticLevelM);
        Require.notNegative("drawdownPerFlow", drawdownPerFlow);
    }

    /** The line through the measured dynamic level where there is one; null if nothing tells the level. */
    static @Nullable Inflow of(Readings readings, Site site) {
        Double level = readings.mean(SteadyPoint::dynamicLevelM);
        Double flow = readings.mean(point -> point.dynamicLevelM() == null ? null : point.flowM3h());
        Double seen = readings.staticLevelM();
        Double recorded = site.staticLevelM();
        Double specificYield = site.specificYieldM3hM();
        if (level == null || flow == null) {
            Double still = seen != null ? seen : recorded;
            return still == null || specificYield == null
                    ? null
                    : new Inflow(still, 1 / specificYield, Source.SPECIFIC_YIELD);
        } else if (seen != null && level - seen >= LEAST_DRAWDOWN_M) {
            return new Inflow(seen, (level - seen) / flow, Source.MEASURED);
        } else if (specificYield != null) {
            return new Inflow(level - flow / specificYield, 1 / specificYield, Source.DYNAMIC_LEVEL);
        } else if (recorded != null && level - recorded >= LEAST_DRAWDOWN_M) {
            return new Inflow(recorded, (level - recorded) / flow, Source.DYNAMIC_LEVEL);
        }
        return new Inflow(level, 0, Source.FIXED_LEVEL);
    }

    public double drawdownM(double flowM3h) {
        return drawdownPerFlow * flowM3h;
    }

    public double levelM(double flowM3h) {
        return staticLevelM + drawdownM(flowM3h);
    }

    public @Nullable Double specificYieldM3hM() {
        return drawdownPerFlow == 0 ? null : 1 / drawdownPerFlow;
    }

    /** The same well with this specific yield, as after regeneration. */
    public Inflow yielding(double specificYieldM3hM) {
        return new Inflow(staticLevelM, 1 / Require.positive("specificYieldM3hM", specificYieldM3hM), source);
    }
}
