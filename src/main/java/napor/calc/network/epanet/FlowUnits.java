package napor.calc.network.epanet;

import napor.calc.network.Friction;

/** EPANET's flow units. The American ones bring feet, inches and horsepower with them. */
enum FlowUnits {
    CFS(Friction.CUBIC_FOOT_A_SECOND_M3H, true),
    GPM(3.785411784e-3 * 60, true),
    MGD(3785.411784 / 24, true),
    IMGD(4546.09 / 24, true),
    AFD(1233.48183754752 / 24, true),
    LPS(3.6, false),
    LPM(0.06, false),
    MLD(1000.0 / 24, false),
    CMH(1, false),
    CMD(1.0 / 24, false),
    CMS(3600, false),
    /** Old files' name for LPS. */
    SI(3.6, false);

    private static final double INCH_MM = 25.4;
    private static final double HORSEPOWER_KW = 0.7457;

    private final double m3h;
    private final boolean american;

    FlowUnits(double m3h, boolean american) {
        this.m3h = m3h;
        this.american = american;
    }

    boolean isAmerican() {
        return american;
    }

    double m3h(double flow) {
        return flow * m3h;
    }

    /** Also turns a Darcy–Weisbach roughness, in thousandths of the length unit, into millimetres. */
    double metres(double length) {
        return american ? length * Friction.FOOT_M : length;
    }

    double boreMm(double bore) {
        return american ? bore * INCH_MM : bore;
    }

    double kw(double power) {
        return american ? power * HORSEPOWER_KW : power;
    }
}
