package napor.calc.pump;

import napor.calc.Require;
import napor.calc.hydraulics.Water;

/** The kinds of power and efficiency (Ivashechkin et al. 2021, eq. 17). "Input" is the electrical power, P1. */
public final class Power {
    private Power() {}

    /** Three-phase input, √3·U·I·cos φ, with U the line voltage. */
    public static double inputKw(double voltageV, double currentA, double powerFactor) {
        Require.notNegative("voltageV", voltageV);
        Require.notNegative("currentA", currentA);
        Require.between("powerFactor", powerFactor, 0, 1);
        return Math.sqrt(3) * voltageV * currentA * powerFactor / 1000;
    }

    public static double shaftKw(double inputKw, double motorEfficiencyPct) {
        return inputKw * Require.between("motorEfficiencyPct", motorEfficiencyPct, 0, 100) / 100;
    }

    /** Hydraulic power over the given power: the unit's efficiency for the input, the pump's for the shaft's. */
    public static double efficiencyPct(double flowM3h, double headM, double powerKw) {
        return 100 * Water.hydraulicPowerKw(flowM3h, headM) / Require.positive("powerKw", powerKw);
    }
}
