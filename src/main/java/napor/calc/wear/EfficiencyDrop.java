package napor.calc.wear;

import java.util.List;
import java.util.Optional;
import napor.calc.Require;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;

/**
 * The unit's efficiency then and now, at one flow.
 *
 * @param readings how many power readings it rests on
 */
public record EfficiencyDrop(double flowM3h, double baselinePct, double measuredPct, int readings) {
    public EfficiencyDrop {
        Require.positive("baselinePct", baselinePct);
        Require.finite("measuredPct", measuredPct);
    }

    /** Empty unless both the point and the baseline have a power, and there is flow. */
    public static Optional<EfficiencyDrop> at(TestPoint point, PumpCurve baseline) {
        Double then = baseline.efficiencyPct(point.flowM3h());
        Double now = point.efficiencyPct();
        return then == null || now == null || then <= 0
                ? Optional.empty()
                : Optional.of(new EfficiencyDrop(point.flowM3h(), then, now, 1));
    }

    static EfficiencyDrop mean(List<EfficiencyDrop> drops) {
        int count = drops.size();
        return new EfficiencyDrop(
                drops.stream().mapToDouble(EfficiencyDrop::flowM3h).sum() / count,
                drops.stream().mapToDouble(EfficiencyDrop::baselinePct).sum() / count,
                drops.stream().mapToDouble(EfficiencyDrop::measuredPct).sum() / count,
                count);
    }

    /** 1 − η_measured/η_baseline, in percent. */
    public double dropPct() {
        return 100 * (1 - measuredPct / baselinePct);
    }
}
