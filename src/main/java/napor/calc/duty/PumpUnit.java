package napor.calc.duty;

import napor.calc.Require;
import napor.calc.hydraulics.Water;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;
import napor.calc.supply.UsualPump;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/**
 * A pump with its motor, as worn as it is.
 *
 * @param baseline its curve when sound, at rated speed
 * @param bestEfficiencyPct taken for the unit where the baseline has no power
 * @param inputRatio the input at the panel over the baseline's
 */
public record PumpUnit(PumpCurve baseline, double headLossM, double bestEfficiencyPct, double inputRatio) {
    /** Of the usual large ЭЦВ unit. A utility that sets another figure scales all the typical ones by it. */
    public static final double LARGE_EFFICIENCY_PCT = 55;

    /** The usual parabola of efficiency is trusted between these shares of the best flow; beyond, the power is held. */
    private static final FlowRange ESTIMATE_HOLDS = new FlowRange(0.05, 1.4);

    /** Small pumps are less efficient: the usual ЭЦВ units of each rated flow, against the large ones' 55 %. */
    private static final double[] SIZES_M3H = {2.5, 4, 6.5, 10, 16, 25, 40, 65, 120};

    private static final UnivariateFunction EFFICIENCY_BY_SIZE = new LinearInterpolator()
            .interpolate(SIZES_M3H, new double[] {0.60, 0.68, 0.76, 0.82, 0.87, 0.91, 0.945, 0.98, 1});

    public PumpUnit {
        Require.finite("headLossM", headLossM);
        Require.between("efficiencyPct", bestEfficiencyPct, 1, 100);
        Require.positive("inputRatio", inputRatio);
    }

    /** Unworn. With no power in its curve it is as efficient as is usual at its size. */
    public static PumpUnit sound(PumpCurve baseline, double largePumpEfficiencyPct) {
        PumpCurve.Typical typical = baseline.typical();
        double efficiencyPct = typical == null
                ? usualEfficiencyPct(baseline.bestFlowM3h(), largePumpEfficiencyPct)
                : Math.max(1, Math.min(100, typical.efficiencyPct() * largePumpEfficiencyPct / LARGE_EFFICIENCY_PCT));
        return new PumpUnit(baseline, 0, efficiencyPct, 1);
    }

    /** The best efficiency of a usual unit made for this flow. */
    public static double usualEfficiencyPct(double flowM3h, double largePumpEfficiencyPct) {
        double size = Math.max(SIZES_M3H[0], Math.min(SIZES_M3H[SIZES_M3H.length - 1], flowM3h));
        return largePumpEfficiencyPct * EFFICIENCY_BY_SIZE.value(size);
    }

    /** H_t(Q), at rated speed. */
    public PumpCurve curve() {
        return baseline.lowered(headLossM);
    }

    public PumpUnit worn(double otherHeadLossM) {
        return new PumpUnit(baseline, otherHeadLossM, bestEfficiencyPct, inputRatio);
    }

    public PumpUnit drawing(double otherInputRatio) {
        return new PumpUnit(baseline, headLossM, bestEfficiencyPct, otherInputRatio);
    }

    /** Whether its power is only that of a usual pump. */
    public boolean isPowerAssumed() {
        return baseline.power() == null;
    }

    /** P(Q) = n³·P₁(Q/n), with the drive's losses. Wear takes head, and leaves the power as it was. */
    public double inputKw(double flowM3h, Drive drive) {
        double n = drive.speedRatio();
        return inputRatio * drive.inputKw(n * n * n * ratedKw(flowM3h / n), ratedKw(baseline.bestFlowM3h()));
    }

    private double ratedKw(double flowM3h) {
        Double known = baseline.powerKw(flowM3h);
        if (known != null) {
            return known;
        }
        double share = ESTIMATE_HOLDS.nearest(flowM3h / baseline.bestFlowM3h());
        double flow = share * baseline.bestFlowM3h();
        return 100
                * Water.hydraulicPowerKw(flow, baseline.headM(flow))
                / UsualPump.efficiencyPct(bestEfficiencyPct, share);
    }
}
