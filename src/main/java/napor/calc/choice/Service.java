package napor.calc.choice;

import napor.calc.Require;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Drive;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Tariff;
import org.jspecify.annotations.Nullable;

/**
 * What a well does today, and any other pump in it would have to do.
 *
 * @param required the head asked for with the valve open
 * @param demand null where the pump switches on and off
 * @param cableShare of the input, lost in the cable; it is taken to stay the same with another pump
 */
public record Service(
        RequiredHead required,
        double requiredErrorM,
        @Nullable DayDemand demand,
        double converterEfficiencyPct,
        double flowM3h,
        Figure specificEnergyKwhM3,
        Figure volumeM3PerYear,
        DayProfile profile,
        double cableShare) {

    public static final double DAYS_PER_YEAR = 365;

    public Service {
        Require.positive("service.flow", flowM3h);
        Require.positive("service.specificEnergy", specificEnergyKwhM3.value());
        Require.notNegative("service.volume", volumeM3PerYear.value());
        Require.between("service.cableShare", cableShare, 0, 0.5);
    }

    public double volumeM3PerDay() {
        return volumeM3PerYear.value() / DAYS_PER_YEAR;
    }

    /** The well with a sound pump in it and the valve open. A converter that holds the pressure stays. */
    public PumpedWell with(PumpUnit sound) {
        return new PumpedWell(
                sound.drawing(1 / (1 - cableShare)),
                demand == null ? Drive.MAINS : new Drive(1, converterEfficiencyPct),
                required,
                0,
                demand);
    }

    /** The year's water at another duty: a weaker pump runs longer. */
    Operation deliveredAt(double capacityM3h, double otherFlowM3h, double otherKwhM3, Tariff tariff) {
        double hours = volumeM3PerDay() / Require.positive("flowM3h", otherFlowM3h);
        double kwh = otherKwhM3 * volumeM3PerYear.value();
        return new Operation(capacityM3h, hours, otherKwhM3, kwh, kwh * tariff.meanPrice(profile, hours));
    }
}
