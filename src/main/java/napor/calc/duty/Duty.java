package napor.calc.duty;

import napor.calc.Require;

/**
 * An operating point.
 *
 * @param headM what the pump gives
 * @param inputKw drawn from the mains, with the losses of a converter and a cable
 */
public record Duty(double flowM3h, double headM, double speedRatio, double inputKw) {
    public double specificEnergyKwhM3() {
        return inputKw / Require.positive("flowM3h", flowM3h);
    }

    /** The like flow at rated speed, by which the working zone and the maker's range are judged. */
    public double ratedFlowM3h() {
        return flowM3h / speedRatio;
    }
}
