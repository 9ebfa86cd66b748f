package napor.calc.network;

import napor.calc.Require;

/**
 * A valve that throttles itself to keep a setting. As a law it is the valve wide open; the solver finds how far it shuts.
 *
 * @param setting a head over the elevation of the node that it watches, in m, or a flow in m³/h
 */
public record RegulatorLaw(ValveLaw wideOpen, Type type, double setting) implements Law {
    public enum Type {
        /** Pressure-reducing: the pressure after it is at most the setting. */
        PRV,
        /** Pressure-sustaining: the pressure before it is at least the setting. */
        PSV,
        /** Flow-control: the flow is at most the setting. Backwards it is simply open. */
        FCV
    }

    public RegulatorLaw {
        Require.finite("setting", setting);
        if (type == Type.FCV) {
            Require.notNegative("setting", setting);
        }
    }

    /** Such a valve also shuts against a flow backwards. */
    public boolean keepsPressure() {
        return type != Type.FCV;
    }

    @Override
    public void at(double flowM3h, Tangent tangent) {
        wideOpen.at(flowM3h, tangent);
    }

    @Override
    public double startFlowM3h() {
        return wideOpen.startFlowM3h();
    }
}
