package napor.calc.hydraulics;

import napor.calc.Require;

/** The kinds of pipe for which Shevelev's tables give a friction slope. */
public enum PipeMaterial {
    NEW_STEEL,
    /** Steel or cast iron that has been in service. */
    USED_STEEL,
    PLASTIC;

    /** From this velocity a used pipe's loss is quadratic in the flow. */
    private static final double QUADRATIC_FROM_MS = 1.2;

    /** Metres of head lost per metre of pipe, in either direction of flow. Shevelev's formulas take v in m/s, d in m. */
    public double slope(double flowM3h, double boreMm) {
        double v = Math.abs(Water.velocityMs(Require.finite("flowM3h", flowM3h), boreMm));
        if (v * v == 0) {
            return 0;
        }
        double d = boreMm / 1000;
        double q = Water.cubicMetresPerSecond(flowM3h);
        return switch (this) {
            case NEW_STEEL -> 0.000810 * Math.pow(1 + 0.684 / v, 0.226) * v * v / Math.pow(d, 1.226);
            case USED_STEEL ->
                v < QUADRATIC_FROM_MS
                        ? 0.000912 * Math.pow(1 + 0.867 / v, 0.3) * v * v / Math.pow(d, 1.3)
                        : 0.001735 / Math.pow(d, 5.3) * q * q;
            case PLASTIC -> 0.000685 * Math.pow(v, 1.774) / Math.pow(d, 1.226);
        };
    }
}
