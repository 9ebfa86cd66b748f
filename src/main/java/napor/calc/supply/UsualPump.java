package napor.calc.supply;

import napor.calc.hydraulics.Water;

/** What is taken of a pump that is known by one point alone. */
public final class UsualPump {
    /** The parabola falls to zero at twice the best flow; the floor keeps a figure far out on it finite. */
    private static final double LEAST_SHARE = 0.01;

    private UsualPump() {}

    /** η = η_best·x·(2 − x), with x the flow as a share of the best. */
    public static double efficiencyPct(double bestEfficiencyPct, double flowShare) {
        return bestEfficiencyPct * Math.max(LEAST_SHARE, flowShare * (2 - flowShare));
    }

    /** ρgH/η for each cubic metre. */
    public static double specificEnergyKwhM3(double headM, double efficiencyPct) {
        return 100 * Water.hydraulicPowerKw(1, headM) / efficiencyPct;
    }
}
