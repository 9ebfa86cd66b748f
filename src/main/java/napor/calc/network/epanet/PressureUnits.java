package napor.calc.network.epanet;

import napor.calc.network.Friction;

/** The units of a valve's setting, with EPANET's own rounded factors, so that its files give its results. */
enum PressureUnits {
    PSI,
    KPA,
    BAR,
    METERS,
    FEET;

    private static final double PSI_A_METRE = 0.4333 / Friction.FOOT_M;
    private static final double KPA_A_PSI = 6.895;
    private static final double BAR_A_PSI = 0.068948;

    double headM(double pressure, double specificGravity) {
        return switch (this) {
            case PSI -> pressure / PSI_A_METRE / specificGravity;
            case KPA -> PSI.headM(pressure / KPA_A_PSI, specificGravity);
            case BAR -> PSI.headM(pressure / BAR_A_PSI, specificGravity);
            case METERS -> pressure;
            case FEET -> pressure * Friction.FOOT_M;
        };
    }
}
