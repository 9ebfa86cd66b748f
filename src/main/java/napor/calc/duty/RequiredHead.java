package napor.calc.duty;

import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Band;

/**
 * The head that a well and its network ask of a pump: H(Q) = static level + Q/q + h_gauge + p/ρg + the losses.
 *
 * @param pressureMpa the band of the pressure that the water is delivered against: after the valve, where that is read
 */
public record RequiredHead(Geometry geometry, Inflow inflow, Band pressureMpa) {
    public double lowestM(double flowM3h) {
        return at(pressureMpa.low(), flowM3h);
    }

    public double usualM(double flowM3h) {
        return at(pressureMpa.median(), flowM3h);
    }

    public double highestM(double flowM3h) {
        return at(pressureMpa.high(), flowM3h);
    }

    public RequiredHead from(Inflow other) {
        return new RequiredHead(geometry, other, pressureMpa);
    }

    /** The same against so much more head at every flow. */
    public RequiredHead raisedBy(double headM) {
        double mpa = Pressure.ofHeadM(headM).mpa();
        return new RequiredHead(
                geometry,
                inflow,
                new Band(pressureMpa.low() + mpa, pressureMpa.median() + mpa, pressureMpa.high() + mpa));
    }

    public double at(double mpa, double flowM3h) {
        return geometry.headM(flowM3h, new Pressure(mpa), inflow.levelM(flowM3h));
    }
}
