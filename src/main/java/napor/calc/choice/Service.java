package napor.calc.choice;

import napor.calc.Require;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Tariff;
import napor.calc.energy.RequiredHead;

/**
 * What a well does today, and any other pump in it would have to do.
 *
 * @param required the head asked for with the valve open
 * @param cableShare of the input, lost in the cable; it is taken to stay the same with another pump
 */
public record Service(
        RequiredHead required,
        double flowM3h,
        double specificEnergyKwhM3,
        double volumeM3PerYear,
        DayProfile profile,
        double cableShare) {
    public static final double DAYS_PER_YEAR = 365;

    public Service {
        Require.positive("service.flow", flowM3h);
        Require.positive("service.specificEnergy", specificEnergyKwhM3);
        Require.notNegative("service.volume", volumeM3PerYear);
        Require.between("service.cableShare", cableShare, 0, 0.5);
    }

    public double volumeM3PerDay() {
        return volumeM3PerYear / DAYS_PER_YEAR;
    }

    /** The year's water at another flow and specific energy: a weaker pump runs longer. */
    public Operation deliveredAt(double otherFlowM3h, double otherKwhM3, Tariff tariff) {
        double hours = volumeM3PerDay() / Require.positive("flowM3h", otherFlowM3h);
        double kwh = otherKwhM3 * volumeM3PerYear;
        return new Operation(otherFlowM3h, hours, otherKwhM3, kwh, kwh * tariff.meanPrice(profile, hours));
    }

    public Operation today(Tariff tariff) {
        return deliveredAt(flowM3h, specificEnergyKwhM3, tariff);
    }
}
