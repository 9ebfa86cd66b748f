package napor.calc.hydraulics;

import napor.calc.Require;

/** Cold fresh water, and the conversions that rest on its weight. */
public final class Water {
    public static final double GRAVITY_M_S2 = 9.81;
    public static final double DENSITY_KG_M3 = 1000;
    public static final double SECONDS_PER_HOUR = 3600;

    private Water() {}

    public static double cubicMetresPerSecond(double flowM3h) {
        return flowM3h / SECONDS_PER_HOUR;
    }

    /** Mean velocity in a round bore, v = 4Q/πd². */
    public static double velocityMs(double flowM3h, double boreMm) {
        double boreM = Require.positive("boreMm", boreMm) / 1000;
        return cubicMetresPerSecond(flowM3h) / (Math.PI * boreM * boreM / 4);
    }

    /** v²/2g. */
    public static double velocityHeadM(double velocityMs) {
        return velocityMs * velocityMs / (2 * GRAVITY_M_S2);
    }

    /** Hydraulic power, ρgQH (Ivashechkin et al. 2021, eq. 17). */
    public static double hydraulicPowerKw(double flowM3h, double headM) {
        return DENSITY_KG_M3 * GRAVITY_M_S2 * cubicMetresPerSecond(flowM3h) * headM / 1000;
    }
}
