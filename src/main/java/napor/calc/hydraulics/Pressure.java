package napor.calc.hydraulics;

import napor.calc.Require;

/** A gauge pressure. */
public record Pressure(double mpa) {
    private static final double MPA_PER_METRE = Water.DENSITY_KG_M3 * Water.GRAVITY_M_S2 / 1e6;

    public Pressure {
        Require.finite("pressureMpa", mpa);
    }

    public static Pressure ofHeadM(double headM) {
        return new Pressure(headM * MPA_PER_METRE);
    }

    /** p/ρg. */
    public double asHeadM() {
        return mpa / MPA_PER_METRE;
    }
}
