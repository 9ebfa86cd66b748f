package napor.calc.wear;

import napor.calc.Require;
import napor.calc.duty.Drive;

/**
 * The frequency converter that a pump may run on.
 *
 * @param fitted whether one is known to be there; a frequency far from the mains' shows one all the same
 * @param holdsPressure whether it sets the speed by itself, so that a reading with no frequency tells no wear
 */
public record Converter(double efficiencyPct, boolean fitted, boolean holdsPressure) {
    public static final Converter NONE = new Converter(96, false, false);

    public Converter {
        Require.between("converterEfficiencyPct", efficiencyPct, 50, 100);
    }

    public Drive at(double speedRatio) {
        return new Drive(speedRatio, fitted || Drive.isOffMains(speedRatio) ? efficiencyPct : null);
    }
}
