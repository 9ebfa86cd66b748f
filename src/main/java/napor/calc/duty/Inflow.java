package napor.calc.duty;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * How the level in a well follows its flow: L = static level + Q/q.
 *
 * @param drawdownPerFlow 1/q, in m per m³/h; zero where nothing tells it
 */
public record Inflow(double staticLevelM, double drawdownPerFlow, Source source) {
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

    public double drawdownM(double flowM3h) {
        return drawdownPerFlow * flowM3h;
    }

    public double levelM(double flowM3h) {
        return staticLevelM + drawdownM(flowM3h);
    }

    public @Nullable Double specificYieldM3hM() {
        return drawdownPerFlow == 0 ? null : 1 / drawdownPerFlow;
    }

    /** The same well with its water standing so much deeper. */
    public Inflow lowered(double byM) {
        return new Inflow(staticLevelM + byM, drawdownPerFlow, source);
    }

    /** The same well with this specific yield, as after regeneration. */
    public Inflow yielding(double specificYieldM3hM) {
        return new Inflow(staticLevelM, 1 / Require.positive("specificYieldM3hM", specificYieldM3hM), source);
    }
}
